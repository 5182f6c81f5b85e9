package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.evidence.Window;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks past beats that are known to be ventricular. In pairs and runs they make sinus rhythm as
 * irregular as fibrillation, but they leave the sinus node alone, so the other beats keep its time.
 */
final class VentricularBeats {
  /** Beyond this share, too few beats are left to show the rhythm beneath. */
  private static final double MAX_SHARE = 0.6;

  /** From this share on, they may be the whole cause of an irregular pulse. */
  private static final double FREQUENT_SHARE = 0.2;

  private VentricularBeats() {}

  static boolean areFrequent(Beats beats) {
    return IntStream.range(0, beats.size()).filter(beats::isVentricular).count()
        >= FREQUENT_SHARE * beats.size();
  }

  /**
   * Returns the window with each ventricular beat moved to where a sinus beat would have been:
   * evenly between the nearest other beats. Those at either end are left out.
   *
   * @param ventricular a bit for each beat of the window
   */
  static Optional<Window> rhythmBeneath(Window window, long ventricular) {
    double[] times = window.intervals().beatTimesMillis();
    int[] others =
        IntStream.range(0, times.length).filter(i -> (ventricular >> i & 1) == 0).toArray();
    if (others.length == times.length || others.length < (1 - MAX_SHARE) * times.length) {
      return Optional.empty();
    }
    int first = others[0];
    int last = others[others.length - 1];
    if (last - first < Judge.ENOUGH_INTERVALS) {
      return Optional.empty();
    }
    double[] intervals = new double[last - first];
    for (int i = 1; i < others.length; i++) {
      int from = others[i - 1];
      int to = others[i];
      double even = (times[to] - times[from]) / (to - from);
      // Rounding must not carry a mean of possible intervals beyond them.
      even =
          Math.max(RrSequence.MIN_INTERVAL_MILLIS, Math.min(RrSequence.MAX_INTERVAL_MILLIS, even));
      Arrays.fill(intervals, from - first, to - first, even);
    }
    return Optional.of(
        new Window(
            RrSequence.ofMillis(intervals)
                .withTimingUncertaintyMillis(window.intervals().timingUncertaintyMillis())));
  }
}
