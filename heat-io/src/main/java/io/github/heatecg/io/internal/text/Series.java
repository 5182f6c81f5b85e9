package io.github.heatecg.io.internal.text;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** What a run of numbers looks like. */
final class Series {
  /** The share of a series that must agree, which leaves room for artefacts and typing errors. */
  static final double NEARLY_ALL = 0.8;

  /**
   * The median interval of a heart: from the fastest flutter, conducted 1:1, to 15 beats a minute.
   */
  private static final double SHORTEST_USUAL_MILLIS = 188;

  private static final double LONGEST_USUAL_MILLIS = 4000;

  private static final double WIDEST_RATIO = 3;
  private static final int FEWEST_WAVEFORM_SAMPLES = 100;

  /**
   * The bounds of {@link #looksLikeWaveform}, which no RR list in the MIT-BIH databases crosses.
   */
  private static final int FEWEST_RAW_SAMPLES = 800;

  private static final double SPIKY_KURTOSIS = 4;
  private static final double SMOOTH_CORRELATION = 0.3;
  private static final double QUIET_STEP = 0.015;

  private Series() {}

  static boolean isUsualInterval(double millis) {
    return millis >= SHORTEST_USUAL_MILLIS && millis <= LONGEST_USUAL_MILLIS;
  }

  /** Returns the milliseconds in the one unit, ms or s, that makes this a usual interval. */
  static OptionalDouble unitOfInterval(double typical) {
    return Arrays.stream(new double[] {1, 1000})
        .filter(millis -> isUsualInterval(typical * millis))
        .findFirst();
  }

  /** Returns whether two positive values could be intervals of one heart. */
  static boolean isAlike(double value, double other) {
    return value > other / WIDEST_RATIO && value < other * WIDEST_RATIO;
  }

  static double[] finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  /** Returns the differences between successive finite values. */
  static double[] steps(double[] values) {
    double[] finite = finite(values);
    return IntStream.range(1, finite.length).mapToDouble(i -> finite[i] - finite[i - 1]).toArray();
  }

  /** Returns the value below which this share of the finite values lies, or NaN without any. */
  static double quantile(double[] values, double share) {
    double[] sorted = finite(values);
    Arrays.sort(sorted);
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
  }

  static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** Returns the share of the values that pass a test, or 0 if there are none. */
  static double fraction(double[] values, DoublePredicate test) {
    return (double) Arrays.stream(values).filter(test).count() / Math.max(1, values.length);
  }

  static boolean isWhole(double[] values) {
    return Arrays.stream(finite(values)).allMatch(value -> value == Math.rint(value));
  }

  /** Returns whether the values number their rows, perhaps starting over at 0 now and then. */
  static boolean isCounter(double[] values) {
    double[] finite = finite(values);
    return values.length > 2
        && isWhole(values)
        && fraction(steps(values), step -> step == 1) >= NEARLY_ALL
        && IntStream.range(1, finite.length)
            .allMatch(i -> finite[i] == finite[i - 1] + 1 || finite[i] == 0);
  }

  /** Returns whether the values rise as a clock ticks, and more evenly than a heart beats. */
  static boolean isEvenlySpaced(double[] values) {
    double[] steps = steps(values);
    double typical = median(steps);
    return fraction(steps, step -> Math.abs(step - typical) < typical / 200) >= NEARLY_ALL;
  }

  static boolean isRising(double[] values) {
    return fraction(steps(values), step -> step > 0) >= NEARLY_ALL;
  }

  /** Returns whether the values could be a heart's intervals, in milliseconds or in seconds. */
  static boolean looksLikeIntervals(double[] values) {
    double typical = median(values);
    return unitOfInterval(typical).isPresent()
        && fraction(finite(values), value -> isAlike(value, typical)) >= NEARLY_ALL;
  }

  /**
   * Returns whether the values could only be an ECG. Raw samples round 1000 are the size of RR
   * intervals, but in an ECG the few large steps, those of the QRS, come in smooth runs. Among
   * intervals a large step is followed by a step back, or, in deep breathing, all steps are large.
   */
  static boolean looksLikeWaveform(double[] values) {
    double[] steps = steps(values);
    if (steps.length < FEWEST_WAVEFORM_SAMPLES || isRising(values)) {
      return false;
    }
    if (fraction(values, value -> value < 0) > 1 - NEARLY_ALL) {
      return true;
    }
    double squares = 0;
    double fourthPowers = 0;
    double neighbourProducts = 0;
    for (int i = 1; i < steps.length; i++) {
      squares += steps[i] * steps[i];
      fourthPowers += Math.pow(steps[i], 4);
      neighbourProducts += steps[i] * steps[i - 1];
    }
    double kurtosis = fourthPowers * steps.length / (squares * squares);
    double typicalStep = median(Arrays.stream(steps).map(Math::abs).toArray());
    return steps.length >= FEWEST_RAW_SAMPLES
        && kurtosis > SPIKY_KURTOSIS
        && neighbourProducts / squares > SMOOTH_CORRELATION
        && (typicalStep < QUIET_STEP * median(values) || !looksLikeIntervals(values));
  }
}
