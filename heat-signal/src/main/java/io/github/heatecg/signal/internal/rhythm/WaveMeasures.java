package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.signal.internal.atrial.AtrialSignal;
import io.github.heatecg.signal.internal.atrial.EcgWindow;
import io.github.heatecg.signal.internal.atrial.FWaves;
import io.github.heatecg.signal.internal.atrial.PWaves;
import io.github.heatecg.signal.internal.atrial.Pulse;
import java.util.Optional;

/**
 * What is measured of the atrial waves in the leads that span a whole tile.
 *
 * @param window those leads
 * @param cancelled the same without their QRST complexes
 * @param fWaves their flutter or fibrillatory waves
 */
record WaveMeasures(EcgWindow window, AtrialSignal cancelled, FWaves fWaves) {
  static final int FEATURES = 20;

  /** So many of them, from the first, tell flutter from fibrillation. */
  static final int FLUTTER_FEATURES = 10;

  /** The noise of the quietest leads, as a share of the QRS complex. */
  private static final double NOISY_SHARE = 0.012;

  /** How well the cycle length of plain waves is known in one tile. */
  static final double CYCLE_UNCERTAINTY_MILLIS = 2;

  static WaveMeasures of(EcgWindow window) {
    AtrialSignal cancelled = AtrialSignal.cancelled(window);
    return new WaveMeasures(window, cancelled, FWaves.of(window, cancelled));
  }

  Optional<MeasuredCycleLength> plainCycle() {
    return fWaves.arePlain()
        ? Optional.of(new MeasuredCycleLength(fWaves.cycleMillis(), CYCLE_UNCERTAINTY_MILLIS))
        : Optional.empty();
  }

  /** Returns the periodicity of the atrial waves in whichever view shows more. */
  double periodicity() {
    return Math.max(fWaves.periodicity(), fWaves.cancelledPeriodicity());
  }

  /**
   * Returns the measures as input to the head. Sizes are shares of the QRS complex. Each is
   * bounded, so that a value unlike any in training cannot outvote the others, and about 0 when it
   * is usual.
   */
  double[] features() {
    PWaves pWaves = PWaves.of(window);
    Pulse pulse = Pulse.of(window);
    double qrs = window.meanQrsSize();
    return new double[] {
      1,
      log(pulse.spread(), 0.01, 0.4),
      log(pulse.unevenness(), 0.005, 0.4),
      4 * (bounded(fWaves.cancelledPeriodicity(), 0, 1) - 0.25),
      4 * (bounded(periodicity(), 0, 1) - 0.3),
      4 * (bounded(fWaves.persistence(), -0.1, 1) - 0.1),
      log(fWaves.millivolts() / qrs, 0.001, 0.08),
      log(fWaves.repeatedMillivolts() / qrs, 0.002, 0.15),
      2 * (bounded(fWaves.skewness(), 0, 1.5) - 0.3),
      (fWaves.cycleMillis() - 260) / 100,
      4 * (bounded(fWaves.periodicity(), 0, 1) - 0.25),
      4 * (bounded(fWaves.recurrence(), -0.2, 1) - 0.1),
      4 * (bounded(fWaves.steadiness(), 0, 1) - 0.2),
      bounded(fWaves.locking(), -0.5, 1),
      fWaves.followedByBeats() ? 1 : 0,
      log(pWaves.consistency(), 0.1, 100) / 2,
      log(pWaves.millivolts() / qrs, 0.002, 0.08),
      log(pWaves.domeMillivolts() / qrs, 0.004, 0.15),
      log(cancelled.noiseMillivolts() / qrs, 0.0005, 0.04),
      (window.qrsMillis() - 70) / 30
    };
  }

  /** Returns whether there is more noise than in nearly any resting ECG. */
  boolean isNoisy() {
    return cancelled.noiseMillivolts() > NOISY_SHARE * window.meanQrsSize();
  }

  private static double bounded(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }

  /** The logarithm, levelling off below a floor under which differences are noise. */
  private static double log(double value, double floor, double max) {
    return StrictMath.log((floor + Math.min(max, value)) / Math.sqrt(floor * max));
  }
}
