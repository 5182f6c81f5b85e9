package io.github.heatecg.signal.internal.rhythm;

/** Converts between probabilities and natural log odds. */
final class LogOdds {
  private static final double MIN_PROBABILITY = 1e-9;

  private LogOdds() {}

  /** Returns the log odds, which are finite even for a probability of 0 or 1. */
  static double of(double probability) {
    double bounded = Math.max(MIN_PROBABILITY, Math.min(1 - MIN_PROBABILITY, probability));
    return Math.log(bounded / (1 - bounded));
  }

  static double toProbability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
