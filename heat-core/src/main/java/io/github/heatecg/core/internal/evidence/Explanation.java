package io.github.heatecg.core.internal.evidence;

import java.util.Collection;

/** How well one theory of conduction, or several together, explain a window. */
final class Explanation {
  private final double logRatio;
  private final double[] cyclePosterior;

  Explanation(double logRatio, double[] cycleWeights) {
    this.logRatio = logRatio;
    this.cyclePosterior = CycleGrid.normalized(cycleWeights);
  }

  /**
   * Returns the explanation that one of the given ones holds. Their ratios include their priors.
   */
  static Explanation anyOf(Collection<Explanation> choices) {
    double logRatio = Double.NEGATIVE_INFINITY;
    for (Explanation choice : choices) {
      logRatio = LogOdds.sum(logRatio, choice.logRatio);
    }
    double[] weights = new double[choices.iterator().next().cyclePosterior.length];
    for (Explanation choice : choices) {
      CycleGrid.add(weights, choice.cyclePosterior, StrictMath.exp(choice.logRatio - logRatio));
    }
    return new Explanation(logRatio, weights);
  }

  /** Returns the log of the likelihood ratio against fibrillation. */
  double logRatio() {
    return logRatio;
  }

  double[] cyclePosterior() {
    return cyclePosterior;
  }
}
