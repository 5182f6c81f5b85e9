package io.github.heatecg.signal.internal.atrial;

import static io.github.heatecg.signal.internal.atrial.EcgWindow.samples;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;

/**
 * Subtracts from a lead the QRST shape that, placed at every normal beat, fits it best. Unlike an
 * average beat, a least-squares shape stays right when one T wave runs into the next beat.
 */
final class QrstCancellation {
  private static final int BEFORE = samples(100);
  private static final int AFTER = samples(420);
  private static final int SWEEPS = 4;

  /** Keeps the shape small where hardly any beat shows it, in beats' worth of weight. */
  private static final double RIDGE = 0.3;

  private final double[] weights;

  /** For each beat, the first of the four samples between which it lies. */
  private final int[] firstSamples;

  /** For each beat, the share that each of those four samples has in it. */
  private final double[][] shares;

  /** Prepares for the given beats; only samples of some weight count in the fit. */
  QrstCancellation(double[] beats, double[] weights) {
    this.weights = weights;
    firstSamples = Arrays.stream(beats).mapToInt(beat -> (int) Math.floor(beat) - 1).toArray();
    shares = new double[beats.length][4];
    for (int beat = 0; beat < beats.length; beat++) {
      for (int tap = 0; tap < 4; tap++) {
        double[] unit = new double[4];
        unit[tap] = 1;
        shares[beat][tap] = Series.interpolate(unit, beats[beat] - firstSamples[beat]);
      }
    }
  }

  /** Returns what is left of a lead. The shape is found point by point, by coordinate descent. */
  double[] residual(double[] lead) {
    double[] residual = lead.clone();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int lag = -BEFORE; lag <= AFTER; lag++) {
        subtract(residual, lag, bestHeight(residual, lag));
      }
    }
    return residual;
  }

  private double bestHeight(double[] residual, int lag) {
    double projection = 0;
    double norm = RIDGE;
    for (int beat = 0; beat < shares.length; beat++) {
      int first = firstSamples[beat] + lag;
      for (int i = Math.max(0, first); i < Math.min(residual.length, first + 4); i++) {
        double share = shares[beat][i - first];
        projection += weights[i] * share * residual[i];
        norm += weights[i] * share * share;
      }
    }
    return projection / norm;
  }

  private void subtract(double[] residual, int lag, double height) {
    for (int beat = 0; beat < shares.length; beat++) {
      int first = firstSamples[beat] + lag;
      for (int i = Math.max(0, first); i < Math.min(residual.length, first + 4); i++) {
        residual[i] -= height * shares[beat][i - first];
      }
    }
  }
}
