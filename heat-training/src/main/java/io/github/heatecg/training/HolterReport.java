package io.github.heatecg.training;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.Heat;
import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.signal.BeatDetector;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * Prints how well the monitor's episodes match the reference rhythms of a source, by time. Each
 * record is followed by a fit that has not seen its patient. Time in no episode counts as not
 * called.
 */
final class HolterReport {
  /** One record's time in and out of a rhythm, and how much of each the monitor called so. */
  private record Agreement(double in, double calledIn, double out, double calledOut) {}

  private record Followed(Timeline reference, Timeline found) {}

  private static final int REPLICATES = 2000;

  private final String source;
  private final List<Followed> records = new ArrayList<>();

  /** Follows each record's file of the given ending: its beats, or a signal to find them in. */
  HolterReport(
      String source,
      String ending,
      List<Corpus.Strip> strips,
      Function<String, Heat> methodForPatient) {
    this.source = source;
    strips.stream()
        .filter(strip -> strip.source().equals(source))
        .map(Corpus.Strip::patient)
        .distinct()
        .filter(patient -> Files.exists(file(patient, ending)))
        .forEach(patient -> records.add(follow(patient, ending, methodForPatient.apply(patient))));
  }

  void print(PrintStream out) {
    out.println(source + ", " + records.size() + " records, by time:");
    print(
        out,
        "flutter or fibrillation",
        v -> v == Verdict.ATRIAL_FLUTTER || v == Verdict.ATRIAL_FIBRILLATION);
    print(out, "flutter", verdict -> verdict == Verdict.ATRIAL_FLUTTER);
  }

  private void print(PrintStream out, String name, Predicate<Verdict> rhythm) {
    List<Agreement> agreements = records.stream().map(record -> compare(record, rhythm)).toList();
    out.println(
        "  "
            + name
            + ": sensitivity "
            + withInterval(agreements, sum -> sum.calledIn() / sum.in())
            + ", specificity "
            + withInterval(agreements, sum -> 1 - sum.calledOut() / sum.out())
            + ", positive predictive value "
            + withInterval(agreements, sum -> sum.calledIn() / (sum.calledIn() + sum.calledOut())));
  }

  private Path file(String patient, String ending) {
    return Corpus.path(source + "/" + patient.substring(source.length() + 1) + ending);
  }

  private Followed follow(String patient, String ending, Heat heat) {
    RecordingReader reader = RecordingReader.withDefaults();
    Beats beats =
        BeatDetector.withDefaults()
            .annotate(reader.read(file(patient, ending)))
            .beats()
            .orElseThrow();
    List<Annotation> changes =
        reader.readAnnotations(file(patient, ".atr")).stream()
            .filter(annotation -> annotation.rhythm().isPresent())
            .toList();
    double lastBeat = beats.timeMillis(beats.size() - 1);
    List<Episode> reference = new ArrayList<>();
    for (int i = 0; i < changes.size() && changes.get(i).timeMillis() < lastBeat; i++) {
      double end = i + 1 < changes.size() ? changes.get(i + 1).timeMillis() : lastBeat;
      Verdict verdict =
          switch (changes.get(i).rhythm().orElseThrow()) {
            case Corpus.FLUTTER -> Verdict.ATRIAL_FLUTTER;
            case Corpus.FIBRILLATION -> Verdict.ATRIAL_FIBRILLATION;
            default -> Verdict.REGULAR;
          };
      reference.add(
          Episode.ofMillis(changes.get(i).timeMillis(), Math.min(end, lastBeat), verdict));
    }
    return new Followed(Timeline.of(reference), heat.timeline(beats));
  }

  private static Agreement compare(Followed record, Predicate<Verdict> rhythm) {
    List<Episode> called = select(record.found(), rhythm);
    List<Episode> in = select(record.reference(), rhythm);
    List<Episode> out = select(record.reference(), rhythm.negate());
    return new Agreement(
        overlap(in, in), overlap(in, called), overlap(out, out), overlap(out, called));
  }

  private static List<Episode> select(Timeline timeline, Predicate<Verdict> rhythm) {
    return timeline.episodes().stream().filter(episode -> rhythm.test(episode.verdict())).toList();
  }

  private static double overlap(List<Episode> these, List<Episode> those) {
    double millis = 0;
    for (Episode one : these) {
      for (Episode other : those) {
        double start = Math.max(one.startMillis(), other.startMillis());
        millis += Math.max(0, Math.min(one.endMillis(), other.endMillis()) - start);
      }
    }
    return millis;
  }

  /** Returns a share of the summed time, with a 95% interval from resampling the records. */
  private static String withInterval(
      List<Agreement> agreements, Function<Agreement, Double> share) {
    Random random = new Random(1);
    double[] replicates = new double[REPLICATES];
    Arrays.setAll(
        replicates,
        replicate ->
            share.apply(
                sum(
                    random
                        .ints(agreements.size(), 0, agreements.size())
                        .mapToObj(agreements::get)
                        .toList())));
    Percentile percentile = new Percentile();
    return String.format(
        Locale.ROOT,
        "%.1f%% (%.1f to %.1f)",
        100 * share.apply(sum(agreements)),
        100 * percentile.evaluate(replicates, 2.5),
        100 * percentile.evaluate(replicates, 97.5));
  }

  private static Agreement sum(List<Agreement> agreements) {
    return new Agreement(
        agreements.stream().mapToDouble(Agreement::in).sum(),
        agreements.stream().mapToDouble(Agreement::calledIn).sum(),
        agreements.stream().mapToDouble(Agreement::out).sum(),
        agreements.stream().mapToDouble(Agreement::calledOut).sum());
  }
}
