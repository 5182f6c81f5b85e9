package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A place where the shape of a train's beeps was found.
 *
 * @param gain its amplitude as a share of the typical beep's, at its clearest partial
 * @param leastGain the same at its weakest partial
 * @param likeness how well its shape agrees with the typical one, up to 1
 */
record Beep(
    double timeMillis,
    double errorMillis,
    double hertz,
    double gain,
    double leastGain,
    double likeness) {
  private static final int NEIGHBOURS = 3;

  static double[] values(List<Beep> beeps, ToDoubleFunction<Beep> value) {
    return beeps.stream().mapToDouble(value).toArray();
  }

  /** Returns a beep with the few before and after it. */
  static List<Beep> around(List<Beep> beeps, int index) {
    return beeps.subList(
        Math.max(0, index - NEIGHBOURS), Math.min(beeps.size(), index + NEIGHBOURS + 1));
  }

  /** Returns the gain around a beep, leaning to the louder ones, since the others may be echoes. */
  static double typicalGain(List<Beep> beeps, int index) {
    return Series.quantile(values(around(beeps, index), Beep::gain), 0.6);
  }

  /** Ranks beeps that are too close together to be both true. */
  double conviction() {
    return likeness
        * Math.sqrt(Math.min(1, Math.max(0, leastGain) + gain / 2))
        / (1 + errorMillis / 10);
  }
}
