package io.github.heatecg.io.internal;

import io.github.heatecg.api.Beats;
import io.github.heatecg.io.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the beats out of a file's annotations. */
public final class AnnotatedBeats {
  private AnnotatedBeats() {}

  /** Returns the beats in order. A beat that is marked on several channels counts once. */
  public static Beats of(List<Annotation> annotations) {
    List<Annotation> beats = new ArrayList<>();
    annotations.stream()
        .filter(Annotation::isBeat)
        .sorted(Comparator.comparingDouble(Annotation::timeMillis))
        .forEachOrdered(
            beat -> {
              if (beats.isEmpty() || beats.get(beats.size() - 1).timeMillis() < beat.timeMillis()) {
                beats.add(beat);
              }
            });
    return Beats.ofTimesMillis(beats.stream().mapToDouble(Annotation::timeMillis).toArray())
        .withVentricularBeats(
            IntStream.range(0, beats.size())
                .filter(beat -> beats.get(beat).isVentricularBeat())
                .toArray());
  }
}
