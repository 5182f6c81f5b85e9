/** Turns files into pixels. */
@NullMarked
package io.github.heatecg.paper.internal.picture;

import org.jspecify.annotations.NullMarked;
