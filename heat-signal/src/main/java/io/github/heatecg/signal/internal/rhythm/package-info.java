/** Turns measurements of the atrial waves and the intervals into verdicts. */
@NullMarked
package io.github.heatecg.signal.internal.rhythm;

import org.jspecify.annotations.NullMarked;
