/** Scores a cohort on Apache Spark. See docs/command-line.md. */
@NullMarked
package io.github.heatecg.spark;

import org.jspecify.annotations.NullMarked;
