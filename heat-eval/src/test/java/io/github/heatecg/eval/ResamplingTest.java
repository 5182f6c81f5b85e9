package io.github.heatecg.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Intervals and folds treat the patient, not the strip, as the unit. */
class ResamplingTest {
  private static final int COPIES = 5;

  private final Bootstrap bootstrap = Bootstrap.withDefaults().withReplicates(500);
  private final Scores plain = Reference.scores("first");

  @Test
  void repeatingAPatientsStripDoesNotNarrowAnInterval() {
    int size = plain.size() * COPIES;
    boolean[] flutter = new boolean[size];
    IntStream.range(0, size).forEach(i -> flutter[i] = plain.isFlutter(i / COPIES));
    double[] values = IntStream.range(0, size).mapToDouble(i -> plain.score(i / COPIES)).toArray();
    Scores repeated =
        Scores.higherMeansFlutter(values, flutter)
            .withPatients(
                IntStream.range(0, size).mapToObj(i -> "p" + i / COPIES).toArray(String[]::new));

    near(bootstrap.estimate(repeated, Scores::auc), bootstrap.estimate(plain, Scores::auc), 1e-12);
    near(DeLong.withDefaults().auc(repeated), DeLong.withDefaults().auc(plain), 1e-12);
    near(Roc.of(repeated).at(1).sensitivity(), Roc.of(plain).at(1).sensitivity(), 1e-12);
  }

  @Test
  void bootstrapAndDeLongAgreeOnPatientsAndSources() {
    Scores first = clustered("first");
    Scores second = clustered("second");
    near(bootstrap.estimate(first, Scores::auc), DeLong.withDefaults().auc(first), 0.03);
    near(
        bootstrap.compare(first, second, Scores::auc).difference(),
        DeLong.withDefaults().compare(first, second).difference(),
        0.03);
  }

  @Test
  void clusteredDeLongIntervalCoversTheTruth() {
    // Two unit normals one apart have an AUC of Phi(1 / sqrt(2)).
    double trueAuc = 0.76025;
    int studies = 400;
    Random random = new Random(1);
    long covered =
        IntStream.range(0, studies)
            .mapToObj(study -> DeLong.withDefaults().auc(simulatedStudy(random)))
            .filter(auc -> auc.lower() < trueAuc && trueAuc < auc.upper())
            .count();
    assertThat((double) covered / studies).isBetween(0.92, 0.98);
  }

  @Test
  void theSeedAloneDecides() {
    Estimate estimate = bootstrap.estimate(plain, Scores::auc);
    assertThat(bootstrap.estimate(plain, Scores::auc)).isEqualTo(estimate);
    assertThat(bootstrap.withSeed(2).estimate(plain, Scores::auc)).isNotEqualTo(estimate);
  }

  @Test
  void aMethodDoesNotDifferFromItselfButFromItsOpposite() {
    assertThat(DeLong.withDefaults().compare(plain, plain).pValue()).isEqualTo(1);
    assertThat(bootstrap.compare(plain, plain, Scores::auc).pValue()).isEqualTo(1);
    Scores opposite = Scores.lowerMeansFlutter(Reference.numbers("first"), Reference.labels());
    assertThat(bootstrap.compare(plain, opposite, Scores::auc).pValue()).isEqualTo(2.0 / 501);
  }

  @Test
  void foldsKeepPatientsWholeAndAreEven() {
    String[] patients = Reference.names("patient");
    int[] folds = CrossValidation.withDefaults().folds(clustered("first"));
    Map<String, Integer> patientFolds = new HashMap<>();
    int[] sizes = new int[5];
    for (int strip = 0; strip < folds.length; strip++) {
      patientFolds.putIfAbsent(patients[strip], folds[strip]);
      assertThat(folds[strip]).isEqualTo(patientFolds.get(patients[strip]));
    }
    patientFolds.values().forEach(fold -> sizes[fold]++);
    assertThat(sizes).containsOnly(12);
    assertThat(CrossValidation.withDefaults().withSeed(2).folds(clustered("first")))
        .isNotEqualTo(folds);
  }

  private static Scores clustered(String column) {
    return Reference.scores(column)
        .withPatients(Reference.names("patient"))
        .withSources(Reference.names("source"))
        .weightedByPatient();
  }

  /** 120 patients in two sources with different offsets, each with three correlated strips. */
  private static Scores simulatedStudy(Random random) {
    double[] levels = new double[120];
    Arrays.setAll(levels, patient -> 0.8 * random.nextGaussian());
    int size = 3 * levels.length;
    double[] values = new double[size];
    boolean[] flutter = new boolean[size];
    String[] patients = new String[size];
    String[] sources = new String[size];
    for (int strip = 0; strip < size; strip++) {
      int patient = strip / 3;
      flutter[strip] = patient % 3 == 0;
      values[strip] =
          levels[patient] + 0.6 * random.nextGaussian() + (flutter[strip] ? 1 : 0) + patient % 2;
      patients[strip] = "p" + patient;
      sources[strip] = "s" + patient % 2;
    }
    return Scores.higherMeansFlutter(values, flutter).withPatients(patients).withSources(sources);
  }

  private static void near(Estimate actual, Estimate expected, double tolerance) {
    assertThat(actual.value()).isCloseTo(expected.value(), within(1e-12));
    assertThat(actual.lower()).isCloseTo(expected.lower(), within(tolerance));
    assertThat(actual.upper()).isCloseTo(expected.upper(), within(tolerance));
  }
}
