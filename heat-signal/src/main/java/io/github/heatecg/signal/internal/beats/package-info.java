/** The stages of beat detection. */
@NullMarked
package io.github.heatecg.signal.internal.beats;

import org.jspecify.annotations.NullMarked;
