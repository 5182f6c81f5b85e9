package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimingTest {
  private static final int PERIOD_MILLIS = 200;
  private static final ConductionGraph GRAPH =
      new ConductionGraph(BlockType.MAVB_1, SearchSpace.withDefaults());

  /** The true increments reach beyond both ends of the range that a fit may have. */
  @ParameterizedTest
  @ValueSource(ints = {6, 7})
  void noOffsetAndIncrementLeaveLessAbsoluteError(int beats) {
    Random random = new Random(beats);
    for (int trueIncrement = -40; trueIncrement <= 240; trueIncrement += 10) {
      List<Step> steps = new ArrayList<>();
      double[] times = new double[beats];
      for (int beat = 0; beat < beats; beat++) {
        double share = random.nextInt(4) / 3.0;
        steps.add(new Step(beat == 0 ? 0 : 3, share, 0));
        times[beat] = 3 * PERIOD_MILLIS * beat + trueIncrement * share + 15 * random.nextGaussian();
      }

      Timing timing =
          Timing.leastAbsolute(
              RrSequence.ofBeatTimesMillis(times),
              new CandidatePattern(GRAPH, PERIOD_MILLIS, steps, 0));

      assertThat(timing.incrementMillis()).isBetween(0.0, (double) PERIOD_MILLIS);
      assertThat(absoluteError(times, steps, timing))
          .as("increment " + trueIncrement)
          .isLessThanOrEqualTo(leastOnAGrid(times, steps) + 1e-9);
    }
  }

  /** Tries increments in steps of 0.5 ms, each with the offsets that meet one R wave. */
  private static double leastOnAGrid(double[] times, List<Step> steps) {
    double least = Double.POSITIVE_INFINITY;
    for (int halves = 0; halves <= 2 * PERIOD_MILLIS; halves++) {
      for (int beat = 0; beat < times.length; beat++) {
        double offset = residual(times, steps, new Timing(0, halves / 2.0), beat);
        least = Math.min(least, absoluteError(times, steps, new Timing(offset, halves / 2.0)));
      }
    }
    return least;
  }

  private static double absoluteError(double[] times, List<Step> steps, Timing timing) {
    double sum = 0;
    for (int beat = 0; beat < times.length; beat++) {
      sum += Math.abs(residual(times, steps, timing, beat));
    }
    return sum;
  }

  private static double residual(double[] times, List<Step> steps, Timing timing, int beat) {
    double delay = timing.offsetMillis() + timing.incrementMillis() * steps.get(beat).share();
    return times[beat] - 3 * PERIOD_MILLIS * beat - delay;
  }
}
