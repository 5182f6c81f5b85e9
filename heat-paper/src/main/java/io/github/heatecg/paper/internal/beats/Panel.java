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
  /** The votes of simultaneous rows correlate better than this; those of others hardly at all. */
  private static final double MIN_AGREEMENT = 0.3;

  /** A row that is this clear and still disagrees is not merely noisy. */
  private static final double CLEAR_WEIGHT = 1.5;

  /** A line that is less clear than this is the paper's edge, a frame or a dead lead. */
  private static final double MIN_SHARE_OF_CLEAREST = 0.1;

  private static final double LEGIBLE_WEIGHT = 0.8;

  /** The complexes of one beat do not peak at the same moment in all leads. */
  private static final double LEAD_LAG_MILLIS = 20;

  private static final double ALIGNMENT_RADIUS_MILLIS = 70;
  private static final double COMPLEX_RADIUS_MILLIS = 120;

  /** How far a later complex lies from where it was expected, and how like an earlier it is. */
  record Alignment(double shiftColumns, double likeness, double weight) {}

  private final List<Voter> voters;
  private final TimeScale scale;

  private final boolean hasAllRows;

  private Panel(List<Voter> voters, TimeScale scale, boolean hasAllRows) {
    this.hasAllRows = hasAllRows;
    this.voters = voters;
    this.scale = scale;
  }

  /**
   * Seats all rows, unless clear ones disagree. Then it seats those that agree with the lowest of
   * the longest clear rows, which is where printers put the rhythm strip.
   */
  static Panel of(List<Trace> traces, TimeScale scale) {
    List<Voter> lines = traces.stream().map(trace -> new Voter(trace, scale)).toList();
    double clearest = lines.stream().mapToDouble(Panel::clarity).max().orElse(0);
    List<Voter> all =
        lines.stream().filter(line -> clarity(line) >= MIN_SHARE_OF_CLEAREST * clearest).toList();
    List<Voter> clear = all.stream().filter(voter -> clarity(voter) >= CLEAR_WEIGHT).toList();
    List<Voter> chairs = longRows(clear);
    if (chairs.isEmpty()) {
      return new Panel(all, scale, true);
    }
    Voter chair = chairs.get(chairs.size() - 1);
    List<Voter> agreeing =
        all.stream().filter(voter -> agreement(chair, voter) >= MIN_AGREEMENT).toList();
    boolean isOneAxis = 2 * clear.stream().filter(agreeing::contains).count() > clear.size();
    return new Panel(isOneAxis ? all : agreeing, scale, isOneAxis);
  }

  private static List<Voter> longRows(List<Voter> voters) {
    int longest = voters.stream().mapToInt(Panel::length).max().orElse(0);
    return voters.stream().filter(voter -> length(voter) > 0.85 * longest).toList();
  }

  private static int length(Voter voter) {
    return voter.trace().end() - voter.trace().start();
  }

  private static double clarity(Voter voter) {
    return Series.median(
        IntStream.range(voter.trace().start(), voter.trace().end())
            .mapToDouble(voter::weight)
            .toArray());
  }

  private static double agreement(Voter first, Voter second) {
    int start = Math.max(first.trace().start(), second.trace().start());
    int end = Math.min(first.trace().end(), second.trace().end());
    return Series.correlation(
        IntStream.range(start, end).mapToDouble(first.sharp()::vote).toArray(),
        IntStream.range(start, end).mapToDouble(second.sharp()::vote).toArray());
  }

  /** Returns false if rows were left out for showing other seconds. */
  boolean hasAllRows() {
    return hasAllRows;
  }

  List<Trace> traces() {
    return voters.stream().map(Voter::trace).toList();
  }

  /** Returns how alike the complexes at two columns are in the lowest row. */
  double likenessInLowestRow(int first, int second) {
    return Arrays.stream(slide(voters.get(voters.size() - 1), first, second)).max().orElse(0);
  }

  private double[] slide(Voter voter, int first, int second) {
    int radius = scale.columns(ALIGNMENT_RADIUS_MILLIS);
    double[] likenesses = new double[2 * radius + 1];
    Arrays.setAll(likenesses, i -> voter.likeness(first, second + i - radius));
    return likenesses;
  }

  /** Returns the column at which the long rows typically start. */
  int start() {
    return (int)
        Series.median(longRows(voters).stream().mapToDouble(v -> v.trace().start()).toArray());
  }

  /** Returns the column at which the long rows typically end. */
  int end() {
    return (int)
        Series.median(longRows(voters).stream().mapToDouble(v -> v.trace().end()).toArray());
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

  /** Returns the centre of gravity of the steep strokes round a column. */
  double centreOfComplex(int column) {
    int radius = scale.columns(COMPLEX_RADIUS_MILLIS);
    double moment = 0;
    double mass = Double.MIN_NORMAL;
    for (Voter voter : voters) {
      for (int offset = -radius; offset <= radius; offset++) {
        double steepness = voter.weight(column) * Math.pow(voter.slope(column + offset), 2);
        moment += steepness * offset;
        mass += steepness;
      }
    }
    return column + moment / mass;
  }

  /**
   * Slides the complex at one column over that at another. Only rows in which the two look alike
   * count, so a row that changes lead between them does not.
   */
  Alignment align(int first, int second) {
    int radius = scale.columns(ALIGNMENT_RADIUS_MILLIS);
    double[] scores = new double[2 * radius + 1];
    double weights = Double.MIN_NORMAL;
    for (Voter voter : voters) {
      double[] likenesses = slide(voter, first, second);
      double best = Math.max(0, Arrays.stream(likenesses).max().orElse(0));
      double clarity = Math.min(voter.weight(first), voter.weight(second));
      // The error of a match grows with the share of the two shapes that differs.
      double weight = clarity * best * best / (1.02 - best);
      Arrays.setAll(scores, i -> scores[i] + weight * likenesses[i]);
      weights += weight;
    }
    int peak =
        IntStream.range(1, scores.length - 1)
            .boxed()
            .max(Comparator.comparingDouble(i -> scores[i]))
            .orElse(radius);
    double curvature = 2 * scores[peak] - scores[peak - 1] - scores[peak + 1];
    if (scores[peak] <= Math.max(scores[peak - 1], scores[peak + 1])) {
      return new Alignment(0, 0, 0);
    }
    double vertex = peak - radius + (scores[peak + 1] - scores[peak - 1]) / (2 * curvature);
    return new Alignment(vertex, scores[peak] / weights, weights);
  }
}
