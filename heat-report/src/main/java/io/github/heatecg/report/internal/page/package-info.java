/** Arrangements of several diagrams and text. */
@NullMarked
package io.github.heatecg.report.internal.page;

import org.jspecify.annotations.NullMarked;
