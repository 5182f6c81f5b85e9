package io.github.heatecg.app;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.app.EvalRun.Result;
import io.github.heatecg.eval.Calibration;
import io.github.heatecg.eval.Comparison;
import io.github.heatecg.eval.Estimate;
import io.github.heatecg.eval.Evaluation;
import io.github.heatecg.eval.Label;
import io.github.heatecg.eval.OperatingPoint;
import io.github.heatecg.eval.Roc;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The output of {@code eval --json}. A figure that is undefined or infinite is null. */
final class EvalJson {
  private static final int FORMAT_VERSION = 1;

  private final EvalStatistics statistics;
  private final Result first;

  private EvalJson(EvalStatistics statistics, Result first) {
    this.statistics = statistics;
    this.first = first;
  }

  static String of(EvalRun run, EvalStatistics statistics) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("formatVersion", FORMAT_VERSION);
    putCounts(json, run.results().get(0).all());
    run.table().leftOut().forEach(json.putObject("leftOut")::put);
    json.put("confidence", statistics.confidence());
    json.put("aucIntervalMethod", statistics.resamples() ? "bootstrap" : "delong");
    json.put("cutoffRule", Ascii.toLowerCase(statistics.cutoff().name()));
    ArrayNode methods = json.putArray("methods");
    EvalJson writer = new EvalJson(statistics, run.results().get(0));
    run.results().forEach(result -> writer.putMethod(methods.addObject(), result));
    run.warnings().forEach(json.putArray("warnings")::add);
    return json.toPrettyString().replace(System.lineSeparator(), "\n") + "\n";
  }

  private void putMethod(ObjectNode json, Result result) {
    json.put("method", result.method());
    putFigures(json, result.all(), Optional.of(first.all()));
    result
        .all()
        .irregular()
        .ifPresentOrElse(
            irregular ->
                putFigures(json.putObject("irregular"), irregular, first.all().irregular()),
            () -> json.putNull("irregular"));
    ArrayNode sweep = json.putArray("sweep");
    result.sweep().forEach((length, all) -> putSweepPoint(sweep.addObject(), length, all));
  }

  private void putSweepPoint(ObjectNode json, int length, Evaluation all) {
    json.put("intervals", length);
    putSummary(json, all);
    all.irregular()
        .ifPresentOrElse(
            irregular -> putSummary(json.putObject("irregular"), irregular),
            () -> json.putNull("irregular"));
  }

  private void putSummary(ObjectNode json, Evaluation evaluation) {
    putEstimate(json, "auc", statistics.auc(evaluation));
    json.put("youdenIndex", Roc.of(evaluation.scores()).youden().youdenIndex());
    putCounts(json, evaluation);
  }

  private void putFigures(ObjectNode json, Evaluation evaluation, Optional<Evaluation> reference) {
    putSummary(json, evaluation);
    json.put("pooledAuc", evaluation.scores().pooled().auc());
    json.put("refused", evaluation.predictions().stream().filter(p -> p.score().isEmpty()).count());
    OperatingPoint point = statistics.operatingPoint(evaluation);
    json.put("cutoff", finite(point.cutoff()));
    putEstimate(json, "sensitivity", point.sensitivity());
    putEstimate(json, "specificity", point.specificity());
    putEstimate(json, "accuracy", point.accuracy());
    putEstimate(json, "positivePredictiveValue", point.positivePredictiveValue());
    putEstimate(json, "negativePredictiveValue", point.negativePredictiveValue());
    reference
        .flatMap(other -> statistics.compare(evaluation, other))
        .ifPresentOrElse(
            comparison -> putComparison(json.putObject("comparison"), comparison),
            () -> json.putNull("comparison"));
    putCalibration(json, EvalStatistics.calibration(evaluation));
    ObjectNode verdicts = json.putObject("verdicts");
    for (Label label : Label.values()) {
      ObjectNode shares = verdicts.putObject(Ascii.toLowerCase(label.name()));
      for (Verdict verdict : Verdict.values()) {
        shares.put(verdict.name(), evaluation.verdictShare(label, verdict));
      }
    }
  }

  private void putComparison(ObjectNode json, Comparison comparison) {
    json.put("against", first.method());
    putEstimate(json, "aucDifference", comparison.difference());
    json.put("pValue", finite(comparison.pValue()));
  }

  private static void putCalibration(ObjectNode json, Calibration calibration) {
    json.put("brierScore", calibration.brierScore());
    ArrayNode bins = json.putArray("reliability");
    for (Calibration.Bin bin : calibration.bins()) {
      bins.addObject()
          .put("lower", bin.lower())
          .put("upper", bin.upper())
          .put("strips", bin.strips())
          .put("meanProbability", bin.meanProbability())
          .put("flutterShare", bin.flutterShare());
    }
  }

  private static void putCounts(ObjectNode json, Evaluation evaluation) {
    json.put("strips", evaluation.scores().size());
    json.put("flutterPatients", evaluation.scores().patientCount(Label.FLUTTER));
    json.put("fibrillationPatients", evaluation.scores().patientCount(Label.FIBRILLATION));
  }

  private static void putEstimate(ObjectNode json, String key, Estimate estimate) {
    json.put(key, finite(estimate.value()));
    json.putArray(key + "Interval").add(finite(estimate.lower())).add(finite(estimate.upper()));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
