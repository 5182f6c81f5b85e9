package io.github.heatecg.paper.internal.grid;

/** Prepares a piece of the picture for Fourier analysis. */
final class Windows {
  private static final int BRIGHTNESS_LEVELS = 256;

  private Windows() {}

  static double[] hann(int length) {
    double[] taper = new double[length];
    for (int i = 0; i < length; i++) {
      taper[i] = (1 - Math.cos(2 * Math.PI * (i + 0.5) / length)) / 2;
    }
    return taper;
  }

  /** Raises the darkest share of the values to the level of the rest, and removes the mean. */
  static void clipAndCentre(float[] brightness, double darkShare) {
    int[] histogram = new int[BRIGHTNESS_LEVELS];
    for (float value : brightness) {
      histogram[(int) value]++;
    }
    int floor = 0;
    for (int darker = histogram[0]; darker < darkShare * brightness.length; ) {
      darker += histogram[++floor];
    }
    double sum = 0;
    for (int at = 0; at < brightness.length; at++) {
      brightness[at] = Math.max(brightness[at], floor);
      sum += brightness[at];
    }
    float mean = (float) (sum / brightness.length);
    for (int at = 0; at < brightness.length; at++) {
      brightness[at] -= mean;
    }
  }
}
