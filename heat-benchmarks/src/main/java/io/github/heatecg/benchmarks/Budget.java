package io.github.heatecg.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The most that one operation of a benchmark may take. The run fails when it takes more. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Budget {
  /** Returns the limit on the mean time. */
  double meanMillis();

  /** Returns the limit on the 99th percentile of the time. It needs {@code Mode.SampleTime}. */
  double p99Millis() default Double.POSITIVE_INFINITY;

  /** Returns the limit on the mean allocation, in units of 1000 bytes. */
  double kilobytes() default Double.POSITIVE_INFINITY;
}
