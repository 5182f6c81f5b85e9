package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.beats.Rhythm.Stretch;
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

  /** An ectopic beat may be missed or mistimed in one column. */
  private static final double MIN_SHARE_REPEATED = 0.75;

  private static final double STEADY_TOLERANCE = 0.08;
  private static final double EDGE_MILLIS = 120;
  private static final double MAX_CYCLE_SHARE = 0.8;
  private static final double SAME_CYCLE_MILLIS = 50;

  private RepeatedColumns() {}

  /** Returns the beats of the first column if the others repeat them, and otherwise all beats. */
  static List<Double> withoutRepeats(
      List<Double> beats, List<Stretch> gaps, Panel panel, TimeScale scale) {
    if (isSteady(beats, gaps)) {
      return beats;
    }
    for (int count : COLUMN_COUNTS) {
      double pitch = (double) (panel.end() - panel.start()) / count;
      List<Double> first = within(beats, panel.start(), pitch * (1 - PITCH_TOLERANCE / 2), scale);
      // The last columns may have yielded no beats.
      int lastColumn = (int) ((beats.get(beats.size() - 1) - panel.start()) / pitch);
      if (first.size() >= 2
          && !hasShortCycle(beats, pitch, scale)
          && IntStream.range(1, Math.min(count, Math.max(2, lastColumn + 1)))
              .allMatch(column -> recurs(first, beats, column, pitch, scale))
          && !runsOn(beats, panel.voters(), count)) {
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
  private static boolean isSteady(List<Double> beats, List<Stretch> gaps) {
    double[] intervals =
        IntStream.range(1, beats.size())
            .filter(
                i -> gaps.stream().noneMatch(gap -> gap.overlaps(beats.get(i - 1), beats.get(i))))
            .mapToDouble(i -> beats.get(i) - beats.get(i - 1))
            .toArray();
    double median = Series.median(intervals);
    return Arrays.stream(intervals)
        .allMatch(rr -> Math.abs(rr - median) < STEADY_TOLERANCE * median);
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
    return first.stream()
        .flatMap(beat -> beats.stream().map(later -> later - beat))
        .filter(shift -> Math.abs(shift - column * pitch) < PITCH_TOLERANCE * pitch)
        .anyMatch(shift -> shareRepeated(first, beats, shift, scale) >= MIN_SHARE_REPEATED);
  }

  private static double shareRepeated(
      List<Double> first, List<Double> beats, double shift, TimeScale scale) {
    double tolerance = SAME_MILLIS / scale.millis(1);
    double from = first.get(0) + shift - tolerance;
    double to = first.get(first.size() - 1) + shift + tolerance;
    long later = beats.stream().filter(x -> x > from && x < to).count();
    long repeated =
        first.stream()
            .filter(beat -> beats.stream().anyMatch(x -> Math.abs(x - beat - shift) < tolerance))
            .count();
    return (double) repeated / Math.max(first.size(), later);
  }

  /** Returns whether the lowest row shows one lead through all of so many columns. */
  private static boolean runsOn(List<Double> beats, List<Voter> voters, int count) {
    List<Integer> columns = beats.stream().map(Double::intValue).toList();
    return count == 2
        ? LeadChanges.hasRhythmStrip(voters, columns)
        : LeadChanges.keepsLead(voters.get(voters.size() - 1), columns);
  }
}
