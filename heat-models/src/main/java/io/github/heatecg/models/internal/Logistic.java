package io.github.heatecg.models.internal;

/**
 * Turns a score into a probability of flutter, for a patient in whom flutter and fibrillation are
 * equally likely beforehand. {@code tools/train reference-methods} refits the numbers.
 *
 * @param midpoint the score at which both are equally likely
 * @param slope the rise of the log odds per unit of score
 */
public record Logistic(double midpoint, double slope) {
  public static final Logistic SCHOLZ2014 = new Logistic(-23.90, 0.1114);
  public static final Logistic PERIODICITY = new Logistic(0.6267, 3.580);
  public static final Logistic POINCARE = new Logistic(-2.497, 1.602);

  public double flutterProbability(double score) {
    return 1 / (1 + StrictMath.exp(-slope * (score - midpoint)));
  }
}
