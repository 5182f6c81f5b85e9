/** Reads beats from photos, scans and PDFs of ECG printouts. */
@NullMarked
package io.github.heatecg.paper;

import org.jspecify.annotations.NullMarked;
