package io.github.heatecg.core.internal.evidence;

import java.util.ArrayList;
import java.util.List;

/** Arithmetic on weights over whole cycle lengths, 1 ms apart. */
public final class CycleGrid {
  /** Cycle lengths within this distance of each other count as the same answer. */
  private static final int SAME_ANSWER_MILLIS = 5;

  private CycleGrid() {}

  /** Returns the weights scaled to sum to 1. */
  public static double[] normalized(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double[] probabilities = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      probabilities[i] = weights[i] / total;
    }
    return probabilities;
  }

  /** Adds weights, times a factor, to a sum. */
  public static void add(double[] sum, double[] weights, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * weights[i];
    }
  }

  /** Returns the weight of the cycle lengths that are the same answer as the given one. */
  public static double massNear(double[] weights, int index) {
    double mass = 0;
    int last = Math.min(weights.length - 1, index + SAME_ANSWER_MILLIS);
    for (int i = Math.max(0, index - SAME_ANSWER_MILLIS); i <= last; i++) {
      mass += weights[i];
    }
    return mass;
  }

  /** Returns the index of the answer that is most probably right. */
  public static int peak(double[] weights) {
    int peak = 0;
    double best = 0;
    for (int i = 0; i < weights.length; i++) {
      // Counting the centre again puts the answer in the middle of a narrow peak.
      double merit = massNear(weights, i) + weights[i];
      if (merit > best) {
        best = merit;
        peak = i;
      }
    }
    return peak;
  }

  /** Returns up to {@code count} distinct answers, best first. Later ones have {@code minMass}. */
  public static List<Integer> peaks(double[] probabilities, int count, double minMass) {
    double[] rest = probabilities.clone();
    List<Integer> peaks = new ArrayList<>();
    while (peaks.size() < count) {
      int peak = peak(rest);
      if (!peaks.isEmpty() && massNear(rest, peak) < minMass) {
        break;
      }
      peaks.add(peak);
      for (int i = 0; i < rest.length; i++) {
        rest[i] = Math.abs(i - peak) <= 3 * SAME_ANSWER_MILLIS ? 0 : rest[i];
      }
    }
    return peaks;
  }
}
