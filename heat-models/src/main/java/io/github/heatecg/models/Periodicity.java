package io.github.heatecg.models;

import com.google.common.primitives.Doubles;
import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.models.internal.Analyses;
import io.github.heatecg.models.internal.Logistic;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The RR periodicity of Krummen et al., named "periodicity". Its score is the share of intervals
 * within 25 ms of 5/4, 4/3, 3/2 or a whole multiple of the shortest one. It needs 5 intervals, and
 * is a baseline: on irregular strips it is little better than chance.
 *
 * <p>The verdict is flutter if the probability, a logistic curve of the score, is at least 0.5.
 */
public final class Periodicity implements Discriminator {
  private static final double TOLERANCE_MILLIS = 25;
  private static final List<Double> BLOCK_RATIOS = List.of(5.0 / 4, 4.0 / 3, 3.0 / 2);

  /** Creates the method for {@link java.util.ServiceLoader}, as {@link #withDefaults()} does. */
  public Periodicity() {}

  /** Returns the method. */
  public static Periodicity withDefaults() {
    return new Periodicity();
  }

  @Override
  public String name() {
    return "periodicity";
  }

  @Override
  public Analysis analyze(Recording recording) {
    RrSequence strip = recording.intervals();
    double[] intervals = strip.intervalsMillis();
    double shortest = Doubles.min(intervals);
    long periodic = Arrays.stream(intervals).filter(rr -> isPeriodic(rr, shortest)).count();
    double share = (double) periodic / intervals.length;
    double cutoff = Logistic.PERIODICITY.midpoint();
    String reason =
        String.format(
            Locale.ROOT,
            "%d of %d intervals are multiples of the shortest; flutter is called from %.0f%% on.",
            periodic,
            intervals.length,
            100 * cutoff);
    return Analyses.start(name(), recording, strip)
        .verdictWithNote(
            share >= cutoff ? Verdict.ATRIAL_FLUTTER : Verdict.ATRIAL_FIBRILLATION,
            Note.of("PERIODIC_INTERVALS", reason)
                .with("periodicIntervals", (double) periodic)
                .with("intervals", intervals.length)
                .with("cutoffShare", cutoff))
        .score(share, Logistic.PERIODICITY.flutterProbability(share))
        .addMeasurement("shortestIntervalMillis", shortest)
        .build();
  }

  private static boolean isPeriodic(double interval, double shortest) {
    return isNear(interval, Math.rint(interval / shortest) * shortest)
        || BLOCK_RATIOS.stream().anyMatch(ratio -> isNear(interval, ratio * shortest));
  }

  /**
   * Rounds to a microsecond, so that intervals given in seconds meet the bound as those in ms do.
   */
  private static boolean isNear(double interval, double multiple) {
    return Math.rint(1000 * Math.abs(interval - multiple)) <= 1000 * TOLERANCE_MILLIS;
  }

  @Override
  public String toString() {
    return name();
  }
}
