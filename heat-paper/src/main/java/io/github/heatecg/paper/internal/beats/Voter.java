package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.trace.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One row's opinion on where the QRS complexes are, and how much that opinion should count. */
final class Voter {
  /** With this weight, a row's complexes stand well clear of its other waves and its noise. */
  static final double CLEAR_WEIGHT = 1.5;

  private static final double HIGH_PASS_RADIUS_MILLIS = 30;
  private static final double SHAPE_RADIUS_MILLIS = 80;
  private static final double SLOPE_RADIUS_MILLIS = 10;
  private static final double SHIFT_RADIUS_MILLIS = 70;
  private static final double REFRACTORY_MILLIS = 200;

  /** By then the T wave is over. */
  private static final double REPOLARIZED_MILLIS = 500;

  private static final double OWN_COMPLEX_VOTE = 0.7;
  private static final double SECONDING_VOTE = 0.4;
  private static final double SECONDING_RADIUS_MILLIS = 30;
  private static final double MAX_STILL_SHARE = 0.25;

  /** Rows that are clear enough count alike, so that none can outvote the others. */
  private static final double MAX_WEIGHT = 4;

  private final Trace trace;
  private final TimeScale scale;
  private final Activity sharp;
  private final Activity broad;
  private final int shapeRadius;
  private final double[] slopes;

  /** The columns at which this row, asked alone, would put the beats. */
  private final int[] complexes;

  Voter(Trace trace, TimeScale scale) {
    this.trace = trace;
    this.scale = scale;
    sharp =
        new Activity(
            trace.sharpened(scale.columns(HIGH_PASS_RADIUS_MILLIS)),
            scale,
            /* swingRadiusMillis= */ 12,
            /* qrsRadiusMillis= */ 100);
    broad = new Activity(trace, scale, /* swingRadiusMillis= */ 35, /* qrsRadiusMillis= */ 170);
    shapeRadius = scale.columns(SHAPE_RADIUS_MILLIS);
    int step = scale.columns(SLOPE_RADIUS_MILLIS);
    double[] levels = Series.slidingMean(trace.levelsMillimeters(), step / 2);
    slopes = new double[levels.length];
    for (int x = step; x < levels.length - step; x++) {
      slopes[x] = levels[x + step] - levels[x - step];
    }
    double[] bursts = new double[levels.length];
    Arrays.setAll(bursts, sharp::burstMillimeters);
    complexes =
        Arrays.stream(Series.peaks(bursts, scale.columns(REFRACTORY_MILLIS)))
            .filter(x -> sharp.vote(x) >= OWN_COMPLEX_VOTE)
            .toArray();
  }

  /** Returns the rows that are about as long as the longest. */
  static List<Voter> longest(List<Voter> voters) {
    int longest = voters.stream().mapToInt(Voter::length).max().orElse(0);
    return voters.stream().filter(voter -> voter.length() > 0.85 * longest).toList();
  }

  private int length() {
    return trace.end() - trace.start();
  }

  Trace trace() {
    return trace;
  }

  int width() {
    return slopes.length;
  }

  /** Returns the activity that narrow complexes show and T waves do not. */
  Activity sharp() {
    return sharp;
  }

  /** Returns the activity that wide complexes show too, and with them tall T waves. */
  Activity broad() {
    return broad;
  }

  double weight(int x) {
    return Math.min(MAX_WEIGHT, sharp.clarity(x));
  }

  double slope(int x) {
    return x >= 0 && x < slopes.length ? slopes[x] : 0;
  }

  /** Returns the row's typical weight. */
  double clarity() {
    return Series.median(
        IntStream.range(trace.start(), trace.end()).mapToDouble(this::weight).toArray());
  }

  /** Returns the share of the row's complexes that look like one of the two before or after. */
  double shareAlike() {
    return IntStream.range(0, complexes.length).map(i -> hasTwin(i) ? 1 : 0).average().orElse(0);
  }

  private boolean hasTwin(int index) {
    return IntStream.range(Math.max(0, index - 2), Math.min(complexes.length, index + 3))
        .filter(other -> other != index)
        .anyMatch(other -> match(complexes[index], complexes[other]).likeness() >= Match.ALIKE);
  }

  /** Returns the share of this row's complexes at which another, where it is seen, has one too. */
  double shareSecondedBy(Voter other) {
    return Arrays.stream(complexes)
        .filter(other.trace::isSeen)
        .map(x -> other.showsComplexAt(x) ? 1 : 0)
        .average()
        .orElse(0);
  }

  boolean showsComplexAt(int column) {
    int radius = scale.columns(SECONDING_RADIUS_MILLIS);
    for (int x = column - radius; x <= column + radius; x++) {
      if (trace.isSeen(x) && sharp.vote(x) >= SECONDING_VOTE) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the line is seen all the way between two beats, with nothing like a third. */
  boolean isStillBetween(int first, int second) {
    double limit =
        MAX_STILL_SHARE * Math.min(sharp.burstMillimeters(first), sharp.burstMillimeters(second));
    return IntStream.range(
                first + scale.columns(REPOLARIZED_MILLIS),
                second - scale.columns(REFRACTORY_MILLIS))
            .allMatch(x -> sharp.burstMillimeters(x) < limit)
        && IntStream.range(first + shapeRadius, second - shapeRadius).allMatch(trace::isSeen);
  }

  /** Slides the complex at one column over that at another. */
  Match match(int first, int second) {
    int radius = scale.columns(SHIFT_RADIUS_MILLIS);
    double[] likenesses = new double[2 * radius + 1];
    int peak = 0;
    for (int i = 0; i < likenesses.length; i++) {
      likenesses[i] = likeness(first, second + i - radius);
      peak = likenesses[i] > likenesses[peak] ? i : peak;
    }
    double best = likenesses[peak];
    if (best <= 0 || peak == 0 || peak == likenesses.length - 1) {
      return Match.NONE;
    }
    double before = likenesses[peak - 1];
    double after = likenesses[peak + 1];
    double vertex = peak - radius + (after - before) / (2 * (2 * best - before - after));
    // The error of a match grows with the share of the two shapes that differs.
    double trust = best * best / (1.02 - best);
    return new Match(vertex, best, Math.min(weight(first), weight(second)) * trust);
  }

  /** Returns how alike the complexes at two columns are as they lie: 1 if identical. */
  double likeness(int first, int second) {
    double product = 0;
    double squares = Double.MIN_NORMAL;
    int from = Math.max(-shapeRadius, -Math.min(first, second));
    int to = Math.min(shapeRadius, slopes.length - 1 - Math.max(first, second));
    for (int i = from; i <= to; i++) {
      product += slopes[first + i] * slopes[second + i];
      squares += slopes[first + i] * slopes[first + i] + slopes[second + i] * slopes[second + i];
    }
    return 2 * product / squares;
  }
}
