/** Finds beats in waveforms and sound, and tells rhythms apart by their atrial waves. */
@NullMarked
package io.github.heatecg.signal;

import org.jspecify.annotations.NullMarked;
