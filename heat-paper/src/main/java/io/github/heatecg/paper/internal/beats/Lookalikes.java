package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import java.util.Arrays;
import java.util.List;

/**
 * Looks beside each beat for more of its shape. The vote goes by size, so it overlooks a small
 * complex next to a separator, a label or a larger lead.
 */
final class Lookalikes {
  private static final double MIN_RR_MILLIS = 220;
  private static final double MAX_RR_MILLIS = 1500;

  // Shares of the rows, by weight, that show the shape.
  private static final double DOUBTFUL_SHARE = 0.2;
  private static final double SURE_SHARE = 0.45;

  /** A column at which some rows repeat the complex of a beat nearby. */
  record Find(int column, boolean isSure) {}

  private Lookalikes() {}

  /** Returns what lies between the first beat and the last. It includes most beats themselves. */
  static List<Find> between(List<Integer> beats, List<Voter> voters, TimeScale scale) {
    double[] shares = new double[voters.get(0).width()];
    for (int beat : beats) {
      int from = Math.max(beats.get(0), beat - scale.columns(MAX_RR_MILLIS));
      int to = Math.min(beats.get(beats.size() - 1), beat + scale.columns(MAX_RR_MILLIS));
      for (int x = from; x <= to; x++) {
        if (scale.millis(Math.abs(x - beat)) >= MIN_RR_MILLIS) {
          shares[x] = Math.max(shares[x], shareAlike(voters, beat, x));
        }
      }
    }
    return Arrays.stream(Series.peaks(shares, scale.columns(MIN_RR_MILLIS)))
        .filter(x -> shares[x] >= DOUBTFUL_SHARE)
        .mapToObj(x -> new Find(x, shares[x] >= SURE_SHARE))
        .toList();
  }

  private static double shareAlike(List<Voter> voters, int beat, int x) {
    double alike = 0;
    double weights = Double.MIN_NORMAL;
    for (Voter voter : voters) {
      double weight = voter.weight(beat);
      // A row that shows no complex at this beat would match wherever it is as quiet.
      if (weight >= Voter.CLEAR_WEIGHT && voter.showsComplexAt(beat)) {
        double likeness = voter.likeness(beat, x);
        alike += likeness >= Match.SAME_LEAD ? weight * likeness : 0;
      }
      weights += weight;
    }
    return alike / weights;
  }
}
