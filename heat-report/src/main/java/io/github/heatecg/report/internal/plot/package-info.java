/** Plots with two axes. */
@NullMarked
package io.github.heatecg.report.internal.plot;

import org.jspecify.annotations.NullMarked;
