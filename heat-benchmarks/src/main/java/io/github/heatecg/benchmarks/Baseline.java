package io.github.heatecg.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a slow way to do what another benchmark does. The run prints the ratio of their times. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Baseline {
  /** Returns the name of the other benchmark method, in the same class. */
  String of();
}
