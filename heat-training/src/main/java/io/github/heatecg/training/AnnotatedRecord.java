package io.github.heatecg.training;

import com.google.common.collect.ImmutableSortedSet;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.RecordingReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;

/**
 * A Holter record with its reference rhythms.
 *
 * @param stretches the rhythms in order, each labelled as in the corpus
 * @param prematureMillis the times of the beats that are marked as premature
 */
record AnnotatedRecord(
    String source,
    String patient,
    Recording recording,
    List<Labelled> stretches,
    NavigableSet<Double> prematureMillis) {
  /** A stretch of one rhythm. */
  record Labelled(TimeSpan span, String label) {}

  /** Sinus rhythm: plain, slow, pre-excited, or with bigeminy or trigeminy. */
  private static final Set<String> SINUS_RHYTHMS = Set.of("N", "SBR", "PREX", "B", "T", "AB");

  private static final String PREMATURE_SYMBOLS = "AaJSVF";

  /** Reads each record of {@code mitdb}, {@code afdb}, {@code ltafdb} or {@code nsr2db}. */
  static List<AnnotatedRecord> of(String source) {
    return Corpus.holterFiles(source).stream().map(file -> read(source, file)).toList();
  }

  Beats beats() {
    return recording.beats().orElseThrow();
  }

  /** Returns the label of a span that lies within a stretch of the given one. */
  String label(String stretchLabel, double fromMillis, double toMillis) {
    boolean ectopy =
        stretchLabel.equals(Corpus.SINUS)
            && !prematureMillis.subSet(fromMillis, false, toMillis, false).isEmpty();
    return ectopy ? Corpus.ECTOPY : stretchLabel;
  }

  private static AnnotatedRecord read(String source, Path file) {
    RecordingReader reader = RecordingReader.withDefaults();
    Recording recording = reader.read(file);
    Beats beats = recording.beats().orElseThrow();
    double endMillis = beats.timeMillis(beats.size() - 1);
    String patient = Corpus.holterPatient(source, file);
    if (source.equals("nsr2db")) {
      Labelled day = new Labelled(new TimeSpan(0, endMillis), Truth.HEALTHY);
      return new AnnotatedRecord(source, patient, recording, List.of(day), ImmutableSortedSet.of());
    }
    List<Annotation> annotations =
        reader.readAnnotations(Path.of(file.toString().replace(".qrs", ".atr")));
    List<Labelled> stretches = new ArrayList<>();
    String label = "";
    double start = 0;
    for (Annotation annotation : annotations) {
      String next = annotation.rhythm().map(rhythm -> label(source, rhythm)).orElse(label);
      if (!next.equals(label) && annotation.timeMillis() < endMillis) {
        if (!label.isEmpty() && annotation.timeMillis() > start) {
          stretches.add(new Labelled(new TimeSpan(start, annotation.timeMillis()), label));
        }
        label = next;
        start = annotation.timeMillis();
      }
    }
    stretches.add(new Labelled(new TimeSpan(start, endMillis), label));
    NavigableSet<Double> premature =
        annotations.stream()
            .filter(beat -> beat.isBeat() && PREMATURE_SYMBOLS.contains(beat.symbol()))
            .map(Annotation::timeMillis)
            .collect(ImmutableSortedSet.toImmutableSortedSet(Double::compare));
    return new AnnotatedRecord(source, patient, recording, stretches, premature);
  }

  private static String label(String source, String rhythm) {
    if (rhythm.equals(Corpus.FLUTTER) || rhythm.equals(Corpus.FIBRILLATION)) {
      return rhythm;
    }
    // In afdb, N stands for every other rhythm, and its beats are not classified.
    boolean sinus = SINUS_RHYTHMS.contains(rhythm) && !source.equals("afdb");
    return sinus ? Corpus.SINUS : "OTHER";
  }
}
