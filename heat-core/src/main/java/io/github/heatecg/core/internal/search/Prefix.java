package io.github.heatecg.core.internal.search;

import java.util.Arrays;

/**
 * The first R waves of a block pattern, reduced to the sums that their least squares need. It is
 * mutable, so that the search allocates nothing.
 *
 * <p>An R wave's fitted time is {@code offset + period * input + increment * share}. Taking sums
 * about the means removes the offset. The best increment is then a regression slope, clamped to lie
 * between 0 and the period, and the error that remains is a convex function of the period.
 */
final class Prefix {
  /** Shares with a smaller sum of squares are all equal, and leave the increment open. */
  private static final double EQUAL_SHARES = 1e-9;

  /** The weight n / (n + 1) with which a deviation from the mean of n values adds to their sums. */
  private static final double[] NEW_BEAT_WEIGHT = new double[ExactSearch.MAX_INTERVALS + 1];

  static {
    Arrays.setAll(NEW_BEAT_WEIGHT, beats -> beats / (beats + 1.0));
  }

  int beats;
  int input;
  int inputSum;
  double meanTime;
  double meanInput;
  double meanShare;

  // Sums of products about the means.
  double timeTime;
  double timeInput;
  double timeShare;
  double inputInput;
  double inputShare;
  double shareShare;

  private double perShareShare;

  /** Makes this the given prefix followed by one more R wave, by Welford's update. */
  void extend(Prefix before, Step step, double timeMillis) {
    beats = before.beats + 1;
    input = before.input + step.inputs();
    inputSum = before.inputSum + input;
    double weight = NEW_BEAT_WEIGHT[before.beats];
    double perBeat = 1 - weight;
    double timeGap = timeMillis - before.meanTime;
    double inputGap = input - before.meanInput;
    double shareGap = step.share() - before.meanShare;
    meanTime = before.meanTime + perBeat * timeGap;
    meanInput = before.meanInput + perBeat * inputGap;
    meanShare = before.meanShare + perBeat * shareGap;
    timeTime = before.timeTime + weight * timeGap * timeGap;
    timeInput = before.timeInput + weight * timeGap * inputGap;
    timeShare = before.timeShare + weight * timeGap * shareGap;
    inputInput = before.inputInput + weight * inputGap * inputGap;
    inputShare = before.inputShare + weight * inputGap * shareGap;
    shareShare = before.shareShare + weight * shareGap * shareGap;
    perShareShare = shareShare > EQUAL_SHARES ? 1 / shareShare : 0;
  }

  /**
   * Returns a quick lower bound on the error that one more R wave adds: that of its distance from
   * the times that a step can reach with any increment and any period in a range.
   */
  double leastAddedError(
      Step step, double timeMillis, double shortestMillis, double longestMillis) {
    double timeGap = timeMillis - meanTime;
    double inputGap = input + step.inputs() - meanInput;
    double early = shortestMillis * (inputGap - Math.max(0, meanShare - step.share())) - timeGap;
    double late = timeGap - longestMillis * (inputGap + Math.max(0, step.share() - meanShare));
    double miss = Math.max(0, Math.max(early, late));
    return NEW_BEAT_WEIGHT[beats] * miss * miss;
  }

  /** Returns the best total increment for an input period; 0 if any is as good as another. */
  double incrementMillis(double periodMillis) {
    double free = (timeShare - periodMillis * inputShare) * perShareShare;
    return free <= 0 ? 0 : free > periodMillis ? periodMillis : free;
  }

  /** Returns the sum of squared residuals. */
  double squaredError(double periodMillis, double incrementMillis) {
    return timeTime
        - periodMillis * (2 * timeInput - periodMillis * inputInput)
        - incrementMillis
            * (2 * (timeShare - periodMillis * inputShare) - incrementMillis * shareShare);
  }

  /** Returns how fast the least squared error grows with the period, given the best increment. */
  double errorSlope(double periodMillis, double incrementMillis) {
    double slope = periodMillis * inputInput + incrementMillis * inputShare - timeInput;
    if (incrementMillis == periodMillis) {
      // An increment that is held at the period moves with it.
      slope += periodMillis * inputShare + incrementMillis * shareShare - timeShare;
    }
    return 2 * slope;
  }
}
