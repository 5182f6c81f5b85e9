package io.github.heatecg.report.internal.page;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.report.internal.drawing.Format;
import java.util.Locale;
import java.util.stream.Collectors;

/** An analysis in a clinician's words. */
final class Wording {
  private static final int MAX_RIVALS = 3;

  private Wording() {}

  static boolean acceptsFlutter(Analysis analysis) {
    return analysis.verdict() == Verdict.ATRIAL_FLUTTER;
  }

  static String verdict(Analysis analysis) {
    String label = analysis.verdict().label();
    if (analysis.verdict() != Verdict.REGULAR) {
      return label;
    }
    return switch (analysis.rateClass()) {
      case NORMAL -> label + ", normal rate";
      default -> label + ", " + analysis.rateClass().name().toLowerCase(Locale.ROOT);
    };
  }

  /** Returns the probability of flutter, or nothing where another rhythm makes it meaningless. */
  static String probability(Analysis analysis) {
    return switch (analysis.verdict()) {
      case REGULAR, PREMATURE_BEATS -> "";
      default ->
          "Flutter as against fibrillation: " + Format.percent(analysis.flutterProbability()) + ".";
    };
  }

  static String ventricles(RrSequence intervals) {
    return "Ventricles "
        + Format.whole(intervals.beatsPerMinute())
        + "/min, RR "
        + Format.whole(intervals.meanMillis())
        + " ± "
        + Format.whole(intervals.standardDeviationMillis())
        + " ms over "
        + (intervals.size() + 1)
        + " beats.";
  }

  static String fit(Analysis analysis) {
    if (analysis.fit().isEmpty()) {
      return "No conduction pattern was fitted.";
    }
    Fit fit = analysis.fit().orElseThrow();
    return (acceptsFlutter(analysis) ? "Atrial cycle " : "Rejected flutter fit: atrial cycle ")
        + Format.whole(fit.cycleLengthMillis())
        + " ms ("
        + Format.whole(60_000 / fit.cycleLengthMillis())
        + "/min); "
        + fit.blockType().map(type -> type.label() + "; ").orElse("")
        + "RMS error "
        + Format.fixed(fit.rmseMillis(), 1)
        + " ms.";
  }

  /** Returns the other cycle lengths that fit, or nothing if there are none or no fit stands. */
  static String rivals(Analysis analysis) {
    return analysis
        .fit()
        .filter(fit -> acceptsFlutter(analysis) && !fit.rivals().isEmpty())
        .map(
            fit ->
                fit.rivals().stream()
                    .limit(MAX_RIVALS)
                    .map(Wording::rival)
                    .collect(Collectors.joining(", ", "Rival cycle lengths: ", ".")))
        .orElse("");
  }

  static String source(Analysis analysis) {
    String description = analysis.recording().description();
    return "Method: "
        + analysis.method()
        + "."
        + (description.isBlank() ? "" : " Input: " + description + ".");
  }

  private static String rival(Fit.Rival rival) {
    return Format.whole(rival.cycleLengthMillis())
        + " ms (error "
        + Format.fixed(rival.rmseMillis(), 1)
        + " ms)";
  }
}
