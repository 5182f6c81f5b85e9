package io.github.heatecg.paper.internal.beats;

import java.util.List;

/**
 * The rows of a page that may vote together: those that are legible and show the same seconds.
 *
 * @param voters from top to bottom
 * @param hasAllRows false if rows were left out for showing other seconds
 */
record Seating(List<Voter> voters, boolean hasAllRows) {
  /** A line that is less clear than this is the paper's edge, a frame or a dead lead. */
  private static final double MIN_SHARE_OF_CLEAREST = 0.1;

  /** The peaks of noise seldom look like each other. */
  private static final double MIN_SHARE_ALIKE = 0.6;

  /** Rows of other seconds meet by chance at some complexes, but not at so many. */
  private static final double MIN_SHARE_SECONDED = 0.75;

  /**
   * Seats all rows, unless clear ones disagree. Then it seats those that agree with the lowest of
   * the longest clear rows, which is where printers put the rhythm strip.
   */
  static Seating of(List<Voter> lines) {
    double clearest = lines.stream().mapToDouble(Voter::clarity).max().orElse(0);
    List<Voter> all =
        lines.stream().filter(line -> line.clarity() >= MIN_SHARE_OF_CLEAREST * clearest).toList();
    List<Voter> clear = all.stream().filter(Seating::isClear).toList();
    List<Voter> chairs = Voter.longest(clear);
    if (chairs.isEmpty()) {
      return new Seating(all, true);
    }
    Voter chair = chairs.get(chairs.size() - 1);
    List<Voter> agreeing = all.stream().filter(voter -> agree(chair, voter)).toList();
    if (2 * clear.stream().filter(agreeing::contains).count() <= clear.size()) {
      return new Seating(agreeing, false);
    }
    return new Seating(
        all.stream().filter(voter -> agreeing.contains(voter) || !isNoise(voter)).toList(), true);
  }

  private static boolean isClear(Voter voter) {
    return voter.clarity() >= Voter.CLEAR_WEIGHT && !isNoise(voter);
  }

  private static boolean isNoise(Voter voter) {
    return voter.shareAlike() < MIN_SHARE_ALIKE;
  }

  private static boolean agree(Voter chair, Voter voter) {
    return Math.max(chair.shareSecondedBy(voter), voter.shareSecondedBy(chair))
        >= MIN_SHARE_SECONDED;
  }
}
