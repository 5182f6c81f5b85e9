package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;

/** The amplitude of one pitch in a stretch of sound, and its slope, at each millisecond. */
final class Envelope {
  /** The smoothing is Gaussian. This width leaves a twentieth of a tone that is 100 Hz away. */
  static final double SMOOTHING_MILLIS = 4;

  private static final int REACH = (int) (3.5 * SMOOTHING_MILLIS);
  private static final double[] KERNEL = new double[2 * REACH + 1];

  /** The slope is the difference between the amplitudes this long after and before. */
  private static final int SLOPE_REACH = 3;

  /**
   * The phase is compared this long before and after: 16 Hz off pitch turns it by a right angle.
   */
  static final int PHASE_REACH = 8;

  static {
    Arrays.setAll(KERNEL, i -> Math.exp(-Math.pow((i - REACH) / SMOOTHING_MILLIS, 2) / 2));
  }

  private final int startMillis;
  private final double[] amplitudes;
  private final double[] steadyAmplitudes;
  private final double[] slopes;

  Envelope(Sound sound, double pitchHertz, int startMillis, int endMillis) {
    int length = endMillis - startMillis;
    double[] real = new double[length + 2 * REACH];
    double[] imaginary = new double[real.length];
    shiftToZeroHertz(sound, pitchHertz, startMillis - REACH, real, imaginary);
    this.startMillis = startMillis;
    this.amplitudes = new double[length];
    double[] x = new double[length];
    double[] y = new double[length];
    for (int i = 0; i < length; i++) {
      x[i] = Series.dot(KERNEL, 0, real, i, KERNEL.length);
      y[i] = Series.dot(KERNEL, 0, imaginary, i, KERNEL.length);
      amplitudes[i] = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
    }
    this.steadyAmplitudes = new double[length];
    for (int i = PHASE_REACH; i < length - PHASE_REACH; i++) {
      int early = i - PHASE_REACH;
      int late = i + PHASE_REACH;
      double cosine =
          Series.ratio(
              x[early] * x[late] + y[early] * y[late], amplitudes[early] * amplitudes[late]);
      steadyAmplitudes[i] = amplitudes[i] * cosine;
    }
    this.slopes = new double[length];
    for (int i = SLOPE_REACH; i < length - SLOPE_REACH; i++) {
      slopes[i] = amplitudes[i + SLOPE_REACH] - amplitudes[i - SLOPE_REACH];
    }
  }

  /** Returns the position of a time in {@link #amplitudes()} and {@link #slopes()}. */
  int index(int millis) {
    return millis - startMillis;
  }

  double[] amplitudes() {
    return amplitudes;
  }

  /**
   * Returns the amplitudes times the cosine of the phase's drift; only the exact pitch keeps them.
   */
  double[] steadyAmplitudes() {
    return steadyAmplitudes;
  }

  double[] slopes() {
    return slopes;
  }

  /**
   * Turns each sample back by the pitch's phase, and shares it between the nearest milliseconds.
   */
  private static void shiftToZeroHertz(
      Sound sound, double pitchHertz, int startMillis, double[] real, double[] imaginary) {
    double millisPerSample = 1000 / sound.hertz();
    double turnCos = Math.cos(2 * Math.PI * pitchHertz / sound.hertz());
    double turnSin = Math.sin(2 * Math.PI * pitchHertz / sound.hertz());
    double cos = 1;
    double sin = 0;
    for (int sample = (int) Math.ceil(startMillis / millisPerSample); ; sample++) {
      double position = sample * millisPerSample - startMillis;
      int before = (int) position;
      if (before + 1 >= real.length) {
        return;
      }
      double value = sound.sample(sample);
      double late = value * (position - before);
      real[before] += (value - late) * cos;
      imaginary[before] += (value - late) * sin;
      real[before + 1] += late * cos;
      imaginary[before + 1] += late * sin;
      double nextCos = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = nextCos;
    }
  }
}
