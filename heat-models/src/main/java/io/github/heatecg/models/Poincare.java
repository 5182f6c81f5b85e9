package io.github.heatecg.models;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.models.internal.Analyses;
import io.github.heatecg.models.internal.Logistic;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The shape of the Poincare plot, each interval against the one before, named "poincare". Flutter
 * gathers its points in islands, and fibrillation spreads them in a fan.
 *
 * <p>Esperer et al. judged day-long plots by eye. This method measures the same thing as the share
 * of pairs of points that nearly coincide; the score is its logarithm. It needs 5 intervals, and
 * also reports the plot's usual width and length as {@code sd1Millis} and {@code sd2Millis}.
 *
 * <p>The score is {@code ln(0.01 + share)}. A pair counts with a Gaussian weight whose radius is 4%
 * of the mean interval, and points are paired within 64 beats. The verdict is flutter if the
 * probability, a logistic curve of the score, is at least 0.5.
 */
public final class Poincare implements Discriminator {
  /** The radius of an island, as a share of the mean interval: 24 ms at 100 beats a minute. */
  private static final double ISLAND_RADIUS = 0.04;

  /** Points are paired within so many beats, which keeps long recordings linear in time. */
  private static final int NEIGHBOURS = 64;

  /** Keeps the logarithm finite: about one pair in a strip of 16 intervals. */
  private static final double LEAST_SHARE = 0.01;

  /** Creates the method for {@link java.util.ServiceLoader}, as {@link #withDefaults()} does. */
  public Poincare() {}

  /** Returns the method. */
  public static Poincare withDefaults() {
    return new Poincare();
  }

  @Override
  public String name() {
    return "poincare";
  }

  @Override
  public Analysis analyze(Recording recording) {
    RrSequence strip = recording.intervals();
    Analysis.Builder analysis = Analyses.start(name(), recording, strip);
    double[] rr = strip.intervalsMillis();
    double share = coincidentShare(rr, ISLAND_RADIUS * strip.meanMillis());
    double score = StrictMath.log(LEAST_SHARE + share);
    boolean islands = score >= Logistic.POINCARE.midpoint();
    String reason =
        String.format(
            Locale.ROOT,
            "The Poincare plot forms %s: %.0f%% of its pairs of points nearly coincide.",
            islands ? "islands" : "a fan",
            100 * share);
    return analysis
        .verdictWithNote(
            islands ? Verdict.ATRIAL_FLUTTER : Verdict.ATRIAL_FIBRILLATION,
            Note.of(islands ? "POINCARE_ISLANDS" : "POINCARE_FAN", reason)
                .with("coincidentShare", share))
        .score(score, Logistic.POINCARE.flutterProbability(score))
        .addMeasurement("coincidentShare", share)
        .addMeasurement("sd1Millis", spread(rr.length - 1, i -> (rr[i + 1] - rr[i]) / Math.sqrt(2)))
        .addMeasurement("sd2Millis", spread(rr.length - 1, i -> (rr[i + 1] + rr[i]) / Math.sqrt(2)))
        .build();
  }

  /** A Gaussian weight on the distance, unlike a hard radius, leaves few ties on short strips. */
  private static double coincidentShare(double[] rr, double radius) {
    int points = rr.length - 1;
    double coincident = 0;
    long pairs = 0;
    for (int point = 1; point < points; point++) {
      for (int earlier = Math.max(0, point - NEIGHBOURS); earlier < point; earlier++) {
        double across = (rr[point] - rr[earlier]) / radius;
        double up = (rr[point + 1] - rr[earlier + 1]) / radius;
        coincident += StrictMath.exp(-(across * across + up * up) / 2);
        pairs++;
      }
    }
    return coincident / pairs;
  }

  private static double spread(int points, IntToDoubleFunction coordinate) {
    double mean = IntStream.range(0, points).mapToDouble(coordinate).sum() / points;
    return Math.sqrt(
        IntStream.range(0, points).mapToDouble(coordinate).map(x -> (x - mean) * (x - mean)).sum()
            / points);
  }

  @Override
  public String toString() {
    return name();
  }
}
