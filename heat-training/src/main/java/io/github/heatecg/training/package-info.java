/** The commands that {@code tools/train} runs, and what they share. */
@NullMarked
package io.github.heatecg.training;

import org.jspecify.annotations.NullMarked;
