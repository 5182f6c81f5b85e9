/** Joins the steps from a picture to a recording. */
@NullMarked
package io.github.heatecg.paper.internal;

import org.jspecify.annotations.NullMarked;
