/**
 * The likelihood of a window of RR intervals under each rhythm, and the two scores made of them.
 * {@code docs/method.md} explains the models.
 */
@NullMarked
package io.github.heatecg.core.internal.evidence;

import org.jspecify.annotations.NullMarked;
