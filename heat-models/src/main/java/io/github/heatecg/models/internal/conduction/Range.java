package io.github.heatecg.models.internal.conduction;

/** The values that a fit may give to one setting. */
public record Range(double min, double max) {
  public Range {
    if (!(min <= max && Double.isFinite(max - min))) {
      throw new IllegalArgumentException("a range runs upward, not from " + min + " to " + max);
    }
  }

  /** Returns the value at a share of the way, which is cut off at 0 and 1. */
  double at(double share) {
    return Math.max(min, Math.min(max, min + share * (max - min)));
  }

  double shareOf(double value) {
    return max == min ? 0 : (value - min) / (max - min);
  }
}
