package io.github.heatecg.signal.internal.atrial;

import static io.github.heatecg.signal.internal.atrial.EcgWindow.samples;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;

/**
 * How a lead repeats itself between its QRS complexes, which convolutions are slow to learn: the
 * autocorrelation and the power of its slope, and those of its cancelled view.
 */
final class LeadEchoes {
  private static final int FIRST_LAG = samples(20);
  private static final int LAGS = samples(1000);

  /** The number of features. */
  static final int COUNT = 2 * (LAGS + 1);

  private static final double QRS_REACH = samples(60);

  /** What is slower than a flutter wave is taken out, by a mean over this reach. */
  private static final int BASELINE_REACH = samples(100);

  /** Pulls a lag toward 0 where few pairs of samples show it. */
  private static final double PRIOR_PAIRS = 20;

  private static final double LEAST_POWER = 1e-4;

  private LeadEchoes() {}

  /** Returns the features, each about 1 in size. Beats are in samples. */
  static double[] of(float[] signal, float[] cancelled, double[] beats) {
    double[] visible = new double[signal.length];
    Arrays.fill(visible, 1);
    for (double beat : beats) {
      int from = (int) Math.max(0, Math.ceil(beat - QRS_REACH));
      int end = (int) Math.min(visible.length, Math.ceil(beat + QRS_REACH));
      for (int i = from; i < end; i++) {
        visible[i] = 0;
      }
    }
    double[] slope = new double[signal.length];
    Arrays.setAll(slope, i -> signal[i] - signal[Math.max(0, i - 1)]);
    double[] rest = new double[signal.length];
    Arrays.setAll(rest, i -> cancelled[i]);
    Series.addScaled(rest, Series.movingMean(rest, BASELINE_REACH), -1);

    double[] pairs = products(visible);
    double[] features = new double[COUNT];
    int at = 0;
    for (double[] view : new double[][] {slope, rest}) {
      double[] products = products(Series.times(view, visible));
      double power = products[0] / (pairs[0] + PRIOR_PAIRS) + LEAST_POWER;
      for (int lag = FIRST_LAG; lag < products.length; lag++) {
        features[at++] = 3 * products[lag] / (pairs[lag] + PRIOR_PAIRS) / power;
      }
      features[at++] = StrictMath.log(power) / 2 + 2;
    }
    return features;
  }

  private static double[] products(double[] values) {
    double[] products = new double[FIRST_LAG + LAGS];
    Arrays.setAll(products, lag -> Series.dot(values, 0, values, lag, values.length - lag));
    return products;
  }
}
