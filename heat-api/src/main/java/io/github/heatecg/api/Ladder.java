package io.github.heatecg.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every atrial beat, and when it is conducted or blocked on each level. Levels count from 0, the
 * one nearest the atria; what leaves a level enters the next, and what leaves the last is an R
 * wave.
 */
public final class Ladder {
  private final double[] atrialTimes;

  /** For each level, the exit time of each of its inputs: NaN where it is blocked. */
  private final List<double[]> exits;

  private Ladder(double[] atrialTimes, List<double[]> exits) {
    this.atrialTimes = atrialTimes;
    this.exits = exits;
  }

  /** Returns a ladder with no levels yet. */
  public static Ladder ofAtrialTimesMillis(double... atrialTimesMillis) {
    double[] times = atrialTimesMillis.clone();
    for (double time : times) {
      Numbers.requireFinite(time, "each atrial time");
    }
    return new Ladder(times, List.of());
  }

  /** Returns this ladder with the given level below its last. */
  public Ladder plusLevel(BlockLevel level) {
    return plusLevel(level.exitTimesMillis(ventricularTimesMillis()));
  }

  /**
   * Returns this ladder with a level below its last.
   *
   * @param exitTimesMillis for each beat that leaves this ladder, when it leaves the new level, or
   *     NaN if it is blocked there
   */
  public Ladder plusLevel(double[] exitTimesMillis) {
    int inputs = ventricularTimesMillis().length;
    if (exitTimesMillis.length != inputs) {
      throw new IllegalArgumentException(
          "the level has " + inputs + " inputs, not " + exitTimesMillis.length);
    }
    List<double[]> all = new ArrayList<>(exits);
    all.add(exitTimesMillis.clone());
    return new Ladder(atrialTimes, List.copyOf(all));
  }

  /** Returns the number of levels. */
  public int levelCount() {
    return exits.size();
  }

  /** Returns the times of all atrial beats. */
  public double[] atrialTimesMillis() {
    return atrialTimes.clone();
  }

  /** Returns when each beat that reaches a level enters it. */
  public double[] entryTimesMillis(int level) {
    if (level == 0) {
      return atrialTimesMillis();
    }
    return Arrays.stream(exits.get(level - 1)).filter(time -> !Double.isNaN(time)).toArray();
  }

  /** Returns, for each of {@link #entryTimesMillis}, when it leaves, or NaN if it is blocked. */
  public double[] exitTimesMillis(int level) {
    return exits.get(level).clone();
  }

  /** Returns the times of the beats that pass every level. */
  public double[] ventricularTimesMillis() {
    return entryTimesMillis(levelCount());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ladder that
        && Arrays.equals(atrialTimes, that.atrialTimes)
        && Arrays.deepEquals(exits.toArray(), that.exits.toArray());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(atrialTimes) + Arrays.deepHashCode(exits.toArray());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(atrialTimes.length).append(" atrial beats");
    for (int level = 1; level <= levelCount(); level++) {
      text.append(" -> ").append(entryTimesMillis(level).length);
    }
    return text.append(" ventricular").toString();
  }
}
