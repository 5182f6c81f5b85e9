package io.github.heatecg.eval;

import io.github.heatecg.api.InputException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One score and one true label for each strip, and optionally its weight, patient and source. The
 * direction of the scores is always stated, so a method that is worse than chance shows as such.
 *
 * <p>Factories and {@code with} methods throw {@link InputException} for a score that is not
 * finite, for arrays of different lengths, and unless both labels occur with some weight.
 */
public final class Scores {
  private final double[] values;
  private final int sign;
  private final Ranking ranking;
  private final Cohort cohort;
  private final double[] weights;

  private Scores(double[] values, int sign, Ranking ranking, Cohort cohort, double[] weights) {
    this.values = values;
    this.sign = sign;
    this.ranking = ranking;
    this.cohort = cohort;
    this.weights = weights;
    requireSome(true, "flutter");
    requireSome(false, "fibrillation");
  }

  /** Returns scores that rise with flutter, as every discriminator's do. */
  public static Scores higherMeansFlutter(double[] scores, boolean[] isFlutter) {
    return of(scores, 1, isFlutter);
  }

  /** Returns scores that fall with flutter, as the error of a fit does. */
  public static Scores lowerMeansFlutter(double[] scores, boolean[] isFlutter) {
    return of(scores, -1, isFlutter);
  }

  private static Scores of(double[] scores, int sign, boolean[] isFlutter) {
    int size = isFlutter.length;
    return of(
        scores.clone(),
        sign,
        new Cohort(isFlutter.clone(), Grouping.apart(size), Grouping.together(size)));
  }

  static Scores of(double[] scores, int sign, Cohort cohort) {
    requireOneEach(scores.length, cohort.size(), "labels");
    for (int strip = 0; strip < scores.length; strip++) {
      if (!Double.isFinite(scores[strip])) {
        throw new InputException(
            "score " + (strip + 1) + " is " + scores[strip] + "; scores must be finite numbers");
      }
    }
    double[] weights = new double[scores.length];
    Arrays.fill(weights, 1);
    return new Scores(scores, sign, new Ranking(scores, sign), cohort, weights);
  }

  /**
   * Returns these scores with the given weights in place of those they have. Only their ratios
   * matter: doubling all of them does not narrow an interval.
   */
  public Scores withWeights(double... weights) {
    double[] copy = weights.clone();
    requireOneEach(size(), copy.length, "weights");
    for (int strip = 0; strip < copy.length; strip++) {
      if (!Double.isFinite(copy[strip]) || copy[strip] < 0) {
        throw new InputException(
            "weight " + (strip + 1) + " is " + copy[strip] + "; weights must be zero or more");
      }
    }
    return new Scores(values, sign, ranking, cohort, copy);
  }

  /**
   * Returns these scores with each strip's patient. Intervals and folds then treat a patient's
   * strips as one unit. A strip with an empty name is a patient of its own. Weights do not change.
   */
  public Scores withPatients(String... patients) {
    requireOneEach(size(), patients.length, "patients");
    Grouping grouping = Grouping.byNameOrApart(size(), strip -> patients[strip]);
    return new Scores(values, sign, ranking, cohort.withPatients(grouping), weights);
  }

  /** Returns these scores with each strip's source, within which {@link #auc()} compares. */
  public Scores withSources(String... sources) {
    requireOneEach(size(), sources.length, "sources");
    Grouping grouping = Grouping.byKey(size(), strip -> sources[strip]);
    return new Scores(values, sign, ranking, cohort.withSources(grouping), weights);
  }

  /** Returns these scores as if they all came from one source. */
  public Scores pooled() {
    Cohort pooled = cohort.withSources(Grouping.together(size()));
    return new Scores(values, sign, ranking, pooled, weights);
  }

  /**
   * Returns these scores with new weights by which each patient counts once per label and source.
   * Call it after {@link #withPatients}, {@link #withSources} and {@link #filter}.
   */
  public Scores weightedByPatient() {
    return withWeights(cohort.patientWeights());
  }

  /** Returns these scores with their weights rescaled so that both labels weigh the same. */
  public Scores atEvenPrior() {
    double flutter = totalWeight(cohort.labelled(Label.FLUTTER));
    double fibrillation = totalWeight(cohort.labelled(Label.FIBRILLATION));
    double[] even = new double[size()];
    Arrays.setAll(even, strip -> weights[strip] / (isFlutter(strip) ? flutter : fibrillation));
    return withWeights(even);
  }

  /** Returns the strips whose indices pass a test. They keep their weights. */
  public Scores filter(IntPredicate keep) {
    int[] strips = IntStream.range(0, size()).filter(keep).toArray();
    return of(Arrays.stream(strips).mapToDouble(this::score).toArray(), sign, cohort.select(strips))
        .withWeights(Arrays.stream(strips).mapToDouble(this::weight).toArray());
  }

  /**
   * Returns the area under the ROC curve, with ties counting half. Where there are sources, it is
   * found within each and averaged by their flutter weights, so that telling one device from
   * another earns nothing. A source with one label only has no area and is left out.
   *
   * @throws InputException if no source has both labels
   */
  public double auc() {
    return new Placements(this).auc();
  }

  /** Returns the number of strips. */
  public int size() {
    return values.length;
  }

  /** Returns one strip's score. */
  public double score(int strip) {
    return values[strip];
  }

  /** Returns whether a strip's label is flutter. */
  public boolean isFlutter(int strip) {
    return cohort.isFlutter(strip);
  }

  /** Returns one strip's weight. */
  public double weight(int strip) {
    return weights[strip];
  }

  /** Returns how many patients have a strip with the given label. */
  public int patientCount(Label label) {
    return cohort.countPatients(cohort.labelled(Objects.requireNonNull(label, "label")));
  }

  /** Returns 1 if higher scores mean flutter, and -1 if lower ones do. */
  int sign() {
    return sign;
  }

  Ranking ranking() {
    return ranking;
  }

  Cohort cohort() {
    return cohort;
  }

  double totalWeight(IntPredicate strips) {
    return IntStream.range(0, size()).filter(strips).mapToDouble(this::weight).sum();
  }

  void requirePairedWith(Scores other) {
    if (!cohort.sameAs(other.cohort) || !Arrays.equals(weights, other.weights)) {
      throw new InputException(
          "a paired test needs the same strips in the same order, with the same labels, patients,"
              + " sources and weights");
    }
  }

  private void requireSome(boolean flutter, String rhythm) {
    for (int strip = 0; strip < size(); strip++) {
      if (isFlutter(strip) == flutter && weights[strip] > 0) {
        return;
      }
    }
    throw new InputException(
        "no strip counts as " + rhythm + "; scoring needs both flutter and fibrillation");
  }

  private static void requireOneEach(int scores, int others, String what) {
    if (scores != others) {
      throw new InputException("there are " + scores + " scores but " + others + " " + what);
    }
  }

  @Override
  public String toString() {
    return size()
        + " scores of "
        + patientCount(Label.FLUTTER)
        + " flutter and "
        + patientCount(Label.FIBRILLATION)
        + " fibrillation patients; "
        + (sign > 0 ? "higher" : "lower")
        + " means flutter";
  }
}
