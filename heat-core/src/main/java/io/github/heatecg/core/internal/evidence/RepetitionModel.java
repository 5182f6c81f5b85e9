package io.github.heatecg.core.internal.evidence;

import static io.github.heatecg.core.internal.evidence.Densities.square;

/**
 * Flutter with no theory of the AV junction: any steady block of a regular input makes intervals
 * recur. Each interval is either new, and then drawn as in fibrillation, or a near copy of an
 * earlier one, most likely one that followed an interval like the latest.
 */
final class RepetitionModel {
  /** How closely a copy may match, as a fraction of the interval. All are equally likely. */
  private static final double[] TOLERANCES = {0.004, 0.01, 0.02, 0.04};

  /** The odds, against a new interval, of copying any one earlier interval. */
  private static final double COPY_ODDS = 0.3;

  /** How much looser than a copy the match of its predecessor may be. */
  private static final double CONTEXT_TOLERANCE = 1.5;

  private RepetitionModel() {}

  /** Returns the log of the likelihood ratio against fibrillation, given its densities. */
  static double logRatio(Window window, double[] fibrillationDensities) {
    double meanRatio = 0;
    for (double tolerance : TOLERANCES) {
      double ratio = 1;
      for (int i = 1; i < window.size(); i++) {
        double novel = fibrillationDensities[i];
        ratio *= density(window, i, tolerance, novel) / novel;
      }
      meanRatio += ratio / TOLERANCES.length;
    }
    return StrictMath.log(meanRatio);
  }

  private static double density(Window window, int interval, double tolerance, double novel) {
    double density = novel;
    double allOdds = 1;
    for (int earlier = 0; earlier < interval; earlier++) {
      // Two intervals have four beats between them, each with its own timing error.
      double variance = square(tolerance * window.millis(earlier)) + 4 * window.timingVariance();
      double odds = COPY_ODDS;
      if (earlier > 0) {
        double mismatch = window.millis(interval - 1) - window.millis(earlier - 1);
        odds += 1 / square(1 + square(mismatch / CONTEXT_TOLERANCE) / (3 * variance));
      }
      density +=
          odds * Densities.heavyTailed(window.millis(interval) - window.millis(earlier), variance);
      allOdds += odds;
    }
    return density / allOdds;
  }
}
