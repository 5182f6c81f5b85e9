/** Finds and times the beats in traces that share a time axis. */
@NullMarked
package io.github.heatecg.paper.internal.beats;

import org.jspecify.annotations.NullMarked;
