/** Turns the evidence of windows into verdicts: one for a strip, or episodes for a stream. */
@NullMarked
package io.github.heatecg.core.internal.rhythm;

import org.jspecify.annotations.NullMarked;
