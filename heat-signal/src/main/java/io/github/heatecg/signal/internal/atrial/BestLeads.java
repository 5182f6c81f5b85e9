package io.github.heatecg.signal.internal.atrial;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Atrial waves are plain in a few leads only, and which ones differs from patient to patient. */
final class BestLeads {
  private BestLeads() {}

  /** Returns the mean of a measure over the third of the leads in which it is highest. */
  static double mean(int leadCount, IntToDoubleFunction measure) {
    double[] values = new double[leadCount];
    Arrays.setAll(values, measure);
    Arrays.sort(values);
    int best = (leadCount + 2) / 3;
    double sum = 0;
    for (int lead = leadCount - best; lead < leadCount; lead++) {
      sum += values[lead];
    }
    return sum / best;
  }
}
