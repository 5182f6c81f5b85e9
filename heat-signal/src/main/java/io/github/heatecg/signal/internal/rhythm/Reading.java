package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.signal.internal.atrial.AtrialSignal;
import io.github.heatecg.signal.internal.atrial.EcgWindow;
import io.github.heatecg.signal.internal.atrial.FWaves;
import io.github.heatecg.signal.internal.atrial.PWaves;
import io.github.heatecg.signal.internal.atrial.Pulse;
import java.util.List;
import java.util.function.Predicate;

/**
 * Everything that is measured in one window.
 *
 * @param leadCount how many leads were read
 * @param noiseMillivolts the noise in the quietest of them
 * @param fWaves its flutter or fibrillatory waves
 * @param pWaves what precedes its QRS complexes
 * @param pulse its intervals
 * @param rrLogOdds what an RR method makes of them, as log odds of flutter against fibrillation
 */
public record Reading(
    int leadCount,
    double noiseMillivolts,
    FWaves fWaves,
    PWaves pWaves,
    Pulse pulse,
    double rrLogOdds) {
  /** Flutter waves are plain to the eye from this periodicity up, and their cycle is measured. */
  private static final double PLAIN_PERIODICITY = 0.4;

  /** Without cancellation, P and T waves reach that periodicity too, but seldom this steadiness. */
  private static final double PLAIN_STEADINESS = 0.3;

  /** Sinus rhythm hardly ever has waves this steady. */
  private static final double UNMISTAKABLE_STEADINESS = 0.6;

  /** Below this locking, the beats take no notice of the waves. */
  private static final double OUT_OF_STEP = 0.5;

  /** Hardly any resting ECG has this much noise, so the models were not fitted for it. */
  private static final double NOISY_MILLIVOLTS = 0.01;

  /** Measures a window, with no word from an RR method yet. */
  public static Reading of(EcgWindow window, AtrialSignal cancelled) {
    return new Reading(
        window.leadNames().size(),
        cancelled.noiseMillivolts(),
        FWaves.of(window, cancelled),
        PWaves.of(window),
        Pulse.of(window),
        0);
  }

  /** Returns whether something holds in most windows. */
  static boolean mostly(List<Reading> readings, Predicate<Reading> holds) {
    return 2 * readings.stream().filter(holds).count() > readings.size();
  }

  /** Returns whether the pulse is too even for fibrillation. */
  boolean isEven() {
    return pulse.isEven();
  }

  /** Returns whether the waves are steadier than sinus rhythm can make them, and no tremor. */
  boolean hasUnmistakableWaves() {
    return fWaves.steadiness() >= UNMISTAKABLE_STEADINESS && !mayBeTremor();
  }

  /** Returns whether an even pulse ignores the waves, as it would a tremor. */
  boolean mayBeTremor() {
    return isEven() && fWaves.locking() < OUT_OF_STEP;
  }

  /** Returns whether noise could hide P waves or flutter waves. */
  boolean isNoisy() {
    return noiseMillivolts > NOISY_MILLIVOLTS;
  }

  Reading withRrLogOdds(double logOdds) {
    return new Reading(leadCount, noiseMillivolts, fWaves, pWaves, pulse, logOdds);
  }

  /** Returns the periodicity of the atrial waves in whichever view shows more. */
  double periodicity() {
    return Math.max(fWaves.periodicity(), fWaves.cancelledPeriodicity());
  }

  boolean hasPlainFlutterWaves() {
    return fWaves.cancelledPeriodicity() >= PLAIN_PERIODICITY
        || (fWaves.periodicity() >= PLAIN_PERIODICITY && fWaves.steadiness() >= PLAIN_STEADINESS);
  }
}
