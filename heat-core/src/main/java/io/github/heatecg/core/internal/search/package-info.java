/**
 * The exact search for the cycle length and block pattern with the least squared error.
 *
 * <p>A type I level with the input period P conducts n inputs and drops the next. The k-th, counted
 * from 0, is delayed by a constant plus {@code D * k / (n - 1)}, where the total increment D lies
 * between 0 and P and is one value for the strip. The other levels add a constant delay. A strip
 * may start and end anywhere in a cycle, and the time offset is free.
 *
 * <ol>
 *   <li>For one block pattern the beat times are linear in the offset and in D, so both have a
 *       closed form ({@code Prefix}).
 *   <li>Patterns that give the same beat times share one path ({@code ConductionGraph}).
 *   <li>A quick pass finds a good fit, whose error is the first bound ({@code ExactSearch}).
 *   <li>Branch and bound covers up to 72 cycle lengths in one tree ({@code SectorSearch}). The
 *       optima of a few suffixes bound what the remaining beats must add.
 *   <li>A prefix is dropped if an earlier one with the same future is nowhere worse ({@code
 *       DominanceTable}).
 * </ol>
 *
 * <p>The tests hold the search to a plain brute force on short strips, and to an independent solver
 * within 0.001 ms on the public strips. The cutoff of each objective is Youden's on those strips.
 */
@NullMarked
package io.github.heatecg.core.internal.search;

import org.jspecify.annotations.NullMarked;
