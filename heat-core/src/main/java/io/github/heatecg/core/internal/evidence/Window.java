package io.github.heatecg.core.internal.evidence;

import io.github.heatecg.api.RrSequence;
import java.util.ArrayList;
import java.util.List;

/** A short run of intervals, over which a rhythm is taken not to change. */
public final class Window {
  /** The usual number of intervals in a window: the most that a training strip has. */
  public static final int USUAL_SIZE = 22;

  private final RrSequence intervals;
  private final double[] logIntervals;
  private final double logSum;

  /** Creates a window of fewer than 64 intervals. */
  public Window(RrSequence intervals) {
    this.intervals = intervals;
    this.logIntervals = new double[intervals.size()];
    double sum = 0;
    for (int i = 0; i < logIntervals.length; i++) {
      logIntervals[i] = StrictMath.log(intervals.intervalMillis(i));
      sum += logIntervals[i];
    }
    this.logSum = sum;
  }

  /** Cuts a strip of any length into windows of about the usual size. */
  public static List<Window> split(RrSequence strip) {
    long size = strip.size();
    long count = Math.max(1, Math.round((double) size / USUAL_SIZE));
    List<Window> windows = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      windows.add(
          new Window(strip.slice((int) (i * size / count), (int) ((i + 1) * size / count))));
    }
    return windows;
  }

  /** Returns the intervals. */
  public RrSequence intervals() {
    return intervals;
  }

  int size() {
    return logIntervals.length;
  }

  double millis(int interval) {
    return intervals.intervalMillis(interval);
  }

  double log(int interval) {
    return logIntervals[interval];
  }

  /** Turns a density of the log intervals into the log of one per millisecond of each. */
  double logPerMillisecond(double density) {
    return StrictMath.log(Math.max(density, Double.MIN_NORMAL)) - logSum;
  }

  /** Returns the variance that a photo or a sound adds to the time of each beat. */
  double timingVariance() {
    return Densities.square(intervals.timingUncertaintyMillis());
  }
}
