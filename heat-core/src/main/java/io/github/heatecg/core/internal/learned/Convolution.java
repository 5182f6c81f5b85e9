package io.github.heatecg.core.internal.learned;

import java.util.Arrays;
import java.util.StringTokenizer;

/**
 * One layer of a {@link Network}, padded with zeros. Its text is its kind, its inputs, outputs,
 * taps, stride and dilation, and then for each output a bias, a scale and whole-number weights,
 * input by input. The kind is {@code linear}, {@code relu}, or {@code residual}, which adds the
 * input after the ReLU.
 */
final class Convolution {
  private final boolean rectified;
  private final boolean residual;
  private final int inputs;
  private final int taps;
  private final int stride;
  private final int dilation;
  private final float[] biases;
  private final float[][] weights;

  Convolution(String kind, StringTokenizer words) {
    rectified = !kind.equals("linear");
    residual = kind.equals("residual");
    inputs = Integer.parseInt(words.nextToken());
    biases = new float[Integer.parseInt(words.nextToken())];
    taps = Integer.parseInt(words.nextToken());
    stride = Integer.parseInt(words.nextToken());
    dilation = Integer.parseInt(words.nextToken());
    weights = new float[biases.length][inputs * taps];
    for (int output = 0; output < biases.length; output++) {
      biases[output] = fromMillionths(words.nextToken());
      float scale = fromMillionths(words.nextToken()) / 1000;
      for (int i = 0; i < weights[output].length; i++) {
        weights[output][i] = scale * (float) Integer.parseInt(words.nextToken());
      }
    }
  }

  /** Whole numbers parse alike in every runtime, which decimal fractions need not. */
  private static float fromMillionths(String word) {
    return (float) (Integer.parseInt(word) / 1e6);
  }

  float[][] apply(float[][] channels) {
    if (channels.length != inputs) {
      throw new IllegalStateException(
          "the network takes " + inputs + " channels, not " + channels.length + "; retrain it");
    }
    float[][] rows = tapRows(channels);
    float[][] outputs = new float[biases.length][rows[0].length];
    for (int output = 0; output < outputs.length; output++) {
      float[] sum = outputs[output];
      Arrays.fill(sum, biases[output]);
      addRows(sum, rows, weights[output]);
      for (int i = 0; rectified && i < sum.length; i++) {
        sum[i] = Math.max(0, sum[i]) + (residual ? channels[output][i] : 0);
      }
    }
    return outputs;
  }

  /** Returns what each tap of each channel sees at each output position. */
  private float[][] tapRows(float[][] channels) {
    int span = dilation * (taps - 1) + 1;
    int padding = (span - stride) / 2;
    int length = channels[0].length;
    float[][] rows = new float[inputs * taps][(length + 2 * padding - span) / stride + 1];
    for (int row = 0; row < rows.length; row++) {
      float[] channel = channels[row / taps];
      int from = row % taps * dilation - padding;
      for (int i = 0; i < rows[row].length; i++, from += stride) {
        rows[row][i] = from >= 0 && from < length ? channel[from] : 0;
      }
    }
    return rows;
  }

  /** Four rows at a time, all at one index: the form of loop that compilers turn into SIMD. */
  private static void addRows(float[] sum, float[][] rows, float[] weights) {
    int row = 0;
    for (; row + 4 <= rows.length; row += 4) {
      float[] a = rows[row];
      float[] b = rows[row + 1];
      float[] c = rows[row + 2];
      float[] d = rows[row + 3];
      float weightA = weights[row];
      float weightB = weights[row + 1];
      float weightC = weights[row + 2];
      float weightD = weights[row + 3];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += (weightA * a[i] + weightB * b[i]) + (weightC * c[i] + weightD * d[i]);
      }
    }
    for (; row < rows.length; row++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weights[row] * rows[row][i];
      }
    }
  }
}
