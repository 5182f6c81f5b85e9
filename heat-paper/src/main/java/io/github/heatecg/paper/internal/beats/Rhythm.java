package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.trace.Trace;
import java.util.BitSet;
import java.util.List;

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
  /** The columns from {@code start} up to {@code end}. */
  public record Stretch(int start, int end) {
    boolean overlaps(double from, double to) {
      return end > from && start < to;
    }
  }

  /** Lets one or more rows vote. */
  public static Rhythm find(List<Trace> rows, TimeScale scale) {
    Seating seating = Seating.of(rows.stream().map(row -> new Voter(row, scale)).toList());
    Panel panel = new Panel(seating.voters(), scale);
    Election election = new Election(panel, scale);
    if (election.beats().size() < 2) {
      return new Rhythm(panel.traces(), List.of(), List.of(), 0, 0, true, false);
    }
    BitSet changes = LeadChanges.unbridged(election.beats(), panel.voters());
    Timing timing = Timing.of(election.beats(), changes, panel);
    List<Stretch> gaps = Gaps.find(panel, election, changes, scale);
    List<Double> beats = RepeatedColumns.withoutRepeats(timing.columns(), gaps, panel, scale);
    return new Rhythm(
        panel.traces(),
        beats,
        gaps.stream()
            .filter(gap -> gap.overlaps(beats.get(0), beats.get(beats.size() - 1)))
            .toList(),
        election.shareAlike(),
        timing.unmatchedShare(),
        seating.hasAllRows(),
        beats.size() < timing.columns().size());
  }
}
