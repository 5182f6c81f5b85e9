/** Finds the paper's grid, which gives both the scale and the way to flatten the page. */
@NullMarked
package io.github.heatecg.paper.internal.grid;

import org.jspecify.annotations.NullMarked;
