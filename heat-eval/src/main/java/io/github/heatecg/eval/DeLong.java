package io.github.heatecg.eval;

import java.util.Arrays;

/**
 * DeLong's interval for an {@link Scores#auc() AUC}, and his paired test of two.
 *
 * <p>On plain scores these are the figures of R's pROC. With weights, patients or sources, each
 * strip's contribution is weighted and a patient's are added up before they are squared, so that
 * repeating a patient's strips does not narrow the interval. The approximation is a normal one: for
 * few patients or an AUC near 1, prefer {@link Bootstrap}. With one patient of a label, the ends of
 * the interval and the p-value are NaN.
 */
public final class DeLong {
  private final Confidence confidence;

  private DeLong(Confidence confidence) {
    this.confidence = confidence;
  }

  /** Returns the method with 95% intervals. */
  public static DeLong withDefaults() {
    return new DeLong(Confidence.DEFAULT);
  }

  /** Returns this method with another confidence level, between 0 and 1. */
  public DeLong withConfidence(double level) {
    return new DeLong(new Confidence(level));
  }

  /** Returns the AUC with its interval, which is cut off at 0 and 1. */
  public Estimate auc(Scores scores) {
    Placements placements = new Placements(scores);
    Estimate auc = confidence.normal(placements.auc(), norm(placements.patientInfluences()));
    return new Estimate(auc.value(), Math.max(0, auc.lower()), Math.min(1, auc.upper()));
  }

  /**
   * Tests whether two methods have the same AUC.
   *
   * @throws io.github.heatecg.api.InputException unless they scored the same strips
   */
  public Comparison compare(Scores first, Scores second) {
    first.requirePairedWith(second);
    Placements ofFirst = new Placements(first);
    Placements ofSecond = new Placements(second);
    double[] influences = ofFirst.patientInfluences();
    double[] subtracted = ofSecond.patientInfluences();
    Arrays.setAll(influences, patient -> influences[patient] - subtracted[patient]);
    double difference = ofFirst.auc() - ofSecond.auc();
    double standardError = norm(influences);
    double z = difference == 0 && standardError == 0 ? 0 : difference / standardError;
    return new Comparison(
        confidence.normal(difference, standardError),
        Double.isNaN(z) ? Double.NaN : Confidence.twoSidedPValue(z));
  }

  private static double norm(double[] influences) {
    return Math.sqrt(Arrays.stream(influences).map(influence -> influence * influence).sum());
  }

  @Override
  public String toString() {
    return "DeLong, confidence " + confidence.level();
  }
}
