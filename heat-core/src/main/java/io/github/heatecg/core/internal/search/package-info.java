/** The exact search for the cycle length and block pattern with the least squared error. */
@NullMarked
package io.github.heatecg.core.internal.search;

import org.jspecify.annotations.NullMarked;
