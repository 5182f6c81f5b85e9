package io.github.heatecg.signal.internal.dsp;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;

/** The power of a signal at each frequency. */
public final class Spectrum {
  /** Only a few fixed lengths are ever asked for. */
  private static final Map<Integer, DoubleFFT_1D> TRANSFORMS = new ConcurrentHashMap<>();

  private final double[] power;
  private final double binHertz;

  private Spectrum(double[] power, double binHertz) {
    this.power = power;
    this.binHertz = binHertz;
  }

  /** Returns the spectrum of the samples, cut or padded with zeros to an even length. */
  public static Spectrum of(double[] samples, double hertz, int length) {
    double[] packed = Arrays.copyOf(samples, length);
    transform(length).realForward(packed);
    // The second element is the Nyquist term, which is empty in a band-limited signal.
    packed[1] = 0;
    double[] power = new double[length / 2];
    for (int bin = 0; bin < power.length; bin++) {
      double real = packed[2 * bin];
      double imaginary = packed[2 * bin + 1];
      power[bin] = 2 * (real * real + imaginary * imaginary) / length;
    }
    return new Spectrum(power, hertz / length);
  }

  /** Returns the spectrum of the samples under a Hann window, which keeps lines from leaking. */
  public static Spectrum ofTapered(double[] samples, double hertz, int length) {
    double[] tapered = new double[samples.length];
    Arrays.setAll(
        tapered, i -> samples[i] * (1 - Math.cos(2 * Math.PI * (i + 0.5) / samples.length)) / 2);
    return of(tapered, hertz, length);
  }

  /** Returns the energy in each bin; they add up to the signal's sum of squares. Not a copy. */
  public double[] power() {
    return power;
  }

  /** Returns the bin nearest to a frequency. */
  public int bin(double hertz) {
    return (int) Math.round(hertz / binHertz);
  }

  /** Returns the frequency at a bin, or between two. */
  public double hertz(double bin) {
    return bin * binHertz;
  }

  /** Returns the strongest bin between two frequencies, both included. */
  public int peak(double lowHertz, double highHertz) {
    return Series.argMax(power, bin(lowHertz), bin(highHertz) + 1);
  }

  /** Returns the energy from one frequency up to another. */
  public double energy(double lowHertz, double highHertz) {
    return Series.sum(Arrays.copyOfRange(power, bin(lowHertz), bin(highHertz)));
  }

  /** Returns the autocorrelation, 1 at lag 0; it is valid for lags up to the length of padding. */
  public double[] autocorrelation() {
    double[] packed = new double[2 * power.length];
    for (int bin = 0; bin < power.length; bin++) {
      packed[2 * bin] = power[bin];
    }
    transform(packed.length).realInverse(packed, false);
    return Series.scaled(packed, Series.ratio(1, packed[0]));
  }

  private static DoubleFFT_1D transform(int length) {
    return TRANSFORMS.computeIfAbsent(length, size -> new DoubleFFT_1D(size));
  }
}
