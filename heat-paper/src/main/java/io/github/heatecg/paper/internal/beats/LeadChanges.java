package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where the rows pass from one column of leads to the next. */
final class LeadChanges {
  // How much more two complexes must differ across a change than on one side of it.
  private static final double CHANGE_FACTOR = 2;
  private static final double CHANGE_MARGIN = 0.04;

  private static final int MIN_LEAD_ROWS = 3;
  private static final int ROWS_OF_TWO_COLUMNS = 6;

  private LeadChanges() {}

  /**
   * Returns the intervals in which the leads change and no rhythm strip runs on. Complexes of
   * different leads may look alike, but do not peak at the same moment.
   */
  static BitSet unbridged(List<Integer> beats, List<Voter> voters) {
    BitSet changes = new BitSet();
    if (hasRhythmStrip(voters, beats)) {
      return changes;
    }
    List<Voter> strips = likelyStrips(voters, beats);
    for (int i = 1; i + 2 < beats.size(); i++) {
      List<Integer> four = beats.subList(i - 1, i + 3);
      changes.set(
          i, strips.stream().allMatch(strip -> changes(strip, four)) && mostChange(voters, four));
    }
    return changes;
  }

  /**
   * Returns whether the lowest row surely keeps its lead. Of six rows it may have aVF and V6, which
   * often look alike; it is a rhythm strip only below two others.
   */
  static boolean hasRhythmStrip(List<Voter> voters, List<Integer> beats) {
    int needed = voters.size() == ROWS_OF_TWO_COLUMNS ? 3 : 1;
    return voters.stream().skip(voters.size() - needed).allMatch(voter -> keepsLead(voter, beats));
  }

  /**
   * Returns the rows that keep their lead, and the lowest of a full page. That is where the rhythm
   * strip would be, and flutter waves or the row above may disguise it.
   */
  static List<Voter> likelyStrips(List<Voter> voters, List<Integer> beats) {
    int lowest = voters.size() - 1;
    return IntStream.range(0, voters.size())
        .filter(row -> (row == lowest && row >= MIN_LEAD_ROWS) || keepsLead(voters.get(row), beats))
        .mapToObj(voters::get)
        .toList();
  }

  /** Returns whether a row's complexes look like those half a page later. */
  static boolean keepsLead(Voter voter, List<Integer> beats) {
    int half = beats.size() / 2;
    double[] likenesses = new double[half];
    // Either of two neighbours will do, since every other beat may be ectopic.
    Arrays.setAll(
        likenesses,
        i ->
            Math.max(
                likeness(voter, beats, i, i + half),
                likeness(voter, beats, i, Math.min(beats.size() - 1, i + half + 1))));
    return Series.quantile(likenesses, 0.3) >= Match.SAME_LEAD;
  }

  /**
   * Returns whether at least half of the rows change shape between the middle two of four beats.
   */
  static boolean mostChange(List<Voter> voters, List<Integer> four) {
    return 2 * voters.stream().filter(voter -> changes(voter, four)).count() >= voters.size();
  }

  /** Returns whether a row changes shape between the middle two of four beats. */
  static boolean changes(Voter voter, List<Integer> four) {
    double within = Math.max(likeness(voter, four, 0, 1), likeness(voter, four, 2, 3));
    double across =
        Math.max(
            likeness(voter, four, 1, 2),
            Math.max(likeness(voter, four, 0, 2), likeness(voter, four, 1, 3)));
    return 1 - across > CHANGE_FACTOR * (1 - within) + CHANGE_MARGIN;
  }

  private static double likeness(Voter voter, List<Integer> beats, int first, int second) {
    return voter.match(beats.get(first), beats.get(second)).likeness();
  }
}
