package io.github.heatecg.text;

import static java.util.stream.Collectors.joining;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.text.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An analysis in a few lines for a clinician: the verdict, why, and the figures behind it. */
final class Reading {
  private static final int LINE_WIDTH = 80;
  private static final int LABEL_WIDTH = 21;
  private static final int LISTED_BEATS = 20;
  private static final int LISTED_RIVALS = 3;
  private static final double LEAST_LISTED_PROBABILITY = 0.01;

  private final List<String> lines = new ArrayList<>();
  private final Words words;
  private final Language language;

  private Reading(Words words) {
    this.words = words;
    this.language = words.language();
  }

  static String of(Analysis analysis, Words words) {
    Reading reading = new Reading(words);
    reading.addAll(analysis);
    return String.join("\n", reading.lines);
  }

  private void addAll(Analysis analysis) {
    lines.add(language.rhythmLabel(analysis));
    analysis.alerts().forEach(alert -> addWrapped("", language.text(alert)));
    addWrapped("", language.reason(analysis));
    lines.add("");
    addAlternatives(analysis);
    // The beats of an unreadable recording may be false, and with them any figure.
    if (analysis.rhythm() != Rhythm.UNREADABLE) {
      addRhythm(analysis);
    }
    add("reading.input", analysis.recording().description());
    add("reading.method", analysis.method());
    addCodes(analysis);
    lines.add("");
    lines.add(words.say("reading.disclaimer"));
  }

  private void addAlternatives(Analysis analysis) {
    addList(
        "reading.remaining", analysis.remainingRhythms().stream().map(language::label).toList());
    addList(
        "reading.probabilities",
        analysis.rhythmProbabilities().entrySet().stream()
            .filter(entry -> entry.getValue() >= LEAST_LISTED_PROBABILITY)
            .sorted(Map.Entry.<Rhythm, Double>comparingByValue().reversed())
            .map(entry -> language.label(entry.getKey()) + " " + words.percent(entry.getValue()))
            .toList());
  }

  private void addCodes(Analysis analysis) {
    addList(
        "reading.codes",
        Stream.concat(Stream.of(analysis.reasonNote()), analysis.warningNotes().stream())
            .map(Note::code)
            .filter(code -> !code.equals(Note.UNCODED))
            .distinct()
            .toList());
  }

  /**
   * Returns whether flutter is weighed against fibrillation. Any other even pulse has a high
   * flutter probability and a perfect fit, and both would only mislead.
   */
  private static boolean isInQuestion(Analysis analysis) {
    List<Rhythm> remaining = analysis.remainingRhythms();
    List<Rhythm> both = List.of(Rhythm.ATRIAL_FLUTTER, Rhythm.ATRIAL_FIBRILLATION);
    if (analysis.rhythm() != Rhythm.UNDETERMINED) {
      return both.contains(analysis.rhythm());
    }
    return analysis.verdict() == Verdict.INDETERMINATE
        && (remaining.isEmpty() || remaining.containsAll(both));
  }

  private void addRhythm(Analysis analysis) {
    boolean isInQuestion = isInQuestion(analysis);
    if (isInQuestion) {
      addFilled("reading.flutterProbability", words.percent(analysis.flutterProbability()));
    }
    RrSequence intervals = analysis.intervals();
    addFilled(
        "reading.rate",
        words.rate(intervals.beatsPerMinute()),
        words.say("rate." + analysis.rateClass()),
        intervals.size() + 1,
        words.fixed(intervals.durationMillis() / 1000, 1));
    int[] premature = analysis.prematureBeats();
    if (premature.length > 0) {
      addFilled("reading.premature", listed(premature));
    }
    if (analysis.fit().filter(Fit::isFromPWaves).isPresent()) {
      addPWaves(analysis.fit().orElseThrow());
    } else if (analysis.verdict() == Verdict.ATRIAL_FLUTTER) {
      analysis.fit().ifPresent(this::addAcceptedFit);
    } else if (isInQuestion) {
      analysis.fit().ifPresent(this::addRejectedFit);
    }
  }

  private void addPWaves(Fit fit) {
    addCycle("reading.pWaves", fit);
    language.blockLabel(fit).ifPresent(label -> add("reading.block", label));
  }

  private void addAcceptedFit(Fit fit) {
    addCycle("reading.cycle", fit);
    fit.blockType()
        .map(type -> language.blockLabel(fit).orElseThrow() + " (" + type + ")")
        .ifPresent(block -> add("reading.block", block));
    if (fit.ectopicTimesMillis().length > 0) {
      addFilled("reading.ventricular", fit.ectopicTimesMillis().length);
    }
    String error = words.fixed(fit.rmseMillis(), 1);
    add(
        "reading.error",
        words.say(fit.isProvedOptimal() ? "reading.error.least" : "reading.error.value", error));
    if (!fit.rivals().isEmpty()) {
      add(
          "reading.rivals",
          fit.rivals().stream().limit(LISTED_RIVALS).map(words::rival).collect(joining(", ")));
    }
  }

  private void addRejectedFit(Fit fit) {
    addFilled(
        "reading.rejected", words.whole(fit.cycleLengthMillis()), words.fixed(fit.rmseMillis(), 1));
  }

  private void addCycle(String key, Fit fit) {
    double millis = fit.cycleLengthMillis();
    addFilled(key, words.whole(millis), words.whole(60_000 / millis));
  }

  private void addList(String key, List<String> items) {
    for (int item = 0; item < items.size(); item++) {
      addWrapped(padded(item == 0 ? words.say(key) : ""), items.get(item));
    }
  }

  private void addFilled(String key, Object... arguments) {
    add(key, words.say(key + ".value", arguments));
  }

  private void add(String key, String value) {
    addWrapped(padded(words.say(key)), value);
  }

  private static String padded(String label) {
    return label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length()));
  }

  private void addWrapped(String label, String text) {
    // Text that is quoted from a file must not steer a terminal.
    String printable = text.replaceAll("\\p{Cc}+", " ").strip();
    StringBuilder line = new StringBuilder(label);
    for (String word : printable.split(" ", -1)) {
      if (line.length() > label.length() && line.length() + word.length() > LINE_WIDTH) {
        lines.add(line.toString().stripTrailing());
        line = new StringBuilder(" ".repeat(label.length()));
      }
      line.append(word).append(' ');
    }
    lines.add(line.toString().stripTrailing());
  }

  /** Returns the first beats by their numbers from 1. */
  private String listed(int[] indices) {
    String first =
        Arrays.stream(indices)
            .limit(LISTED_BEATS)
            .mapToObj(index -> String.valueOf(index + 1))
            .collect(joining(", "));
    int more = indices.length - LISTED_BEATS;
    return more > 0 ? words.say("reading.more", first, more) : first;
  }
}
