package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.trace.Trace;

/** One row's opinion on where the QRS complexes are, and how much that opinion should count. */
final class Voter {
  private static final double HIGH_PASS_RADIUS_MILLIS = 30;
  private static final double SHAPE_RADIUS_MILLIS = 80;
  private static final double SLOPE_RADIUS_MILLIS = 10;

  /** Rows that are clear enough count alike, so that none can outvote the others. */
  private static final double MAX_WEIGHT = 4;

  private final Trace trace;
  private final Activity sharp;
  private final Activity broad;
  private final int shapeRadius;
  private final double[] slopes;

  Voter(Trace trace, TimeScale scale) {
    this.trace = trace;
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

  /** Returns how alike the complexes at two columns are in shape and size: 1 if identical. */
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
