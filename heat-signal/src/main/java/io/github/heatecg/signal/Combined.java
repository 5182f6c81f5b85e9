package io.github.heatecg.signal;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.signal.internal.rhythm.CombinedVerdict;
import io.github.heatecg.signal.internal.rhythm.Observation;
import io.github.heatecg.signal.internal.rhythm.Weights;
import io.github.heatecg.signal.internal.rhythm.Windows;
import java.util.List;
import java.util.Objects;

/**
 * Joins what RR intervals say with what the atrial waves show. It is the best method for an ECG, of
 * one lead or many, and finds the beats itself if the recording has none.
 *
 * <p>P waves settle sinus rhythm against flutter with a fixed ratio. Where flutter waves are plain,
 * their cycle length is passed to the RR method and returned as the measurement {@code
 * fWaveCycleMs}. The score is the log odds of flutter against fibrillation at an even prior.
 *
 * <p>The weights were fitted for the {@code evidence} method, and a prior set on that method
 * carries over to the probability. Any other RR method counts by its flutter probability.
 *
 * <p>It is immutable, and thread-safe if the RR method is.
 */
public final class Combined implements Discriminator {
  private final Discriminator rrMethod;
  private final boolean fallsBack;

  private Combined(Discriminator rrMethod, boolean fallsBack) {
    this.rrMethod = Objects.requireNonNull(rrMethod, "rrMethod");
    this.fallsBack = fallsBack;
    if (rrMethod.needsWaveform()) {
      throw new IllegalArgumentException(
          "rrMethod must work on RR intervals alone, and " + rrMethod.name() + " does not");
    }
  }

  /**
   * Returns the method named {@code combined}, which refuses a recording without a usable waveform.
   *
   * @param rrMethod what judges the intervals, as a rule {@code Heat.withDefaults()}
   * @return the method
   */
  public static Combined of(Discriminator rrMethod) {
    return new Combined(rrMethod, false);
  }

  /**
   * Returns the method named {@code auto}. It gives the analysis of {@code combined} where there is
   * a usable waveform and else that of the RR method; {@link Analysis#method()} says which.
   *
   * @param rrMethod what judges the intervals, as a rule {@code Heat.withDefaults()}
   * @return the method
   */
  public static Combined auto(Discriminator rrMethod) {
    return new Combined(rrMethod, true);
  }

  @Override
  public String name() {
    return fallsBack ? "auto" : "combined";
  }

  @Override
  public boolean needsWaveform() {
    return !fallsBack;
  }

  @Override
  public Analysis analyze(Recording recording) {
    if (fallsBack && recording.ecg().isEmpty()) {
      return rrMethod.analyze(recording);
    }
    Recording annotated = BeatDetector.withDefaults().annotate(recording);
    Windows windows;
    try {
      windows = Windows.of(annotated, "combined");
    } catch (InputException unusable) {
      if (!fallsBack || annotated.beats().orElseThrow().size() == 0) {
        throw unusable;
      }
      String warning = "Only the RR intervals were used (" + unusable.getMessage() + ").";
      return rrMethod.analyze(annotated.plusWarnings(List.of(warning)));
    }
    return CombinedVerdict.of(
        "combined", Observation.of(annotated, windows, rrMethod), Weights.fitted());
  }

  @Override
  public String toString() {
    return name() + ", with " + rrMethod;
  }
}
