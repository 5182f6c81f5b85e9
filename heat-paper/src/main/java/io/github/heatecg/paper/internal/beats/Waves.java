package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.trace.Trace;
import java.util.Arrays;
import java.util.List;

/** The movement of all rows round a typical beat, which tells how the page should be read. */
public final class Waves {
  private static final double REACH_MILLIS = 320;

  /** From here outwards, what follows a beat is its T wave, and what precedes it is quieter. */
  private static final double CLEAR_OF_QRS_MILLIS = 90;

  private static final double QRS_EDGE_SHARE = 0.25;

  private final Rhythm rhythm;
  private final TimeScale scale;
  private final int reach;

  /** The summed speed of the rows' median beats; the beat itself is at index {@code reach}. */
  private final double[] speeds;

  public Waves(Rhythm rhythm, TimeScale scale) {
    this.rhythm = rhythm;
    this.scale = scale;
    reach = scale.columns(REACH_MILLIS);
    speeds = new double[2 * reach + 1];
    for (Trace row : rhythm.rows()) {
      double[] swings = row.swingsMillimeters(scale.columns(10));
      for (int i = 0; i < speeds.length; i++) {
        int lag = i - reach;
        speeds[i] +=
            Series.median(
                rhythm.beats().stream()
                    .mapToInt(beat -> beat.intValue() + lag)
                    .filter(row::isSeen)
                    .mapToDouble(x -> swings[x])
                    .toArray());
      }
    }
  }

  /** Returns from 1 to -1 how much more moves after a beat than before: T waves outdo P waves. */
  public double forwardness() {
    int clear = scale.columns(CLEAR_OF_QRS_MILLIS);
    double before = Arrays.stream(speeds, 0, reach - clear).sum();
    double after = Arrays.stream(speeds, reach + clear + 1, speeds.length).sum();
    return (after - before) / (after + before + Double.MIN_NORMAL);
  }

  /**
   * Returns from 1 to -1 how far the complexes point up in the outer quarters of the rows. That is
   * where every layout has leads I, II or V4 to V6, in which they usually do.
   */
  public double upwardness() {
    int radius = scale.columns(CLEAR_OF_QRS_MILLIS);
    List<Double> beats = rhythm.beats();
    double net = 0;
    double total = Double.MIN_NORMAL;
    for (Trace row : rhythm.rows()) {
      double[] levels = row.levelsMillimeters();
      for (int i = 0; i < beats.size(); i++) {
        if (4 * Math.min(i + 1, beats.size() - i) <= beats.size()) {
          int x = beats.get(i).intValue();
          double[] complex = Series.slice(levels, x - radius, x + radius);
          double level = Series.median(Series.slice(levels, x - reach, x + reach));
          double up = Series.quantile(complex, 1) - level;
          double down = level - Series.quantile(complex, 0);
          net += up - down;
          total += up + down;
        }
      }
    }
    return net / total;
  }

  /** Returns roughly how long the steep part of a beat lasts. */
  public double qrsMillis() {
    double edge = QRS_EDGE_SHARE * Series.quantile(speeds, 1);
    int start = reach;
    int end = reach;
    while (start > 0 && speeds[start] > edge) {
      start--;
    }
    while (end < speeds.length - 1 && speeds[end] > edge) {
      end++;
    }
    return scale.millis(end - start);
  }
}
