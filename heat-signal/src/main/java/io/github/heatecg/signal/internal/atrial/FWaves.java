package io.github.heatecg.signal.internal.atrial;

import static io.github.heatecg.signal.internal.atrial.Periodicity.CYCLES_MILLIS;

import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.dsp.Spectrum;
import java.util.Arrays;
import java.util.List;

/**
 * What a window shows of flutter or fibrillatory waves.
 *
 * @param cancelledPeriodicity their {@link Periodicity#strength()} once the QRST is cancelled
 * @param periodicity the same with only the QRS complexes cut out
 * @param recurrence their {@link Periodicity#recurrence()} with only the QRS complexes cut out
 * @param steadiness their {@link Periodicity#steadiness()} with the T waves filtered down as well
 * @param millivolts their root mean square at the rates of flutter, once the QRST is cancelled
 * @param skewness how one-sided they are: discrete deflections rather than an undulation
 * @param cycleMillis the cycle length at which they repeat best
 */
public record FWaves(
    double cancelledPeriodicity,
    double periodicity,
    double recurrence,
    double steadiness,
    double millivolts,
    double skewness,
    double cycleMillis) {
  private static final double FLUTTER_LOW_HERTZ = 4;
  private static final double FLUTTER_HIGH_HERTZ = 6.5;
  private static final double ATRIAL_LOW_HERTZ = 3;
  private static final double ATRIAL_HIGH_HERTZ = 9;

  /** A wave also repeats after two cycles, so a half that scores this share of it is preferred. */
  private static final double HALF_CYCLE_SHARE = 0.5;

  private static final double HALF_CYCLE_TOLERANCE = 0.02;

  /** Measures the waves of a window. */
  public static FWaves of(EcgWindow window, AtrialSignal cancelled) {
    Periodicity residual = new Periodicity(cancelled);
    Periodicity surface = new Periodicity(AtrialSignal.betweenBeats(window, ATRIAL_LOW_HERTZ));
    Periodicity sharp =
        new Periodicity(AtrialSignal.betweenBeats(window, AtrialSignal.ABOVE_T_WAVES_HERTZ));
    List<Spectrum> spectra = cancelled.spectra();
    double energy =
        BestLeads.mean(
            spectra.size(),
            lead -> spectra.get(lead).energy(FLUTTER_LOW_HERTZ, FLUTTER_HIGH_HERTZ));
    return new FWaves(
        residual.strength(),
        surface.strength(),
        surface.recurrence(),
        sharp.steadiness(),
        Math.sqrt(Series.ratio(energy, cancelled.visibleSamples())),
        skewness(cancelled.leads()[plainestLead(spectra)]),
        cycleMillis(residual, surface));
  }

  /** Returns the lead whose atrial waves are both large and free of other frequencies. */
  static int plainestLead(List<Spectrum> spectra) {
    double[] merits = new double[spectra.size()];
    for (int lead = 0; lead < merits.length; lead++) {
      double atrial = spectra.get(lead).energy(ATRIAL_LOW_HERTZ, ATRIAL_HIGH_HERTZ);
      merits[lead] =
          Math.sqrt(atrial) * Series.ratio(atrial, Series.sum(spectra.get(lead).power()));
    }
    return Series.argMax(merits, 0, merits.length);
  }

  private static double skewness(double[] lead) {
    double mean = Series.mean(lead);
    double[] centred = Arrays.stream(lead).map(value -> value - mean).toArray();
    double[] squares = Series.times(centred, centred);
    double cubes = Series.dot(squares, centred) / lead.length;
    return Math.abs(Series.ratio(cubes, Math.pow(Series.mean(squares), 1.5)));
  }

  private static double cycleMillis(Periodicity residual, Periodicity surface) {
    double[] both = residual.curve().clone();
    Series.addScaled(both, surface.curve(), 1);
    int best = Series.argMax(both, 0, both.length);
    int chosen = best;
    double toBeat = HALF_CYCLE_SHARE * both[best];
    for (int i = 0; i < best; i++) {
      boolean isHalf =
          Math.abs(2 * CYCLES_MILLIS[i] / CYCLES_MILLIS[best] - 1) < HALF_CYCLE_TOLERANCE;
      if (isHalf && both[i] > toBeat) {
        chosen = i;
        toBeat = both[i];
      }
    }
    return Series.interpolate(CYCLES_MILLIS, Series.refinePeak(both, chosen));
  }
}
