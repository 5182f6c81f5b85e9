package io.github.heatecg.core.internal.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/**
 * A stack of one-dimensional convolutions that turns channels of any length into a few numbers. A
 * dense layer is a convolution over one position. Sums are taken in a fixed order, so the result is
 * the same on every machine. It is immutable.
 *
 * <p>Its text is {@code network 1} and then the layers, each a {@link Convolution}, {@code pool},
 * or {@code beside}. The layers from that word up to {@code join} take a list of features, and
 * their outputs are added to the channels.
 */
public final class Network {
  /** Maps channels of one length to other channels. */
  private interface Layer {
    float[][] apply(float[][] channels, double[] features);
  }

  private final List<Layer> layers = new ArrayList<>();

  private Network(StringTokenizer words) {
    while (words.hasMoreTokens()) {
      String kind = words.nextToken();
      if (kind.equals("join")) {
        break;
      }
      layers.add(layer(kind, words));
    }
  }

  /** Reads a network as the trainer writes it. */
  public static Network parse(String text) {
    StringTokenizer words = new StringTokenizer(text);
    if (!words.nextToken().equals("network") || !words.nextToken().equals("1")) {
      throw new IllegalArgumentException("the text is no network of format 1");
    }
    return new Network(words);
  }

  /** Returns the outputs for channels of one length, and any features that go beside them. */
  public double[] apply(float[][] channels, double... features) {
    float[][] values = run(channels, features);
    double[] outputs = new double[values.length];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = values[i][0];
    }
    return outputs;
  }

  /** Returns the outputs for a list of features alone. */
  public double[] apply(double[] features) {
    return apply(asChannels(features));
  }

  private static Layer layer(String kind, StringTokenizer words) {
    if (kind.equals("pool")) {
      return (channels, features) -> pool(channels);
    }
    if (kind.equals("beside")) {
      Network side = new Network(words);
      return (channels, features) -> joined(channels, side.run(asChannels(features), features));
    }
    Convolution convolution = new Convolution(kind, words);
    return (channels, features) -> convolution.apply(channels);
  }

  private float[][] run(float[][] channels, double[] features) {
    float[][] values = channels;
    for (Layer layer : layers) {
      values = layer.apply(values, features);
    }
    return values;
  }

  private static float[][] asChannels(double[] features) {
    float[][] channels = new float[features.length][];
    for (int i = 0; i < channels.length; i++) {
      channels[i] = new float[] {(float) features[i]};
    }
    return channels;
  }

  private static float[][] joined(float[][] first, float[][] second) {
    float[][] both = new float[first.length + second.length][];
    System.arraycopy(first, 0, both, 0, first.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Returns the mean of each channel, and then the maximum of each. */
  private static float[][] pool(float[][] channels) {
    float[][] pooled = new float[2 * channels.length][1];
    for (int channel = 0; channel < channels.length; channel++) {
      float sum = 0;
      float max = channels[channel][0];
      for (float value : channels[channel]) {
        sum += value;
        max = Math.max(max, value);
      }
      pooled[channel][0] = sum / channels[channel].length;
      pooled[channels.length + channel][0] = max;
    }
    return pooled;
  }
}
