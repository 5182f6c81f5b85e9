/** PhysioNet's WFDB records: headers, signal files and annotation files. */
@NullMarked
package io.github.heatecg.io.internal.wfdb;

import org.jspecify.annotations.NullMarked;
