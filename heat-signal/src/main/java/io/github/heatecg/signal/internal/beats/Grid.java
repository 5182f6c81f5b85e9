package io.github.heatecg.signal.internal.beats;

/** The sampling grid on which beats are found. */
final class Grid {
  static final int HERTZ = 200;
  static final double STEP_MILLIS = 1000.0 / HERTZ;

  private Grid() {}

  static int samples(double millis) {
    return (int) Math.round(millis / STEP_MILLIS);
  }
}
