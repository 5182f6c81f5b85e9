package io.github.heatecg.core.internal.evidence;

/**
 * The probability densities that the models share. Student's t stands in for the normal
 * distribution throughout: real timing errors have heavy tails, and with an odd number of degrees
 * of freedom it needs no exponential.
 */
final class Densities {
  /** The share of intervals that no rhythm explains: a premature, missed or doubled beat. */
  static final double STRAY_RATE = 0.005;

  /** The same after a stray interval, since one false beat spoils two intervals. */
  static final double STRAY_RATE_AFTER_STRAY = 0.4;

  private static final double STRAY_LOG_MEDIAN = StrictMath.log(550);
  private static final double STRAY_LOG_VARIANCE = 0.7 * 0.7;
  private static final double T5_PEAK = 8 / (3 * Math.PI * Math.sqrt(5));

  private Densities() {}

  /** Returns the density of Student's t with 5 degrees of freedom and the given squared scale. */
  static double heavyTailed(double error, double variance) {
    double base = 1 + error * error / (5 * variance);
    return T5_PEAK / (Math.sqrt(variance) * base * base * base);
  }

  /** Returns the density of a stray interval on the log scale. It is the same in every rhythm. */
  static double stray(double logInterval) {
    return heavyTailed(logInterval - STRAY_LOG_MEDIAN, STRAY_LOG_VARIANCE);
  }

  /**
   * Returns the variance that a Kalman update should assume for an error. Beyond two standard
   * deviations it grows with the error, so that one mistimed beat cannot drag the estimate away.
   */
  static double robustVariance(double error, double variance) {
    return Math.max(variance, error * error / 4);
  }

  static double square(double value) {
    return value * value;
  }
}
