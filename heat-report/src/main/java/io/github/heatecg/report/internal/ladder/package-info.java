/** The ladder diagram: tiers that share a time axis, wrapped into rows. */
@NullMarked
package io.github.heatecg.report.internal.ladder;

import org.jspecify.annotations.NullMarked;
