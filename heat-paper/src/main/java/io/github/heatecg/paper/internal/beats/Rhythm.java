package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the rows of a page say about the beats. Positions are pixel columns.
 *
 * @param rows the rows that voted
 * @param beats the beats, in order
 * @param gaps the stretches between them in which a beat may be missing or false
 * @param shareAlike the share of the beats that look like another
 * @param unmatchedShare the share of the intervals that were timed less exactly
 * @param hasAllRows false if rows were left out for showing other seconds
 * @param columnsRepeat whether the beats are those of one column of leads, which the others repeat
 */
public record Rhythm(
    List<Trace> rows,
    List<Double> beats,
    List<Stretch> gaps,
    double shareAlike,
    double unmatchedShare,
    boolean hasAllRows,
    boolean columnsRepeat) {
  /** A QRS complex cannot hide in less. */
  private static final double MIN_GAP_MILLIS = 70;

  /** The columns from {@code start} up to {@code end}. */
  public record Stretch(int start, int end) {}

  /** Lets one or more rows vote. */
  public static Rhythm find(List<Trace> rows, TimeScale scale) {
    Seating seating = Seating.of(rows.stream().map(row -> new Voter(row, scale)).toList());
    Panel panel = new Panel(seating.voters(), scale);
    Election election = new Election(panel, scale);
    if (election.beats().size() < 2) {
      return new Rhythm(panel.traces(), List.of(), List.of(), 0, 0, true, false);
    }
    Timing timing = Timing.of(election.beats(), panel);
    List<Double> beats = RepeatedColumns.withoutRepeats(timing.columns(), panel, scale);
    int minGap = scale.columns(MIN_GAP_MILLIS);
    List<Stretch> gaps = illegible(panel, minGap);
    gaps.removeIf(gap -> isPause(gap, election.beats(), panel));
    election.doubts().forEach(x -> gaps.add(new Stretch(x - minGap, x + minGap)));
    gaps.removeIf(gap -> gap.end <= beats.get(0) || gap.start >= beats.get(beats.size() - 1));
    return new Rhythm(
        panel.traces(),
        beats,
        List.copyOf(gaps),
        election.shareAlike(),
        timing.unmatchedShare(),
        seating.hasAllRows(),
        beats.size() < timing.columns().size());
  }

  /** A row is illegible far from any complex, but there may truly be none. */
  private static boolean isPause(Stretch gap, List<Integer> beats, Panel panel) {
    return IntStream.range(1, beats.size())
        .filter(i -> beats.get(i - 1) < gap.start && gap.end < beats.get(i))
        .anyMatch(i -> panel.showsPause(beats.get(i - 1), beats.get(i)));
  }

  private static List<Stretch> illegible(Panel panel, int minColumns) {
    List<Stretch> stretches = new ArrayList<>();
    for (int start = 0, x = 0; x <= panel.width(); x++) {
      if (x == panel.width() || panel.isLegible(x)) {
        if (x - start >= minColumns) {
          stretches.add(new Stretch(start, x));
        }
        start = x + 1;
      }
    }
    return stretches;
  }
}
