/** Scores a cohort on Apache Spark. See docs/cohorts.md. */
@NullMarked
package io.github.heatecg.spark;

import org.jspecify.annotations.NullMarked;
