/** The grid search of Scholz et al. 2014. Times are whole milliseconds. */
@NullMarked
package io.github.heatecg.models.internal.scholz;

import org.jspecify.annotations.NullMarked;
