package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes late echoes: beeps that keep following louder ones after one and the same delay. */
final class Echoes {
  private static final double MAX_DELAY_MILLIS = 700;
  private static final double SAME_DELAY_MILLIS = 8;
  private static final double MAX_TYPICAL_GAIN = 0.72;
  private static final double MAX_GAIN = 0.9;
  private static final int MIN_ECHOES = 3;

  private record Pair(Beep later, double delayMillis, double gain) {}

  private Echoes() {}

  /** Takes and returns beeps in order of time. */
  static List<Beep> remove(List<Beep> beeps) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < beeps.size(); i++) {
      Beep later = beeps.get(i);
      for (int j = i - 1; j >= 0; j--) {
        double delay = later.timeMillis() - beeps.get(j).timeMillis();
        if (delay > MAX_DELAY_MILLIS) {
          break;
        }
        pairs.add(new Pair(later, delay, later.gain() / beeps.get(j).gain()));
      }
    }
    Set<Beep> echoes = new HashSet<>();
    for (double delay = 0; delay < MAX_DELAY_MILLIS; delay += SAME_DELAY_MILLIS / 2) {
      double middle = delay;
      List<Pair> alike =
          pairs.stream()
              .filter(p -> Math.abs(p.delayMillis() - middle) < SAME_DELAY_MILLIS)
              .toList();
      if (alike.size() >= Math.max(MIN_ECHOES, beeps.size() / 5)
          && Series.quantile(alike.stream().mapToDouble(Pair::gain).toArray(), 0.7)
              < MAX_TYPICAL_GAIN) {
        alike.stream().filter(p -> p.gain() < MAX_GAIN).forEach(p -> echoes.add(p.later()));
      }
    }
    return beeps.stream().filter(beep -> !echoes.contains(beep)).toList();
  }
}
