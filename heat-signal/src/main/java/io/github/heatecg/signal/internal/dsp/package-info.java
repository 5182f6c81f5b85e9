/** Resampling, filters and arithmetic on sampled signals. */
@NullMarked
package io.github.heatecg.signal.internal.dsp;

import org.jspecify.annotations.NullMarked;
