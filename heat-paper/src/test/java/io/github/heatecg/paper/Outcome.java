package io.github.heatecg.paper;

import io.github.heatecg.api.Beats;
import java.util.Arrays;

/**
 * Beats that were read, against reference intervals whose first beat may lie anywhere.
 *
 * @param wrong beats missed outside any gap, and false ones, between the first and last in common
 * @param leftOut reference beats that lie in a gap, or before the first beat read or after the last
 * @param rmsMillis the error of the intervals whose beats were both found
 */
record Outcome(int wrong, int leftOut, double rmsMillis) {
  private static final double SAME_BEAT_MILLIS = 75;

  static Outcome of(Beats beats, double[] rrMillis) {
    double[] times = beats.timesMillis();
    double[] reference = aligned(rrMillis, times);
    int wrong = 0;
    int leftOut = 0;
    for (double time : reference) {
      if (Math.abs(error(time, times)) > SAME_BEAT_MILLIS) {
        boolean isClaimed =
            time > times[0]
                && time < times[times.length - 1]
                && beats.gaps().stream()
                    .noneMatch(
                        gap ->
                            time > gap.startMillis() - SAME_BEAT_MILLIS
                                && time < gap.endMillis() + SAME_BEAT_MILLIS);
        wrong += isClaimed ? 1 : 0;
        leftOut += isClaimed ? 0 : 1;
      }
    }
    for (double time : times) {
      boolean isCovered = time > reference[0] && time < reference[rrMillis.length];
      wrong += isCovered && Math.abs(error(time, reference)) > SAME_BEAT_MILLIS ? 1 : 0;
    }
    double squares = 0;
    int count = 0;
    for (int i = 0; i < rrMillis.length; i++) {
      double first = error(reference[i], times);
      double second = error(reference[i + 1], times);
      if (Math.max(Math.abs(first), Math.abs(second)) <= SAME_BEAT_MILLIS) {
        squares += (second - first) * (second - first);
        count++;
      }
    }
    return new Outcome(wrong, leftOut, Math.sqrt(squares / count));
  }

  boolean isComplete() {
    return wrong == 0 && leftOut == 0;
  }

  private static double[] aligned(double[] rrMillis, double[] times) {
    double[] reference = new double[rrMillis.length + 1];
    for (int i = 0; i < rrMillis.length; i++) {
      reference[i + 1] = reference[i] + rrMillis[i];
    }
    double[] best = reference;
    double least = Double.POSITIVE_INFINITY;
    for (double time : times) {
      for (double anchor : reference) {
        double[] shifted = Arrays.stream(reference).map(t -> t + time - anchor).toArray();
        double cost =
            Arrays.stream(shifted)
                .map(t -> Math.min(SAME_BEAT_MILLIS, Math.abs(error(t, times))))
                .sum();
        if (cost < least) {
          least = cost;
          best = shifted;
        }
      }
    }
    return best;
  }

  private static double error(double time, double[] others) {
    double error = Double.POSITIVE_INFINITY;
    for (double other : others) {
      error = Math.abs(other - time) < Math.abs(error) ? other - time : error;
    }
    return error;
  }
}
