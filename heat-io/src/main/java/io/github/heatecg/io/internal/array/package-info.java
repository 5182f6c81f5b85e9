/**
 * The array files of MATLAB and NumPy.
 *
 * <p>Structs, cells and structured arrays are opened. Pickled objects, MATLAB's tables and strings,
 * dates, sparse and complex matrices, and arrays of three dimensions are left out with a warning.
 */
@NullMarked
package io.github.heatecg.io.internal.array;

import org.jspecify.annotations.NullMarked;
