package io.github.heatecg.report.internal.page;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.report.internal.drawing.Drawing;
import io.github.heatecg.report.internal.drawing.Theme;
import io.github.heatecg.report.internal.ladder.LadderDiagram;
import io.github.heatecg.text.Language;
import io.github.heatecg.text.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An analysis in a clinician's words. */
final class Wording {
  private static final int MAX_RIVALS = 3;

  private static final double LEAST_LISTED_PROBABILITY = 0.01;

  private final Analysis analysis;
  private final Words words;
  private final Language language;

  Wording(Analysis analysis, Words words) {
    this.analysis = analysis;
    this.words = words;
    this.language = words.language();
  }

  static boolean isReadable(Analysis analysis) {
    return analysis.rhythm() != Rhythm.UNREADABLE;
  }

  static boolean acceptsFlutter(Analysis analysis) {
    return analysis.verdict() == Verdict.ATRIAL_FLUTTER;
  }

  String verdict() {
    String label = language.rhythmLabel(analysis);
    boolean anyRate =
        analysis.rhythm() == Rhythm.SINUS_RHYTHM || analysis.rhythm() == Rhythm.UNDETERMINED;
    if (analysis.verdict() != Verdict.REGULAR || !anyRate) {
      return label;
    }
    return switch (analysis.rateClass()) {
      case NORMAL -> label + ", " + words.say("summary.normalRate");
      default -> label + ", " + words.say("rate." + analysis.rateClass());
    };
  }

  /** Returns the probability of flutter, or nothing unless its one rival is fibrillation. */
  private String probability() {
    boolean applies =
        analysis.verdict() == Verdict.ATRIAL_FIBRILLATION
            || (acceptsFlutter(analysis) && !restsOnAnEvenPulse());
    return applies
        ? words.say("summary.flutterProbability", words.percent(analysis.flutterProbability()))
        : "";
  }

  /** Adds the figures that stand under the verdict, two sentences to a line where they fit. */
  void appendSummary(Drawing drawing) {
    for (Note alert : analysis.alerts()) {
      drawing.appendParagraph(language.text(alert), Theme.BODY.inBold().in(Theme.ALERT));
    }
    drawing.appendParagraph(remaining(), Theme.BODY.inBold());
    drawing.appendParagraph(rhythmProbabilities(), Theme.BODY);
    if (!isReadable(analysis)) {
      drawing.appendParagraph(words.say("summary.unreadable"), Theme.BODY.in(Theme.ALERT));
      return;
    }
    String both = probability() + " " + ventricles(analysis.intervals());
    List<String> lines =
        Theme.BODY.width(both) <= drawing.width()
            ? List.of(both, fit())
            : List.of(probability(), ventricles(analysis.intervals()), fit());
    lines.forEach(line -> drawing.appendParagraph(line, Theme.BODY));
    if (acceptsFlutter(analysis) && restsOnAnEvenPulse()) {
      drawing.appendParagraph(words.say("summary.evenPulse"), Theme.BODY.in(Theme.ALERT));
    }
  }

  private String remaining() {
    return sentence(
        analysis.remainingRhythms().stream().map(language::label),
        list -> words.say("summary.remaining", list));
  }

  private String rhythmProbabilities() {
    return sentence(
        analysis.rhythmProbabilities().entrySet().stream()
            .filter(entry -> entry.getValue() >= LEAST_LISTED_PROBABILITY)
            .sorted(Map.Entry.<Rhythm, Double>comparingByValue().reversed())
            .map(entry -> language.label(entry.getKey()) + " " + words.percent(entry.getValue())),
        list -> list + ".");
  }

  /** Returns the items as a sentence, or nothing if there are none. */
  private static String sentence(Stream<String> items, UnaryOperator<String> around) {
    String list = items.collect(Collectors.joining("; "));
    return list.isEmpty() ? "" : around.apply(list);
  }

  private boolean restsOnAnEvenPulse() {
    return analysis.findings().contains(Finding.FIXED_RATIO_AMBIGUITY)
        && !analysis.findings().contains(Finding.FLUTTER_WAVES);
  }

  private String ventricles(RrSequence intervals) {
    return words.say(
        "summary.ventricles",
        words.rate(intervals.beatsPerMinute()),
        words.whole(intervals.meanMillis()),
        words.whole(intervals.standardDeviationMillis()),
        intervals.size() + 1);
  }

  String fit() {
    if (analysis.fit().isEmpty()) {
      return words.say("fit.none");
    }
    if (LadderDiagram.drawnFit(analysis).isEmpty()) {
      return words.say("fit.notDrawn");
    }
    Fit fit = analysis.fit().orElseThrow();
    String cycle =
        fit.isFromPWaves()
            ? "fit.pWaves"
            : acceptsFlutter(analysis) ? "fit.accepted" : "fit.rejected";
    double millis = fit.cycleLengthMillis();
    List<String> parts = new ArrayList<>();
    parts.add(words.say(cycle, words.whole(millis), words.whole(60_000 / millis)));
    language.blockLabel(fit).ifPresent(parts::add);
    if (!fit.isFromPWaves()) {
      parts.add(words.say("fit.error", words.fixed(fit.rmseMillis(), 1)));
    }
    return String.join("; ", parts) + ".";
  }

  /** Returns the other cycle lengths that fit, or nothing if there are none or no fit stands. */
  String rivals() {
    return analysis
        .fit()
        .filter(fit -> acceptsFlutter(analysis) && !fit.rivals().isEmpty())
        .map(
            fit ->
                fit.rivals().stream()
                    .limit(MAX_RIVALS)
                    .map(words::rival)
                    .collect(Collectors.joining(", ")))
        .map(list -> words.say("fit.rivals", list))
        .orElse("");
  }

  String source() {
    String description = analysis.recording().description();
    Stream<String> codes =
        Stream.concat(Stream.of(analysis.reasonNote()), analysis.warningNotes().stream())
            .map(Note::code)
            .filter(code -> !code.equals(Note.UNCODED))
            .distinct();
    return words.say("summary.method", analysis.method())
        + sentence(codes, list -> " " + words.say("summary.codes", list))
        + (description.isBlank() ? "" : " " + words.say("summary.input", description));
  }
}
