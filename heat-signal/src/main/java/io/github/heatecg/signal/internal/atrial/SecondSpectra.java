package io.github.heatecg.signal.internal.atrial;

import static io.github.heatecg.signal.internal.atrial.EcgWindow.HERTZ;

import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.dsp.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What Fischer and others measure in one second of cancelled ECG.
 *
 * @param inferiorHertz the fundamental atrial frequency in lead II
 * @param precordialHertz the same in lead V1
 * @param fundamentalPower the power in V1 at its fundamental, in mV squared
 * @param doublePower the power at twice that frequency
 * @param triplePower the power at three times that frequency
 */
public record SecondSpectra(
    double inferiorHertz,
    double precordialHertz,
    double fundamentalPower,
    double doublePower,
    double triplePower) {
  private static final double LOW_HERTZ = 3;
  private static final double HIGH_HERTZ = 10;

  /** Returns whether a window has leads II and V1. Its plainest lead stands in for either. */
  public static boolean hasLeads(EcgWindow window) {
    return inferior(window) >= 0 && window.indexOf("V1") >= 0;
  }

  /** Measures each whole second of a window. */
  public static List<SecondSpectra> of(EcgWindow window, AtrialSignal cancelled) {
    AtrialSignal atrial = AtrialSignal.withFlutterWaves(window, cancelled);
    double[] inferior = leadOrPlainest(atrial, inferior(window));
    double[] precordial = leadOrPlainest(atrial, window.indexOf("V1"));
    int count = (int) Math.round((double) window.length() / HERTZ);
    List<SecondSpectra> seconds = new ArrayList<>();
    for (int second = 0; second < count; second++) {
      int from = Math.min(second * HERTZ, window.length() - HERTZ);
      Spectrum two = spectrum(inferior, from);
      Spectrum one = spectrum(precordial, from);
      int fundamental = one.peak(LOW_HERTZ, HIGH_HERTZ);
      seconds.add(
          new SecondSpectra(
              two.hertz(two.peak(LOW_HERTZ, HIGH_HERTZ)),
              one.hertz(fundamental),
              one.power()[fundamental] / HERTZ,
              one.power()[2 * fundamental] / HERTZ,
              one.power()[3 * fundamental] / HERTZ));
    }
    return seconds;
  }

  private static int inferior(EcgWindow window) {
    return window.indexOf("II", "MLII");
  }

  private static double[] leadOrPlainest(AtrialSignal atrial, int lead) {
    return atrial.leads()[lead >= 0 ? lead : FWaves.plainestLead(atrial.spectra())];
  }

  private static Spectrum spectrum(double[] lead, int from) {
    return Spectrum.of(
        Series.detrended(Arrays.copyOfRange(lead, from, from + HERTZ)), HERTZ, HERTZ);
  }
}
