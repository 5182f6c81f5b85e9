/** Separates the traces from everything else on a flattened page. */
@NullMarked
package io.github.heatecg.paper.internal.trace;

import org.jspecify.annotations.NullMarked;
