/**
 * The values and interfaces that all HEAT modules share.
 *
 * <p>A {@link io.github.heatecg.api.Discriminator} turns an {@link
 * io.github.heatecg.api.RrSequence} or a {@link io.github.heatecg.api.Recording} into an {@link
 * io.github.heatecg.api.Analysis}. Values are immutable and thread-safe, arrays are copied on the
 * way in and out, indices count from 0, and every name carries its unit. Enums may gain constants.
 */
@NullMarked
package io.github.heatecg.api;

import org.jspecify.annotations.NullMarked;
