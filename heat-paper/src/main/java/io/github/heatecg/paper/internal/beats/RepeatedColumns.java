package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Notices printouts whose columns of leads all show the same seconds. Read straight across, any
 * rhythm on them would seem to repeat itself exactly, as flutter does.
 */
final class RepeatedColumns {
  private static final int[] COLUMN_COUNTS = {4, 3, 2};

  /** The spaces and pulses between columns make their pitch differ from an even share. */
  private static final double PITCH_TOLERANCE = 0.06;

  /** Leads put their QRS peaks at different moments, but agree on the intervals within this. */
  private static final double SAME_MILLIS = 12;

  private static final double EDGE_MILLIS = 120;

  /** A row whose complexes keep this likeness over all columns is a rhythm strip. */
  private static final double SAME_LEAD_LIKENESS = 0.85;

  private RepeatedColumns() {}

  /** Returns the beats of the first column if the others repeat them, and otherwise all beats. */
  static List<Double> withoutRepeats(List<Double> beats, Panel panel, TimeScale scale) {
    for (int count : COLUMN_COUNTS) {
      double pitch = (double) (panel.end() - panel.start()) / count;
      List<Double> first = within(beats, panel.start(), pitch * (1 - PITCH_TOLERANCE / 2), scale);
      if (first.size() >= 2
          && !isSteady(beats, scale)
          && IntStream.range(1, count)
              .allMatch(column -> recurs(first, beats, column, pitch, scale))
          && !hasRhythmStrip(beats, panel)) {
        return beats.stream().filter(x -> x < panel.start() + pitch).toList();
      }
    }
    return beats;
  }

  private static List<Double> within(
      List<Double> beats, int start, double length, TimeScale scale) {
    int edge = scale.columns(EDGE_MILLIS);
    return beats.stream().filter(x -> x > start + edge && x < start + length - edge).toList();
  }

  /** A steady rhythm recurs at any pitch, and reads the same whether it is repeated or not. */
  private static boolean isSteady(List<Double> beats, TimeScale scale) {
    double[] intervals = new double[beats.size() - 1];
    Arrays.setAll(intervals, i -> scale.millis(beats.get(i + 1) - beats.get(i)));
    double median = Series.median(intervals);
    return Arrays.stream(intervals).allMatch(rr -> Math.abs(rr - median) < 0.08 * median);
  }

  private static boolean recurs(
      List<Double> first, List<Double> beats, int column, double pitch, TimeScale scale) {
    for (int at = 0; at + first.size() <= beats.size(); at++) {
      List<Double> later = beats.subList(at, at + first.size());
      double shift = later.get(0) - first.get(0);
      if (Math.abs(shift - column * pitch) < PITCH_TOLERANCE * pitch
          && IntStream.range(0, first.size())
              .allMatch(
                  i -> scale.millis(Math.abs(later.get(i) - first.get(i) - shift)) < SAME_MILLIS)) {
        return true;
      }
    }
    return false;
  }

  /** Looks for a lowest row that keeps its shape throughout, unlike the rows of changing leads. */
  private static boolean hasRhythmStrip(List<Double> beats, Panel panel) {
    int half = beats.size() / 2;
    double[] likenesses = new double[half];
    Arrays.setAll(
        likenesses,
        i -> panel.likenessInLowestRow(beats.get(i).intValue(), beats.get(i + half).intValue()));
    return Series.quantile(likenesses, 0.3) >= SAME_LEAD_LIKENESS;
  }
}
