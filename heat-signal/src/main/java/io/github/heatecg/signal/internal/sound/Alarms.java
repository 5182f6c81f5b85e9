package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells the rhythm of an alarm from that of a heart, by the intervals between its tones. */
final class Alarms {
  /** An alarm's intervals recur this exactly, after at most so many others. */
  private static final double CLOCKWORK_MILLIS = 0.7;

  private static final int MAX_PATTERN = 10;

  /** A pause between bursts is this many times the usual interval within one. */
  private static final double PAUSE_FACTOR = 4;

  private static final double MAX_BURST_INTERVAL_MILLIS = 520;
  private static final double MIN_PAUSED_SHARE = 0.35;

  private Alarms() {}

  /** Returns whether intervals repeat exactly. So may a pacemaker's or a simulator's. */
  static boolean isClockwork(double[] intervalsMillis) {
    double[] rr = intervalsMillis;
    return IntStream.rangeClosed(1, Math.min(MAX_PATTERN, rr.length - 3))
        .mapToObj(
            lag -> IntStream.range(lag, rr.length).mapToDouble(i -> Math.abs(rr[i] - rr[i - lag])))
        .anyMatch(changes -> Series.quantile(changes.toArray(), 0.6) < CLOCKWORK_MILLIS);
  }

  /** Returns whether quick tones come in bursts, with much of the time spent in pauses. */
  static boolean comesInBursts(double[] intervalsMillis) {
    double usual = Series.median(intervalsMillis);
    double paused = Arrays.stream(intervalsMillis).filter(rr -> rr > PAUSE_FACTOR * usual).sum();
    long pauses = Arrays.stream(intervalsMillis).filter(rr -> rr > PAUSE_FACTOR * usual).count();
    return usual < MAX_BURST_INTERVAL_MILLIS
        && paused > MIN_PAUSED_SHARE * Series.sum(intervalsMillis)
        && intervalsMillis.length < (pauses + 1) * (MAX_PATTERN + 1);
  }
}
