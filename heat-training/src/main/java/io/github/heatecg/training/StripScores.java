package io.github.heatecg.training;

import io.github.heatecg.eval.Scores;
import io.github.heatecg.training.Corpus.Strip;
import java.util.List;

/** Prepares scores for comparison within each source, each patient counting once. */
final class StripScores {
  private StripScores() {}

  static Scores of(List<Strip> strips, double[] scores) {
    boolean[] isFlutter = new boolean[strips.size()];
    for (int i = 0; i < isFlutter.length; i++) {
      isFlutter[i] = strips.get(i).is(Corpus.FLUTTER);
    }
    return Scores.higherMeansFlutter(scores, isFlutter)
        .withSources(strips.stream().map(Strip::source).toArray(String[]::new))
        .withPatients(strips.stream().map(Strip::patient).toArray(String[]::new))
        .weightedByPatient();
  }
}
