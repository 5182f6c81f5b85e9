package io.github.heatecg.eval;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * How a method fares at one cutoff. A cutoff that was chosen on the same strips flatters it.
 *
 * <p>Intervals are Wilson's, at 95% unless changed. Their sample size is Kish's effective number of
 * patients, which for plain scores is the number of strips.
 */
public final class OperatingPoint {
  private final Scores scores;
  private final double cutoff;
  private final Confidence confidence;

  OperatingPoint(Scores scores, double cutoff, Confidence confidence) {
    this.scores = scores;
    this.cutoff = cutoff;
    this.confidence = confidence;
  }

  /** Returns this point with another confidence level, between 0 and 1. */
  public OperatingPoint withConfidence(double level) {
    return new OperatingPoint(scores, cutoff, new Confidence(level));
  }

  /** Returns the score at and beyond which a strip is called flutter. */
  public double cutoff() {
    return cutoff;
  }

  /** Returns the share of flutter that is called flutter. */
  public Estimate sensitivity() {
    return shareCalledRightly(scores::isFlutter);
  }

  /** Returns the share of fibrillation that is called fibrillation. */
  public Estimate specificity() {
    return shareCalledRightly(strip -> !scores.isFlutter(strip));
  }

  /** Returns the share of all strips that is called rightly. */
  public Estimate accuracy() {
    return shareCalledRightly(strip -> true);
  }

  /** Returns the share of flutter calls that is right, at these strips' prevalence; NaN if none. */
  public Estimate positivePredictiveValue() {
    return shareCalledRightly(this::isCalledFlutter);
  }

  /** Returns the share of fibrillation calls that is right, likewise. */
  public Estimate negativePredictiveValue() {
    return shareCalledRightly(strip -> !isCalledFlutter(strip));
  }

  /** Returns sensitivity plus specificity less 1. */
  public double youdenIndex() {
    return sensitivity().value() + specificity().value() - 1;
  }

  private boolean isCalledFlutter(int strip) {
    return scores.sign() * scores.score(strip) >= scores.sign() * cutoff;
  }

  private Estimate shareCalledRightly(IntPredicate among) {
    Grouping patients = scores.cohort().patients();
    double[] patientWeights = new double[patients.count()];
    double total = 0;
    double right = 0;
    for (int strip = 0; strip < scores.size(); strip++) {
      if (among.test(strip)) {
        double weight = scores.weight(strip);
        patientWeights[patients.of(strip)] += weight;
        total += weight;
        right += isCalledFlutter(strip) == scores.isFlutter(strip) ? weight : 0;
      }
    }
    double squares = Arrays.stream(patientWeights).map(weight -> weight * weight).sum();
    return confidence.wilson(right / total, total * total / squares);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "cutoff %.4g: sensitivity %s, specificity %s",
        cutoff,
        sensitivity(),
        specificity());
  }
}
