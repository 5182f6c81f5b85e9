/** The command line. It wires the libraries together and holds no algorithm. */
@NullMarked
package io.github.heatecg.app;

import org.jspecify.annotations.NullMarked;
