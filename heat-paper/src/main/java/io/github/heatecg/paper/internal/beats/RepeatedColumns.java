package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
  private static final double MAX_CYCLE_SHARE = 0.8;
  private static final double SAME_CYCLE_MILLIS = 50;

  private RepeatedColumns() {}

  /** Returns the beats of the first column if the others repeat them, and otherwise all beats. */
  static List<Double> withoutRepeats(List<Double> beats, Panel panel, TimeScale scale) {
    for (int count : COLUMN_COUNTS) {
      double pitch = (double) (panel.end() - panel.start()) / count;
      List<Double> first = within(beats, panel.start(), pitch * (1 - PITCH_TOLERANCE / 2), scale);
      if (first.size() >= 2
          && !isSteady(beats)
          && !hasShortCycle(beats, pitch, scale)
          && IntStream.range(1, count)
              .allMatch(column -> recurs(first, beats, column, pitch, scale))
          // Two leads may well look alike; more seldom do.
          && (count == 2 || !hasRhythmStrip(beats, panel))) {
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
  private static boolean isSteady(List<Double> beats) {
    double[] intervals = new double[beats.size() - 1];
    Arrays.setAll(intervals, i -> beats.get(i + 1) - beats.get(i));
    double median = Series.median(intervals);
    return Arrays.stream(intervals).allMatch(rr -> Math.abs(rr - median) < 0.08 * median);
  }

  /** So does a block pattern that is shorter than a column and runs on through all of them. */
  private static boolean hasShortCycle(List<Double> beats, double pitch, TimeScale scale) {
    return IntStream.range(2, beats.size() / 2)
        .filter(lag -> beats.get(lag) - beats.get(0) < MAX_CYCLE_SHARE * pitch)
        .anyMatch(
            lag -> {
              DoubleSummaryStatistics cycles =
                  IntStream.range(lag, beats.size())
                      .mapToDouble(i -> scale.millis(beats.get(i) - beats.get(i - lag)))
                      .summaryStatistics();
              return cycles.getMax() - cycles.getMin() < SAME_CYCLE_MILLIS;
            });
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
    Voter lowest = panel.voters().get(panel.voters().size() - 1);
    return LeadChanges.keepsLead(lowest, beats.stream().map(Double::intValue).toList());
  }
}
