/** The one drawing model, in CSS pixels with y downwards, and its three file formats. */
@NullMarked
package io.github.heatecg.report.internal.drawing;

import org.jspecify.annotations.NullMarked;
