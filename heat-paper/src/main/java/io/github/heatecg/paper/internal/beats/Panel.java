package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.trace.Trace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The rows that show the same seconds, and so may vote together. */
final class Panel {
  private static final double LEGIBLE_WEIGHT = 0.8;

  /** The complexes of one beat do not peak at the same moment in all leads. */
  private static final double LEAD_LAG_MILLIS = 20;

  /** Rows that keep their lead agree on an interval within this. */
  private static final double SAME_SHIFT_MILLIS = 10;

  private static final double MIN_MEAN_LIKENESS = 0.75;
  private static final double STEEP_SHARE = 0.1;
  private static final double COMPLEX_RADIUS_MILLIS = 120;

  private final List<Voter> voters;
  private final TimeScale scale;

  Panel(List<Voter> voters, TimeScale scale) {
    this.voters = voters;
    this.scale = scale;
  }

  List<Voter> voters() {
    return voters;
  }

  List<Trace> traces() {
    return voters.stream().map(Voter::trace).toList();
  }

  /** Returns the column at which the long rows typically start. */
  int start() {
    return (int)
        Series.median(Voter.longest(voters).stream().mapToDouble(v -> v.trace().start()).toArray());
  }

  /** Returns the column at which the long rows typically end. */
  int end() {
    return (int)
        Series.median(Voter.longest(voters).stream().mapToDouble(v -> v.trace().end()).toArray());
  }

  int width() {
    return voters.get(0).width();
  }

  /** Returns the weighted vote for a QRS complex at each column, from 0 to 1. */
  double[] votes(Function<Voter, Activity> kind) {
    double[] votes = new double[width()];
    double[] weights = new double[width()];
    for (Voter voter : voters) {
      Activity activity = kind.apply(voter);
      double[] own = IntStream.range(0, width()).mapToDouble(activity::vote).toArray();
      double[] nearby = Series.slidingMax(own, scale.columns(LEAD_LAG_MILLIS));
      for (int x = 0; x < votes.length; x++) {
        votes[x] += voter.weight(x) * nearby[x];
        weights[x] += voter.weight(x);
      }
    }
    Arrays.setAll(votes, x -> weights[x] > 0 ? votes[x] / weights[x] : 0);
    return votes;
  }

  /** Returns the activity of all rows together at each column. */
  double[] burstsMillimeters(Function<Voter, Activity> kind) {
    double[] bursts = new double[width()];
    for (Voter voter : voters) {
      Activity activity = kind.apply(voter);
      Arrays.setAll(bursts, x -> bursts[x] + activity.burstMillimeters(x));
    }
    return bursts;
  }

  /** Returns whether some row would show a QRS complex at a column, if there were one. */
  boolean isLegible(int x) {
    return voters.stream().anyMatch(v -> v.trace().isSeen(x) && v.weight(x) >= LEGIBLE_WEIGHT);
  }

  /** Returns whether a complex at a column is legible in part. Its steepest strokes may be lost. */
  boolean isLegibleNear(int x) {
    int radius = scale.columns(COMPLEX_RADIUS_MILLIS / 2);
    return IntStream.rangeClosed(x - radius, x + radius).anyMatch(this::isLegible);
  }

  /**
   * Returns the middle of the steep strokes round a column. All that are steep enough count alike,
   * so that it does not matter whether the R or the S wave is the larger.
   */
  double centreOfComplex(int column) {
    int radius = scale.columns(COMPLEX_RADIUS_MILLIS);
    double[] steepness = new double[2 * radius + 1];
    for (Voter voter : voters) {
      Arrays.setAll(
          steepness,
          i -> steepness[i] + voter.weight(column) * Math.pow(voter.slope(column + i - radius), 2));
    }
    double steep = STEEP_SHARE * Series.quantile(steepness, 1);
    double moment = 0;
    double mass = Double.MIN_NORMAL;
    for (int i = 0; i < steepness.length; i++) {
      moment += Math.min(steep, steepness[i]) * (i - radius);
      mass += Math.min(steep, steepness[i]);
    }
    return column + moment / mass;
  }

  /** Returns whether some row is seen to lie still between two like complexes. */
  boolean showsPause(int first, int second) {
    return voters.stream()
        .anyMatch(
            voter ->
                voter.match(first, second).likeness() >= Match.SAME_LEAD
                    && voter.isStillBetween(first, second));
  }

  /**
   * Slides the complex at one column over that at another. A row counts as far as the two look
   * alike in it, and for the shift only if it agrees with the best rows: one that changes lead in
   * between may match well, but at the wrong place.
   */
  Match align(int first, int second) {
    List<Match> matches = voters.stream().map(voter -> voter.match(first, second)).toList();
    Match best =
        matches.stream()
            .max(Comparator.comparingDouble(match -> support(match, matches)))
            .orElseThrow();
    double shift = 0;
    double agreeing = Double.MIN_NORMAL;
    double likeness = 0;
    double weights = Double.MIN_NORMAL;
    for (Match match : matches) {
      double weight = agree(best, match) ? match.weight() : 0;
      shift += weight * match.shiftColumns();
      agreeing += weight;
      likeness += match.weight() * match.likeness();
      weights += match.weight();
    }
    return new Match(shift / agreeing, likeness / weights, agreeing);
  }

  /** Returns whether two complexes are alike in the rows at large, and not just in the best. */
  boolean mostRowsMatch(int first, int second) {
    double likeness = 0;
    double weights = Double.MIN_NORMAL;
    for (Voter voter : voters) {
      likeness += voter.weight(first) * voter.match(first, second).likeness();
      weights += voter.weight(first);
    }
    return likeness / weights >= MIN_MEAN_LIKENESS;
  }

  /** Returns how alike two beats are some columns away, in the rows where they are alike. */
  double likenessBeside(int first, int second, int offset) {
    double likeness = 0;
    double weights = Double.MIN_NORMAL;
    for (Voter voter : voters) {
      double weight = voter.match(first, second).weight();
      likeness += weight * voter.match(first + offset, second + offset).likeness();
      weights += weight;
    }
    return likeness / weights;
  }

  private double support(Match match, List<Match> matches) {
    return matches.stream()
        .filter(other -> agree(match, other))
        .mapToDouble(other -> other.weight() * other.weight())
        .sum();
  }

  private boolean agree(Match first, Match second) {
    return scale.millis(Math.abs(first.shiftColumns() - second.shiftColumns())) < SAME_SHIFT_MILLIS;
  }
}
