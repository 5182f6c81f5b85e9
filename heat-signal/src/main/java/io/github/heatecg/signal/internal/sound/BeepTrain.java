package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** All the beeps in a sound that have the shape of a chain's tones. */
final class BeepTrain {
  /** A longer silence is more often a lost signal than a pause of the heart. */
  static final double MAX_INTERVAL_MILLIS = 3000;

  private static final double MIN_LIKENESS = 0.5;

  /** Shares of the typical likeness: for a tone of the chain, and for one that it did not have. */
  private static final double KNOWN_LIKENESS_SHARE = 0.6;

  private static final double NEW_LIKENESS_SHARE = 0.8;

  /** A beep may be this many times louder or softer than those around it. */
  private static final double MAX_GAIN_FACTOR = 3;

  private static final int NEIGHBOURS = 3;

  /** Sound of this share of a beep's loudness, at all its partials, could hide one. */
  private static final double HIDING_SHARE = 0.6;

  private final BeepShape shape;
  private final List<Beep> beeps;

  private BeepTrain(BeepShape shape, List<Beep> beeps) {
    this.shape = shape;
    this.beeps = beeps;
  }

  static BeepTrain find(Sound sound, List<Tone> chain, List<Tone> allTones) {
    BeepShape shape = BeepShape.learn(sound, chain, allTones);
    // A beep that was under way when the recording began has no onset to time.
    int earliest = Partial.SEARCH_MILLIS;
    int latest = (int) sound.durationMillis() - Partial.MARGIN_MILLIS;
    List<Beep> known = chain.stream().map(tone -> bestNear(tone, shape)).toList();
    double typical = Series.median(values(known, Beep::likeness));
    List<Beep> candidates = new ArrayList<>();
    for (int i = 0; i < chain.size() && typical > MIN_LIKENESS; i++) {
      BeepSearch.checkInterrupt();
      double gain = Series.quantile(values(around(known, i), Beep::gain), 0.6);
      int from = i == 0 ? earliest : chain.get(i - 1).startMillis();
      int to = i + 1 == chain.size() ? latest : chain.get(i + 1).startMillis();
      List<Beep> found = scan(shape, chain.get(i).hertz(), from, to, NEW_LIKENESS_SHARE * typical);
      if (known.get(i).likeness() > KNOWN_LIKENESS_SHARE * typical) {
        found.add(known.get(i));
      }
      found.stream()
          .filter(beep -> Math.abs(Math.log(beep.gain() / gain)) < Math.log(MAX_GAIN_FACTOR))
          .filter(beep -> beep.timeMillis() >= earliest)
          .forEach(candidates::add);
    }
    return new BeepTrain(shape, Echoes.remove(strongest(candidates)));
  }

  private static Beep bestNear(Tone tone, BeepShape shape) {
    int from = tone.startMillis() - Tone.TOGETHER_MILLIS;
    int to = tone.startMillis() + Tone.TOGETHER_MILLIS;
    BeepShape.Stretch stretch = shape.listen(tone.hertz(), from, to);
    double[] likenesses = likenesses(stretch, from, to);
    return stretch.beep(from + Series.argMax(likenesses, 0, likenesses.length));
  }

  private static List<Beep> scan(
      BeepShape shape, double hertz, int from, int to, double minLikeness) {
    BeepShape.Stretch stretch = shape.listen(hertz, from, to);
    double[] likenesses = likenesses(stretch, from, to);
    List<Beep> found = new ArrayList<>();
    for (int i = 1; i + 1 < likenesses.length; i++) {
      if (likenesses[i] > Math.max(minLikeness, likenesses[i - 1])
          && likenesses[i] >= likenesses[i + 1]
          && stretch.hasAllPartials(from + i, stretch.match(from + i).gain())) {
        found.add(stretch.beep(from + i));
      }
    }
    return found;
  }

  private static double[] likenesses(BeepShape.Stretch stretch, int from, int to) {
    return IntStream.rangeClosed(from, to).mapToDouble(t -> stretch.match(t).likeness()).toArray();
  }

  /** Keeps, of candidates that are too close for two heartbeats, the most convincing. */
  private static List<Beep> strongest(List<Beep> candidates) {
    candidates.sort(
        Comparator.comparingDouble(beep -> -beep.likeness() * Math.sqrt(Math.min(1, beep.gain()))));
    NavigableMap<Double, Beep> kept = new TreeMap<>();
    for (Beep beep : candidates) {
      double time = beep.timeMillis();
      if (kept.subMap(time - Tone.MIN_INTERVAL_MILLIS, time + Tone.MIN_INTERVAL_MILLIS).isEmpty()) {
        kept.put(time, beep);
      }
    }
    return List.copyOf(kept.values());
  }

  private static <T> List<T> around(List<T> all, int index) {
    return all.subList(
        Math.max(0, index - NEIGHBOURS), Math.min(all.size(), index + NEIGHBOURS + 1));
  }

  private static double[] values(List<Beep> beeps, ToDoubleFunction<Beep> value) {
    return beeps.stream().mapToDouble(value).toArray();
  }

  int size() {
    return beeps.size();
  }

  /** Returns one figure of each beep, in order of time. */
  double[] values(ToDoubleFunction<Beep> value) {
    return values(beeps, value);
  }

  double[] intervalsMillis() {
    double[] intervals = new double[Math.max(0, size() - 1)];
    Arrays.setAll(intervals, i -> beeps.get(i + 1).timeMillis() - beeps.get(i).timeMillis());
    return intervals;
  }

  /**
   * Returns the intervals that may hold a beep that was not heard. They must not pass for RR
   * intervals: one of double length is just what flutter with a changing block looks like.
   */
  List<TimeSpan> gaps() {
    double[] intervals = intervalsMillis();
    int shortest = (int) Math.max(Tone.MIN_INTERVAL_MILLIS, 0.8 * Series.quantile(intervals, 0.1));
    List<TimeSpan> gaps = new ArrayList<>();
    for (int i = 0; i < intervals.length; i++) {
      Beep before = beeps.get(i);
      Beep after = beeps.get(i + 1);
      int from =
          (int) before.timeMillis()
              + Math.max(shortest, shape.durationMillis() + Partial.MARGIN_MILLIS);
      int to = (int) after.timeMillis() - shortest;
      double gain = Series.median(values(around(beeps, i), Beep::gain));
      if (intervals[i] > MAX_INTERVAL_MILLIS
          || couldHide(before.hertz(), gain, from, to)
          || couldHide(after.hertz(), gain, from, to)) {
        gaps.add(new TimeSpan(before.timeMillis() + 1, after.timeMillis() - 1));
      }
    }
    return gaps;
  }

  private boolean couldHide(double hertz, double gain, int from, int to) {
    if (from > to) {
      return false;
    }
    BeepShape.Stretch stretch = shape.listen(hertz, from, to);
    return IntStream.rangeClosed(from, to).anyMatch(t -> stretch.loudness(t) > HIDING_SHARE * gain);
  }
}
