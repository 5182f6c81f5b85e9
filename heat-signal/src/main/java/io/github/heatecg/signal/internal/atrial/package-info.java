/** Separates atrial from ventricular activity and measures it. */
@NullMarked
package io.github.heatecg.signal.internal.atrial;

import org.jspecify.annotations.NullMarked;
