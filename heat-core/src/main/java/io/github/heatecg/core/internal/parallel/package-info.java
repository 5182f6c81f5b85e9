/** Sharing work with an executor that the caller gave. */
@NullMarked
package io.github.heatecg.core.internal.parallel;

import org.jspecify.annotations.NullMarked;
