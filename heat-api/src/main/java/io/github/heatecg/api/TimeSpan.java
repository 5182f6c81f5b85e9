package io.github.heatecg.api;

/**
 * A stretch of a recording.
 *
 * @param startMillis where it starts
 * @param endMillis where it ends, not before its start
 */
public record TimeSpan(double startMillis, double endMillis) {
  /** Checks that the span does not run backwards. */
  public TimeSpan {
    Numbers.requireFinite(startMillis, "startMillis");
    Numbers.requireNonNegative(endMillis - startMillis, "endMillis - startMillis");
  }

  /** Returns the length of the span. */
  public double durationMillis() {
    return endMillis - startMillis;
  }
}
