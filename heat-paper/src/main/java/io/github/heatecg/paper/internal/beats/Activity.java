package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.trace.Trace;
import java.util.Arrays;

/** The brief, steep movements of one trace, measured against the QRS complexes near them. */
final class Activity {
  private static final double SMOOTHING_RADIUS_MILLIS = 25;

  /** Twice this holds a beat, yet fits into the 2.5 s that a lead gets in the usual layout. */
  private static final double NEIGHBOURHOOD_RADIUS_MILLIS = 1000;

  /** The least clutter assumed, since no line is traced better than this. */
  private static final double MIN_CLUTTER_MILLIMETERS = 0.3;

  private final double[] bursts;
  private final double[] usualBursts;
  private final double[] clutter;

  /**
   * Measures how far a trace swings within one radius, and discounts swinging that goes on for more
   * than twice another: that is T wave, flutter wave or tremor.
   */
  Activity(Trace trace, TimeScale scale, double swingRadiusMillis, double qrsRadiusMillis) {
    double[] swings =
        Series.slidingMean(
            trace.swingsMillimeters(scale.columns(swingRadiusMillis)),
            scale.columns(SMOOTHING_RADIUS_MILLIS));
    int qrsRadius = scale.columns(qrsRadiusMillis);
    double[] lasting = opened(swings, qrsRadius);
    bursts = new double[swings.length];
    Arrays.setAll(bursts, x -> swings[x] - lasting[x]);

    // Closing spans the beats but keeps the step where a small lead meets a large one. Opening
    // then removes what is large only once.
    int neighbourhood = scale.columns(NEIGHBOURHOOD_RADIUS_MILLIS);
    double[] inRow = Series.slice(bursts, trace.start(), trace.end());
    double[] spanned = Series.slidingMin(Series.slidingMax(inRow, neighbourhood), neighbourhood);
    usualBursts = new double[swings.length];
    System.arraycopy(opened(spanned, qrsRadius), 0, usualBursts, trace.start(), inRow.length);
    clutter = Series.slidingMean(lasting, neighbourhood / 2);
  }

  private static double[] opened(double[] values, int radius) {
    return Series.slidingMax(Series.slidingMin(values, radius), radius);
  }

  double burstMillimeters(int x) {
    return bursts[x];
  }

  /** Returns the burst at a column as a share of the usual QRS complex nearby, from 0 to 1. */
  double vote(int x) {
    return usualBursts[x] > 0 ? Math.min(1, bursts[x] / usualBursts[x]) : 0;
  }

  /** Returns how many times the QRS complexes near a column exceed the movement between them. */
  double clarity(int x) {
    return usualBursts[x] / (MIN_CLUTTER_MILLIMETERS + clutter[x]);
  }
}
