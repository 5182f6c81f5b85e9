package io.github.heatecg.api;

/**
 * An atrial cycle length that was measured on the flutter waves, by a program or with calipers.
 *
 * @param millis the cycle length
 * @param uncertaintyMillis the standard deviation of its error
 */
public record MeasuredCycleLength(double millis, double uncertaintyMillis) {
  /** Checks that both numbers are positive. */
  public MeasuredCycleLength {
    Numbers.requirePositive(millis, "millis");
    Numbers.requirePositive(uncertaintyMillis, "uncertaintyMillis");
  }
}
