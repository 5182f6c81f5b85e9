package io.github.heatecg.signal.internal.atrial;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QrstCancellationTest {
  @Test
  void leavesTheAtrialWaveThoughTWavesRunIntoTheNextBeat() {
    double[] beats = new Random(1).doubles(48, 30, 50).toArray();
    Arrays.parallelPrefix(beats, Double::sum);
    double[] atrial = new double[2000];
    Arrays.setAll(atrial, i -> 0.1 * Math.sin(2 * Math.PI * i / 17.3));
    double[] lead = atrial.clone();
    for (double beat : beats) {
      Arrays.setAll(lead, i -> lead[i] + bump(i - beat, 1.5) + 0.5 * bump(i - beat - 27, 5));
    }
    double[] weights = new double[lead.length];
    Arrays.fill(weights, 1);

    double[] error = new QrstCancellation(beats, weights).residual(lead);
    Series.addScaled(error, atrial, -1);

    assertThat(Series.dot(error, error)).isLessThan(0.1 * Series.dot(atrial, atrial));
  }

  private static double bump(double distance, double width) {
    return Math.exp(-distance * distance / (2 * width * width));
  }
}
