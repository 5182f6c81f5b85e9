package io.github.heatecg.signal.internal.atrial;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;

/**
 * The RR intervals of a window, in brief. All but the first figure are shares of the mean interval.
 *
 * @param medianMillis the median interval
 * @param spread the standard deviation of the intervals between normal beats
 * @param unevenness the median change from one of them to the next
 */
public record Pulse(double medianMillis, double spread, double unevenness) {
  private static final int MIN_NORMAL_INTERVALS = 4;

  /** A pulse with less spread than this is not fibrillation. */
  private static final double EVEN_SPREAD = 0.04;

  /** Measures the intervals of a window. */
  public static Pulse of(EcgWindow window) {
    double[] normal = window.intervals(true);
    double[] intervals = normal.length >= MIN_NORMAL_INTERVALS ? normal : window.intervals(false);
    double mean = Series.mean(intervals);
    double[] deviations = Arrays.stream(intervals).map(interval -> interval - mean).toArray();
    return new Pulse(
        window.medianInterval() * EcgWindow.STEP_MILLIS,
        Math.sqrt(Series.dot(deviations, deviations) / intervals.length) / mean,
        medianStep(intervals) / mean);
  }

  /** Returns whether the pulse is too even for fibrillation. */
  public boolean isEven() {
    return spread < EVEN_SPREAD;
  }

  private static double medianStep(double[] values) {
    double[] steps = new double[values.length - 1];
    Arrays.setAll(steps, i -> Math.abs(values[i + 1] - values[i]));
    return Series.median(steps);
  }
}
