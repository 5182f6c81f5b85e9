package io.github.heatecg.app;

import io.github.heatecg.api.Verdict;
import io.github.heatecg.app.EvalRun.Result;
import io.github.heatecg.eval.Calibration;
import io.github.heatecg.eval.Estimate;
import io.github.heatecg.eval.Evaluation;
import io.github.heatecg.eval.Label;
import io.github.heatecg.eval.OperatingPoint;
import io.github.heatecg.eval.Roc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The tables that {@code eval} prints for a person. */
final class EvalText {
  private static final String UNDEFINED = "-";
  private static final double LEAST_PRINTED_P = 0.001;

  private final EvalStatistics statistics;
  private final List<String> paragraphs = new ArrayList<>();

  private EvalText(EvalStatistics statistics) {
    this.statistics = statistics;
  }

  static String of(EvalRun run, EvalStatistics statistics, boolean details) {
    Map<String, Evaluation> all = new LinkedHashMap<>();
    Map<String, Evaluation> irregular = new LinkedHashMap<>();
    for (Result result : run.results()) {
      all.put(result.method(), result.all());
      result.all().irregular().ifPresent(subset -> irregular.put(result.method(), subset));
    }
    EvalText text = new EvalText(statistics);
    text.addSection("All strips", all, details);
    text.addSection("Irregular strips (SD above 5% of the mean RR)", irregular, details);
    run.results().forEach(text::addSweep);
    text.addNotes(run.table());
    return String.join("\n", text.paragraphs);
  }

  private void addSection(String title, Map<String, Evaluation> byMethod, boolean details) {
    if (byMethod.isEmpty()) {
      paragraphs.add(title + ": too few, since both rhythms are needed\n");
      return;
    }
    Map.Entry<String, Evaluation> first = byMethod.entrySet().iterator().next();
    TextTable table =
        new TextTable(
            List.of(
                "Method",
                "AUC",
                "Cutoff",
                "Sensitivity",
                "Specificity",
                "Brier",
                byMethod.size() > 1 ? "p vs " + first.getKey() : ""));
    byMethod.forEach(
        (method, evaluation) -> {
          OperatingPoint point = statistics.operatingPoint(evaluation);
          table.add(
              List.of(
                  method,
                  auc(evaluation),
                  number("%.4g", point.cutoff()),
                  percent(point.sensitivity()),
                  percent(point.specificity()),
                  number("%.3f", EvalStatistics.calibration(evaluation).brierScore()),
                  statistics
                      .compare(evaluation, first.getValue())
                      .map(c -> pValue(c.pValue()))
                      .orElse("")));
        });
    paragraphs.add(title + ": " + counts(first.getValue()) + "\n" + table);
    if (details) {
      addPredictiveValues(byMethod);
      addVerdicts(byMethod);
      addReliability(byMethod);
    }
  }

  private void addPredictiveValues(Map<String, Evaluation> byMethod) {
    TextTable table = new TextTable(List.of("At that cutoff", "Accuracy", "PPV", "NPV"));
    byMethod.forEach(
        (method, evaluation) -> {
          OperatingPoint point = statistics.operatingPoint(evaluation);
          table.add(
              List.of(
                  method,
                  percent(point.accuracy()),
                  percent(point.positivePredictiveValue()),
                  percent(point.negativePredictiveValue())));
        });
    paragraphs.add(table.toString());
  }

  private void addVerdicts(Map<String, Evaluation> byMethod) {
    TextTable table =
        new TextTable(
            List.of("Own verdicts", "Label", "Called flutter", "Called fibrillation", "Neither"));
    byMethod.forEach(
        (method, evaluation) -> {
          for (Label label : Label.values()) {
            double flutter = evaluation.verdictShare(label, Verdict.ATRIAL_FLUTTER);
            double fibrillation = evaluation.verdictShare(label, Verdict.ATRIAL_FIBRILLATION);
            table.add(
                List.of(
                    method,
                    label.name().toLowerCase(Locale.ROOT),
                    percent(flutter),
                    percent(fibrillation),
                    percent(Math.max(0, 1 - flutter - fibrillation))));
          }
        });
    paragraphs.add(table.toString());
  }

  private void addReliability(Map<String, Evaluation> byMethod) {
    TextTable table =
        new TextTable(List.of("Calibration", "Strips", "Mean probability", "Share of flutter"));
    byMethod.forEach(
        (method, evaluation) -> {
          for (Calibration.Bin bin : EvalStatistics.calibration(evaluation).bins()) {
            table.add(
                List.of(
                    method,
                    String.valueOf(bin.strips()),
                    percent(bin.meanProbability()),
                    percent(bin.flutterShare())));
          }
        });
    paragraphs.add(table.toString());
  }

  private void addSweep(Result result) {
    TextTable table =
        new TextTable(
            List.of(
                "Intervals",
                "Flutter patients",
                "Fibrillation patients",
                "AUC",
                "Youden",
                "AUC, irregular"));
    result
        .sweep()
        .forEach(
            (length, evaluation) -> {
              Optional<Evaluation> irregular = evaluation.irregular();
              table.add(
                  List.of(
                      String.valueOf(length),
                      String.valueOf(evaluation.scores().patientCount(Label.FLUTTER)),
                      String.valueOf(evaluation.scores().patientCount(Label.FIBRILLATION)),
                      auc(evaluation),
                      number("%.2f", Roc.of(evaluation.scores()).youden().youdenIndex()),
                      irregular.map(this::auc).orElse(UNDEFINED)));
            });
    if (!result.sweep().isEmpty()) {
      paragraphs.add(result.method() + " by strip length, on the strips that reach it\n" + table);
    }
  }

  private void addNotes(EvalTable table) {
    paragraphs.add(
        (table.leftOut().isEmpty()
                ? ""
                : "Left out for their label: " + table.describeLeftOut() + ".\n")
            + "Intervals are "
            + Csv.rounded(100 * statistics.confidence(), 3)
            + "%, by patient; for the AUC "
            + (statistics.resamples() ? "from a bootstrap" : "by DeLong's method")
            + ".\nEach cutoff is the best on these very strips, which flatters it.\n");
  }

  private String auc(Evaluation evaluation) {
    Estimate auc = statistics.auc(evaluation);
    return number("%.3f", auc.value()) + interval("%.3f", auc.lower(), auc.upper());
  }

  private static String counts(Evaluation evaluation) {
    return evaluation.scores().size()
        + ", of "
        + evaluation.scores().patientCount(Label.FLUTTER)
        + " flutter and "
        + evaluation.scores().patientCount(Label.FIBRILLATION)
        + " fibrillation patients";
  }

  private static String pValue(double p) {
    return p < LEAST_PRINTED_P ? "<" + LEAST_PRINTED_P : number("%.3f", p);
  }

  private static String percent(Estimate share) {
    return percent(share.value()) + interval("%.0f", 100 * share.lower(), 100 * share.upper());
  }

  private static String percent(double share) {
    return number("%.0f%%", 100 * share);
  }

  private static String interval(String format, double lower, double upper) {
    return Double.isNaN(lower)
        ? ""
        : " (" + number(format, lower) + "-" + number(format, upper) + ")";
  }

  private static String number(String format, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : UNDEFINED;
  }
}
