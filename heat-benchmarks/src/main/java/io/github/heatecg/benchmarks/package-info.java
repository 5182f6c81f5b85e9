/**
 * JMH suites, run by {@code tools/benchmark}. To add one, write a JMH class in this package and
 * give each method that has a limit to keep a {@link io.github.heatecg.benchmarks.Budget}.
 */
@NullMarked
package io.github.heatecg.benchmarks;

import org.jspecify.annotations.NullMarked;
