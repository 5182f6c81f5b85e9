package io.github.heatecg.signal.internal.rhythm;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * What the models see of a {@link Reading}. Each feature is bounded, so that a value unlike any in
 * training cannot outvote the others.
 */
enum Feature {
  RR_EVIDENCE(reading -> softened(reading.rrLogOdds())),
  RR_SPREAD(reading -> log(reading.pulse().spread(), 0.01, 0.4)),
  RR_UNEVENNESS(reading -> log(reading.pulse().unevenness(), 0.005, 0.4)),
  /** How far the rate is above 100 a minute. */
  TACHYCARDIA(reading -> Math.log(bounded(600 / reading.pulse().medianMillis(), 1, 2))),
  CANCELLED_PERIODICITY(reading -> bounded(reading.fWaves().cancelledPeriodicity(), 0, 1)),
  /** Capped, because a tremor is as periodic as flutter and must not outvote plain P waves. */
  HIDDEN_WAVES(reading -> bounded(reading.fWaves().cancelledPeriodicity(), 0, 0.45)),
  PERIODICITY(reading -> bounded(reading.fWaves().periodicity(), 0, 1)),
  BEST_PERIODICITY(reading -> bounded(reading.periodicity(), 0, 1)),
  RECURRENCE(reading -> bounded(reading.fWaves().recurrence(), -0.2, 1)),
  /** Below 0.2 it is chance. */
  STEADINESS(reading -> bounded(reading.fWaves().steadiness(), 0.2, 1)),
  F_WAVE_SIZE(reading -> log(reading.fWaves().millivolts(), 0.001, 0.1)),
  F_WAVE_SKEWNESS(reading -> bounded(reading.fWaves().skewness(), 0, 1.5)),
  P_WAVE_CONSISTENCY(reading -> log(reading.pWaves().consistency(), 0.1, 100)),
  P_WAVE_SIZE(reading -> log(reading.pWaves().millivolts(), 0.003, 0.08)),
  P_WAVE_DOME(reading -> log(reading.pWaves().domeMillivolts(), 0.005, 0.12));

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final ToDoubleFunction<Reading> measure;

  Feature(ToDoubleFunction<Reading> measure) {
    this.measure = measure;
  }

  double of(Reading reading) {
    return measure.applyAsDouble(reading);
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static double bounded(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }

  /** The logarithm, levelling off below a floor under which differences are noise. */
  private static double log(double value, double floor, double max) {
    return Math.log(floor + Math.min(max, value));
  }

  private static double softened(double logOdds) {
    return 5 * Math.tanh(logOdds / 5);
  }
}
