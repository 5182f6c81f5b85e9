package io.github.heatecg.training;

import static java.util.stream.Collectors.toSet;

import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.training.Corpus.Strip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Ten-second excerpts of the MIT-BIH records. The resting ECGs have no premature beats among their
 * sinus rhythms; these teach the models that such a rhythm is not fibrillation.
 */
final class HolterExcerpts {
  static final String SOURCE = "mitdb";

  private static final int EXCERPT_MILLIS = 10_000;
  private static final int EXCERPTS_PER_LABEL = 8;

  /** Sinus rhythm: plain, slow, pre-excited, or with bigeminy or trigeminy. */
  private static final Set<String> SINUS_RHYTHMS = Set.of("N", "SBR", "PREX", "B", "T", "AB");

  private static final String PREMATURE_SYMBOLS = "AaJSVF";

  private record Excerpt(int startMillis, RrSequence intervals) {}

  private HolterExcerpts() {}

  /** Measures excerpts spread evenly over each rhythm of each record. */
  static List<WaveformCase> cases() throws IOException {
    Set<String> dealt = Corpus.strips().stream().map(Strip::patient).collect(toSet());
    List<WaveformCase> cases = new ArrayList<>();
    for (Path annotations : annotationFiles()) {
      String name = annotations.getFileName().toString().replace(".atr", "");
      String patient = SOURCE + "-" + name;
      int fold = dealt.contains(patient) ? Folds.of(patient) : Integer.parseInt(name) % Folds.COUNT;
      Ecg ecg = RecordingReader.withDefaults().read(annotations).ecg().orElseThrow();
      excerptsByLabel(RecordingReader.withDefaults().readAnnotations(annotations))
          .forEach(
              (label, excerpts) -> {
                int count = Math.min(EXCERPTS_PER_LABEL, excerpts.size());
                for (int i = 0; i < count; i++) {
                  Excerpt excerpt = excerpts.get(i * excerpts.size() / count);
                  String id = patient + "-" + excerpt.startMillis();
                  Strip strip =
                      new Strip(id, SOURCE, patient, label, Double.NaN, excerpt.intervals());
                  Ecg piece = cut(ecg, excerpt.startMillis());
                  cases.addAll(
                      WaveformCase.of(strip, fold, piece, List.of(WaveformCase.ALL_LEADS, "II")));
                }
              });
    }
    return cases;
  }

  private static List<Path> annotationFiles() throws IOException {
    try (Stream<Path> files = Files.list(Corpus.path(SOURCE))) {
      return files.filter(file -> file.toString().endsWith(".atr")).sorted().toList();
    }
  }

  private static Map<String, List<Excerpt>> excerptsByLabel(List<Annotation> annotations) {
    Map<Integer, List<Annotation>> pieces = new TreeMap<>();
    for (Annotation annotation : annotations) {
      int start = EXCERPT_MILLIS * (int) (annotation.timeMillis() / EXCERPT_MILLIS);
      pieces.computeIfAbsent(start, key -> new ArrayList<>()).add(annotation);
    }
    double endMillis = annotations.get(annotations.size() - 1).timeMillis();
    Map<String, List<Excerpt>> byLabel = new TreeMap<>();
    String rhythm = "";
    for (Map.Entry<Integer, List<Annotation>> piece : pieces.entrySet()) {
      List<String> changes = piece.getValue().stream().flatMap(a -> a.rhythm().stream()).toList();
      List<Annotation> beats = piece.getValue().stream().filter(Annotation::isBeat).toList();
      boolean steady =
          changes.isEmpty()
              || (SINUS_RHYTHMS.contains(rhythm) && SINUS_RHYTHMS.containsAll(changes));
      Optional<String> label = label(rhythm, beats);
      if (steady && label.isPresent() && piece.getKey() + EXCERPT_MILLIS <= endMillis) {
        double[] times = beats.stream().mapToDouble(Annotation::timeMillis).toArray();
        byLabel
            .computeIfAbsent(label.get(), key -> new ArrayList<>())
            .add(new Excerpt(piece.getKey(), RrSequence.ofBeatTimesMillis(times)));
      }
      rhythm = changes.isEmpty() ? rhythm : changes.get(changes.size() - 1);
    }
    return byLabel;
  }

  private static Optional<String> label(String rhythm, List<Annotation> beats) {
    if (SINUS_RHYTHMS.contains(rhythm)) {
      boolean ectopy = beats.stream().anyMatch(beat -> PREMATURE_SYMBOLS.contains(beat.symbol()));
      return Optional.of(ectopy ? Corpus.ECTOPY : Corpus.SINUS);
    }
    return Optional.of(rhythm).filter(Set.of(Corpus.FLUTTER, Corpus.FIBRILLATION)::contains);
  }

  private static Ecg cut(Ecg ecg, int startMillis) {
    List<Lead> leads = new ArrayList<>();
    for (Lead lead : ecg.leads()) {
      double perMilli = lead.hertz() / 1000;
      double[] samples =
          lead.samples(
              Math.round(startMillis * perMilli), (int) Math.round(EXCERPT_MILLIS * perMilli));
      leads.add(Lead.ofMillivolts(lead.name(), lead.hertz(), samples));
    }
    return Ecg.of(leads);
  }
}
