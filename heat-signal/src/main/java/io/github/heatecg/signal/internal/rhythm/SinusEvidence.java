package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;
import java.util.List;

/** How likely the windows of a recording are to show sinus rhythm, not flutter or fibrillation. */
final class SinusEvidence {
  /** A window is clearly one or the other beyond this probability. */
  private static final double CLEAR = 0.95;

  /** The rhythm changes if each kind clearly holds this share of the windows. */
  private static final double MIXED_SHARE = 0.2;

  private final double[] probabilities;
  private final boolean contested;

  SinusEvidence(List<Reading> readings, Weights weights) {
    probabilities = readings.stream().mapToDouble(reading -> of(reading, weights)).toArray();
    contested = Reading.mostly(readings, Reading::hasUnmistakableWaves);
  }

  /** Returns whether sinus rhythm is this probable, with no flutter waves to contest it. */
  boolean reaches(double probability) {
    return !contested && probability() >= probability;
  }

  /** Returns the probability in one window. */
  double probability(int window) {
    return probabilities[window];
  }

  /** Returns the probability in the typical window. */
  double probability() {
    return Series.median(probabilities);
  }

  /** Returns whether sinus rhythm and an arrhythmia both hold a good part of the recording. */
  boolean isMixed() {
    long sinus = Arrays.stream(probabilities).filter(p -> p >= CLEAR).count();
    long arrhythmia = Arrays.stream(probabilities).filter(p -> p <= 1 - CLEAR).count();
    return Math.min(sinus, arrhythmia) >= MIXED_SHARE * probabilities.length;
  }

  private static double of(Reading reading, Weights weights) {
    double flutterOdds = Math.exp(-Contrast.SINUS_OR_FLUTTER.logOdds(reading, weights));
    double fibrillationOdds = Math.exp(-Contrast.SINUS_OR_FIBRILLATION.logOdds(reading, weights));
    double probability = 1 / (1 + flutterOdds + fibrillationOdds);
    // A flutter wave at a constant delay before every beat passes for a P wave.
    return reading.fWaves().followedByBeats() ? Math.min(1 - CLEAR, probability) : probability;
  }
}
