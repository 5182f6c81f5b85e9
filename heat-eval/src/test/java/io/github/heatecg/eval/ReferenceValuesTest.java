package io.github.heatecg.eval;

import static io.github.heatecg.eval.Reference.proc;
import static io.github.heatecg.eval.Reference.scikitLearn;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Agreement with pROC and scikit-learn. */
class ReferenceValuesTest {
  private final Scores first = Reference.scores("first");
  private final Scores second = Reference.scores("second");
  private final double[] weights = Reference.numbers("weight");

  @Test
  void curveWithTies() {
    Roc roc = Roc.of(first);
    agree(proc("cutoffs"), roc.cutoffs());
    agree(proc("sensitivities"), roc.sensitivities());
    agree(proc("specificities"), roc.specificities());
    agree(scikitLearn("auc"), roc.auc());
    agree(
        proc("interpolated"),
        IntStream.rangeClosed(0, 10).mapToDouble(i -> roc.sensitivityAt(i / 10.0)).toArray());
  }

  @Test
  void weightedCurve() {
    Roc roc = Roc.of(first.withWeights(weights));
    agree(scikitLearn("weighted.auc"), roc.auc());
    agree(scikitLearn("weighted.sensitivities"), roc.sensitivities());
    agree(scikitLearn("weighted.specificities"), roc.specificities());
    agree(scikitLearn("weighted.accuracy"), roc.at(1).accuracy().value());
    agree(scikitLearn("weighted.ppv"), roc.at(1).positivePredictiveValue().value());
    agree(scikitLearn("weighted.npv"), roc.at(1).negativePredictiveValue().value());
  }

  @Test
  void directionIsNotGuessed() {
    Scores reversed = Scores.lowerMeansFlutter(Reference.numbers("first"), Reference.labels());
    agree(proc("reversed.delong"), DeLong.withDefaults().auc(reversed));
    agree(proc("reversed.cutoffs"), Roc.of(reversed).cutoffs());
    agree(proc("reversed.sensitivities"), Roc.of(reversed).sensitivities());
  }

  @Test
  void deLongIntervalsAndPairedTest() {
    agree(proc("delong"), DeLong.withDefaults().auc(first));
    agree(proc("delong90"), DeLong.withDefaults().withConfidence(0.9).auc(second));
    Comparison paired = DeLong.withDefaults().compare(first, second);
    agree(proc("paired.interval"), paired.difference().lower(), paired.difference().upper());
    agree(proc("paired.p"), paired.pValue());
  }

  @Test
  void bestCutoffs() {
    agree(proc("youden"), Roc.of(second).youden());
    agree(proc("corner"), Roc.of(second).closestCorner());
    Estimate sensitivity = Roc.of(second).youden().sensitivity();
    agree(proc("wilson"), sensitivity.lower(), sensitivity.upper());
  }

  @Test
  void calibration() {
    Scores probabilities = Reference.scores("probability");
    agree(
        scikitLearn("weighted.brier"),
        Calibration.of(probabilities.withWeights(weights)).brierScore());
    List<Calibration.Bin> bins = Calibration.of(probabilities).bins();
    agree(scikitLearn("bins.shares"), bins.stream().mapToDouble(b -> b.flutterShare()).toArray());
    agree(scikitLearn("bins.means"), bins.stream().mapToDouble(b -> b.meanProbability()).toArray());
  }

  @Test
  void sourceStratifiedPatientWeightedAuc() {
    Scores stratified =
        first
            .withPatients(Reference.names("patient"))
            .withSources(Reference.names("source"))
            .weightedByPatient();
    agree(scikitLearn("stratified.auc"), stratified.auc());
  }

  private static void agree(double[] expected, Estimate actual) {
    agree(expected, actual.lower(), actual.value(), actual.upper());
  }

  private static void agree(double[] expected, OperatingPoint point) {
    agree(
        expected,
        point.cutoff(),
        point.sensitivity().value(),
        point.specificity().value(),
        point.accuracy().value(),
        point.positivePredictiveValue().value(),
        point.negativePredictiveValue().value());
  }

  private static void agree(double[] expected, double... actual) {
    assertArrayEquals(expected, actual, 1e-9);
  }
}
