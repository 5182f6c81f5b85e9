/** Small programs that use the library. Each runs without arguments from the project's root. */
@NullMarked
package io.github.heatecg.examples;

import org.jspecify.annotations.NullMarked;
