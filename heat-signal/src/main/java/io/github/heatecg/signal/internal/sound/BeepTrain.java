package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All the beeps in a sound that have the shape of a chain's tones. */
final class BeepTrain {
  /** The median likeness of beeps in loud noise. Syllables can reach it too. */
  static final double MIN_TYPICAL_LIKENESS = 0.7;

  /** Syllables and bursts of noise stay below this, unless they are too brief to have a shape. */
  private static final double CLEAR_LIKENESS = 0.86;

  private static final int MAX_SHAPELESS_MILLIS = 40;
  private static final double FLAWLESS_LIKENESS = 0.95;

  /** A longer silence is more often a lost signal than a pause of the heart. */
  private static final double MAX_INTERVAL_MILLIS = 3000;

  /** Sound of this share of a beep's loudness, at all its partials, could hide one. */
  private static final double HIDING_SHARE = 0.6;

  /** A room can all but cancel a beep at one pitch and not at the next. */
  private static final double FADING_AT_NEW_PITCH = 0.4;

  private final BeepShape shape;
  private final List<Tone> chain;
  private final List<Beep> beeps;
  private final int sureBeeps;

  private BeepTrain(BeepShape shape, List<Tone> chain, List<Beep> beeps, int sureBeeps) {
    this.chain = chain;
    this.shape = shape;
    this.beeps = beeps;
    this.sureBeeps = sureBeeps;
  }

  static BeepTrain find(Sound sound, List<Tone> chain, List<Tone> allTones) {
    BeepShape shape = BeepShape.learn(sound, chain, allTones);
    BeepCandidates candidates = BeepCandidates.find(sound, shape, chain, allTones);
    // Echoes go first, or one just before a beep could take its place.
    List<Beep> direct =
        Echoes.remove(fillIn(List.of(), candidates.sure(), Tone.MIN_INTERVAL_MILLIS / 2.0));
    List<Beep> sure = fillIn(List.of(), direct, Tone.MIN_INTERVAL_MILLIS);
    NavigableMap<Double, Beep> sureByTime = byTime(sure);
    List<Beep> likely =
        candidates.doubtful().stream().filter(beep -> fitsIn(beep, sureByTime)).toList();
    List<Beep> all = Echoes.remove(fillIn(sure, likely, shortIntervalMillis(sure)));
    return new BeepTrain(shape, chain, all, sure.size());
  }

  private static NavigableMap<Double, Beep> byTime(List<Beep> beeps) {
    NavigableMap<Double, Beep> byTime = new TreeMap<>();
    beeps.forEach(beep -> byTime.put(beep.timeMillis(), beep));
    return byTime;
  }

  /**
   * Returns whether a doubtful beep has the pitch that the sure ones around it lead one to expect.
   */
  private static boolean fitsIn(Beep beep, NavigableMap<Double, Beep> sure) {
    List<Beep> neighbours =
        Stream.of(sure.floorEntry(beep.timeMillis()), sure.ceilingEntry(beep.timeMillis()))
            .filter(Objects::nonNull)
            .map(Map.Entry::getValue)
            .toList();
    boolean samePitch = neighbours.stream().anyMatch(n -> Tone.samePitch(n.hertz(), beep.hertz()));
    if (neighbours.size() < 2) {
      // At either end there is no long interval to show that a beep is missing.
      return samePitch
          && beep.leastGain() > beep.gain() / 2
          && Math.abs(beep.timeMillis() - neighbours.get(0).timeMillis()) < MAX_INTERVAL_MILLIS / 2;
    }
    return samePitch
        || (beep.hertz() > neighbours.get(0).hertz()) != (beep.hertz() > neighbours.get(1).hertz());
  }

  /** Adds candidates, the most convincing first, wherever they leave no interval too short. */
  private static List<Beep> fillIn(List<Beep> beeps, List<Beep> candidates, double minMillis) {
    NavigableMap<Double, Beep> kept = byTime(beeps);
    for (Beep beep :
        candidates.stream().sorted(Comparator.comparingDouble(b -> -b.conviction())).toList()) {
      if (kept.subMap(beep.timeMillis() - minMillis, beep.timeMillis() + minMillis).isEmpty()) {
        kept.put(beep.timeMillis(), beep);
      }
    }
    return List.copyOf(kept.values());
  }

  /** Returns an interval that is shorter than nearly all of this rhythm's. */
  private static double shortIntervalMillis(List<Beep> beeps) {
    return Math.max(Tone.MIN_INTERVAL_MILLIS, 0.75 * Series.quantile(intervals(beeps), 0.1));
  }

  private static double[] intervals(List<Beep> beeps) {
    double[] intervals = new double[Math.max(0, beeps.size() - 1)];
    Arrays.setAll(intervals, i -> beeps.get(i + 1).timeMillis() - beeps.get(i).timeMillis());
    return intervals;
  }

  int size() {
    return beeps.size();
  }

  int sureBeeps() {
    return sureBeeps;
  }

  /** Returns whether the beeps repeat their shape or their pitch as only a device does. */
  boolean isFromADevice() {
    double likeness = Series.median(values(Beep::likeness));
    long repeatedPitches =
        IntStream.range(1, chain.size())
            .filter(i -> Tone.samePitch(chain.get(i).hertz(), chain.get(i - 1).hertz()))
            .count();
    double clear =
        shape.durationMillis() > MAX_SHAPELESS_MILLIS ? CLEAR_LIKENESS : FLAWLESS_LIKENESS;
    return likeness >= (repeatedPitches > 0.65 * (chain.size() - 1) ? MIN_TYPICAL_LIKENESS : clear);
  }

  boolean isFlawless() {
    return Series.quantile(values(Beep::likeness), 0) > FLAWLESS_LIKENESS;
  }

  /** Returns the median frequency of the loudest partial. */
  double pitchHertz() {
    return shape.loudestRatio() * Series.median(values(Beep::hertz));
  }

  /** Returns one figure of each beep, in order of time. */
  double[] values(ToDoubleFunction<Beep> value) {
    return Beep.values(beeps, value);
  }

  double[] intervalsMillis() {
    return intervals(beeps);
  }

  /**
   * Returns the intervals that may hold a beep that was not heard. They must not pass for RR
   * intervals: one of double length is just what flutter with a changing block looks like.
   */
  List<TimeSpan> gaps() {
    int clearance =
        (int) Math.max(shortIntervalMillis(beeps), shape.durationMillis() + Partial.MARGIN_MILLIS);
    List<TimeSpan> gaps = new ArrayList<>();
    for (int i = 0; i + 1 < size(); i++) {
      Beep before = beeps.get(i);
      Beep after = beeps.get(i + 1);
      int from = (int) before.timeMillis() + clearance;
      int to = (int) after.timeMillis() - clearance;
      boolean pitchChanges = !Tone.samePitch(before.hertz(), after.hertz());
      double gain = Beep.typicalGain(beeps, i) * (pitchChanges ? FADING_AT_NEW_PITCH : 1);
      if (after.timeMillis() - before.timeMillis() > MAX_INTERVAL_MILLIS
          || couldHide(before.hertz(), gain, from, to)
          || (pitchChanges && !ToneChains.between(from, to, chain).isEmpty())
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
    return IntStream.rangeClosed(from, to).anyMatch(t -> stretch.couldHide(t, HIDING_SHARE * gain));
  }
}
