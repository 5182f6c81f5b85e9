package io.github.heatecg.signal.internal.sound;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The amplitude spectra of a sound, computed as they are asked for. Only the latest are kept. */
final class Spectrogram {
  static final int FRAME_MILLIS = 8;

  private static final double WINDOW_MILLIS = 32;
  private static final int KEPT_FRAMES = 64;

  private final Sound sound;
  private final double[] window;
  private final double[] buffer;
  private final DoubleFFT_1D fft;
  private final double[][] spectra;
  private final int[] keptFrames = new int[KEPT_FRAMES];

  Spectrogram(Sound sound, double maxHertz) {
    this.sound = sound;
    this.window = new double[(int) (WINDOW_MILLIS * sound.hertz() / 1000)];
    Arrays.setAll(window, i -> 1 - Math.cos(2 * Math.PI * (i + 0.5) / window.length));
    this.buffer = new double[2 * Integer.highestOneBit(window.length - 1)];
    this.fft = new DoubleFFT_1D(buffer.length);
    this.spectra = new double[KEPT_FRAMES][Math.min(buffer.length / 2, bin(maxHertz))];
    Arrays.fill(keptFrames, Integer.MIN_VALUE);
  }

  int frames() {
    return (int) (sound.durationMillis() / FRAME_MILLIS);
  }

  int bins() {
    return spectra[0].length;
  }

  int bin(double hertz) {
    return (int) Math.round(hertz * buffer.length / sound.hertz());
  }

  double hertz(double bin) {
    return bin * sound.hertz() / buffer.length;
  }

  /** Returns the spectrum around a frame's time. It is overwritten as far frames are asked for. */
  double[] at(int frame) {
    int slot = Math.floorMod(frame, KEPT_FRAMES);
    double[] spectrum = spectra[slot];
    if (keptFrames[slot] != frame) {
      keptFrames[slot] = frame;
      int first = (int) (sound.hertz() * frame * FRAME_MILLIS / 1000) - window.length / 2;
      for (int i = 0; i < buffer.length; i++) {
        buffer[i] = i < window.length ? window[i] * sound.sample(first + i) : 0;
      }
      fft.realForward(buffer);
      for (int bin = 1; bin < spectrum.length; bin++) {
        double real = buffer[2 * bin];
        double imaginary = buffer[2 * bin + 1];
        spectrum[bin] = Math.sqrt(real * real + imaginary * imaginary);
      }
    }
    return spectrum;
  }
}
