package io.github.heatecg.paper.internal.trace;

import io.github.heatecg.paper.internal.Series;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a printout: for each pixel column, how high and how low its line reaches, in
 * millimetres above the baseline. Where the line was not seen, its last level is held.
 */
public final class Trace {
  private final double baseline;
  private final double[] high;
  private final double[] low;
  private final boolean[] seen;
  private final int start;
  private final int end;
  private final double lineWidth;

  /** Takes a path that has at least one stroke. */
  Trace(@Nullable Stroke[] path, double baseline) {
    this.baseline = baseline;
    high = new double[path.length];
    low = new double[path.length];
    seen = new boolean[path.length];
    for (int x = 0; x < path.length; x++) {
      Stroke stroke = path[x];
      if (stroke != null) {
        seen[x] = true;
        high[x] = baseline - stroke.top();
        low[x] = baseline - stroke.bottom();
      }
    }
    int[] columns = IntStream.range(0, path.length).filter(x -> seen[x]).toArray();
    start = columns[0];
    end = columns[columns.length - 1] + 1;
    lineWidth =
        Series.quantile(Arrays.stream(columns).mapToDouble(x -> high[x] - low[x]).toArray(), 0.25);
    int held = start;
    for (int x = 0; x < path.length; x++) {
      if (seen[x]) {
        held = x;
      } else {
        double level = (high[held] + low[held]) / 2;
        high[x] = level;
        low[x] = level;
      }
    }
  }

  /** Returns the baseline's distance from the top of the page. */
  public double baselineMillimeters() {
    return baseline;
  }

  /** Returns the first column of the line. */
  public int start() {
    return start;
  }

  /** Returns the column after the line's last. */
  public int end() {
    return end;
  }

  public boolean isSeen(int x) {
    return x >= 0 && x < seen.length && seen[x];
  }

  /** Returns the sum of the squared lengths of the line's unbroken pieces. */
  double continuity() {
    double sum = 0;
    for (int from = start, x = start + 1; x <= end; x++) {
      if (x == end || !seen[x] || Math.max(low[x] - high[x - 1], low[x - 1] - high[x]) > 1) {
        sum += Math.pow(x - from, 2);
        from = x;
      }
    }
    return sum;
  }

  /** Returns the middle of the line in each column. */
  public double[] levelsMillimeters() {
    double[] levels = new double[high.length];
    Arrays.setAll(levels, x -> (high[x] + low[x]) / 2);
    return levels;
  }

  /** Returns how far the line travels up or down within the given radius of each column. */
  public double[] swingsMillimeters(int radius) {
    double[] highest = Series.slidingMax(high, radius);
    double[] lowest = Series.slidingMin(low, radius);
    double[] swings = new double[high.length];
    Arrays.setAll(swings, x -> Math.max(0, highest[x] - lowest[x] - lineWidth));
    return swings;
  }

  /** Returns the trace less its sliding mean, which leaves only what is sharp. */
  public Trace sharpened(int radius) {
    double[] slow = Series.slidingMean(levelsMillimeters(), radius);
    @Nullable Stroke[] path = new Stroke[high.length];
    for (int x = start; x < end; x++) {
      path[x] =
          seen[x] ? new Stroke(baseline + slow[x] - high[x], baseline + slow[x] - low[x]) : null;
    }
    return new Trace(path, baseline);
  }
}
