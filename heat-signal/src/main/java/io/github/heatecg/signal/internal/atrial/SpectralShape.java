package io.github.heatecg.signal.internal.atrial;

import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.dsp.Spectrum;
import java.util.Arrays;
import java.util.List;

/**
 * The shape of the atrial spectrum: one circuit gives a few narrow lines, many wavelets a hump.
 *
 * @param entropy the Shannon entropy of the spectrum, from 0 for one line to 1 for white noise
 * @param peakHertz the frequency of its highest peak
 * @param peakWidthHertz the width of the band round that peak that holds half the power near it
 */
public record SpectralShape(double entropy, double peakHertz, double peakWidthHertz) {
  private static final double LOW_HERTZ = 2.5;
  private static final double HIGH_HERTZ = 20;
  private static final double HIGHEST_PEAK_HERTZ = 10;
  private static final double NEAR_HERTZ = 2;

  /** Measures the lead whose spectrum has the least entropy. */
  public static SpectralShape of(EcgWindow window, AtrialSignal cancelled) {
    List<Spectrum> spectra = AtrialSignal.withFlutterWaves(window, cancelled).spectra();
    double[] order = spectra.stream().mapToDouble(s -> -entropy(s)).toArray();
    int lead = Series.argMax(order, 0, order.length);
    Spectrum spectrum = spectra.get(lead);
    int peak = spectrum.peak(LOW_HERTZ, HIGHEST_PEAK_HERTZ);
    return new SpectralShape(-order[lead], spectrum.hertz(peak), peakWidthHertz(spectrum, peak));
  }

  private static double entropy(Spectrum spectrum) {
    double[] power =
        Arrays.copyOfRange(spectrum.power(), spectrum.bin(LOW_HERTZ), spectrum.bin(HIGH_HERTZ));
    double total = Series.sum(power);
    double entropy = 0;
    for (double bin : power) {
      entropy -= bin > 0 ? bin / total * Math.log(bin / total) : 0;
    }
    return total > 0 ? entropy / Math.log(power.length) : 1;
  }

  /** The width at half height would not do: in so short a signal every spike of noise is narrow. */
  private static double peakWidthHertz(Spectrum spectrum, int peak) {
    double[] power = spectrum.power();
    double centre = spectrum.hertz(peak);
    double half = spectrum.energy(centre - NEAR_HERTZ, centre + NEAR_HERTZ) / 2;
    double held = power[peak];
    int reach = 0;
    while (held < half) {
      reach++;
      held += power[peak - reach] + power[peak + reach];
    }
    return spectrum.hertz(2 * reach + 1);
  }
}
