/**
 * Reference models of AV conduction and of cell membranes, and published methods to compare with.
 *
 * <p>{@link io.github.heatecg.models.Catalog} finds these and users' own by name. Everything here
 * is immutable and thread-safe. A setting outside its range is an {@link
 * java.lang.IllegalArgumentException} that names it.
 */
@NullMarked
package io.github.heatecg.models;

import org.jspecify.annotations.NullMarked;
