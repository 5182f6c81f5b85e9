package io.github.heatecg.models;

import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.api.RrSequence;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drives a model with regular atrial beats. */
final class Pacing {
  private Pacing() {}

  static Ladder ladder(ConductionModel model, double cycleLength, int atrialBeats) {
    return model.conduct(
        IntStream.range(0, atrialBeats).mapToDouble(i -> i * cycleLength).toArray());
  }

  static RrSequence intervals(ConductionModel model, double cycleLength, int atrialBeats) {
    return RrSequence.ofBeatTimesMillis(
        ladder(model, cycleLength, atrialBeats).ventricularTimesMillis());
  }

  /** Returns each atrial beat's delay on the first level, or NaN. */
  static double[] delays(ConductionModel model, double cycleLength, int atrialBeats) {
    double[] exits = ladder(model, cycleLength, atrialBeats).exitTimesMillis(0);
    Arrays.setAll(exits, beat -> exits[beat] - beat * cycleLength);
    return exits;
  }

  /** Returns "x" for each conducted beat and "." for each blocked one. */
  static String pattern(ConductionModel model, double cycleLength, int atrialBeats) {
    return Arrays.stream(delays(model, cycleLength, atrialBeats))
        .mapToObj(delay -> Double.isNaN(delay) ? "." : "x")
        .collect(Collectors.joining());
  }

  static double[] differences(double[] values) {
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
  }
}
