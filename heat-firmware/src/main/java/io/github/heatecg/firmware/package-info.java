/**
 * The Java side of the C library: its entry points, and what TeaVM's class library lacks.
 *
 * <p>Whatever {@code Heat.analyze}, {@code LeastSquares.analyze} and the monitor reach is
 * translated, so that code keeps to these rules:
 *
 * <ul>
 *   <li>Of {@code StrictMath}'s curves it uses only {@code exp} and {@code log}, since C libraries
 *       differ in the last bit. {@code ExactMath} has these two; any other fails the build.
 *   <li>It uses no {@code String.format}, {@code Locale}, {@code BigDecimal}, regular expression or
 *       resource. They add much code, or TeaVM lacks them.
 *   <li>A new constant of {@code Rhythm} or {@code Finding} goes into {@code heat.h} and {@code
 *       conformance.c} too, since constants cross as ordinals.
 * </ul>
 *
 * <p>{@code StandIns} lists what is swapped during the translation: those functions, sums of
 * streams, threads, and TeaVM's {@code clone} and nested arrays, which can corrupt its heap. {@code
 * runtime.c} names TeaVM's internals, so read it before you raise TeaVM's version.
 */
@NullMarked
package io.github.heatecg.firmware;

import org.jspecify.annotations.NullMarked;
