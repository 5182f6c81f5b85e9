package io.github.heatecg.core.internal.monitor;

import io.github.heatecg.api.Rhythm;
import io.github.heatecg.core.internal.verdict.Likelihoods;

/**
 * How a pulse came to its rate, which no strip shows: flutter and the other tachycardias start from
 * one beat to the next, while the sinus node warms up.
 */
enum Onset {
  /** The rate is hardly above that of recent sinus rhythm. */
  GRADUAL,
  /** The rate has leapt from that of recent sinus rhythm. */
  ABRUPT,
  /** A fast pulse follows flutter or fibrillation with no sinus rhythm between. */
  OUT_OF_ARRHYTHMIA,
  /** There was no recent sinus rhythm, or the change was of middling size. */
  UNKNOWN;

  private static final double GRADUAL_CHANGE = 0.15;
  private static final double ABRUPT_FACTOR = 1.4;

  /** The log likelihood of the kind of onset that a rhythm does not have. It is assumed. */
  private static final double UNTYPICAL = -5;

  static Onset of(double beatsPerMinute, double sinusBeatsPerMinute) {
    double factor = beatsPerMinute / sinusBeatsPerMinute;
    return factor < 1 + GRADUAL_CHANGE ? GRADUAL : factor > ABRUPT_FACTOR ? ABRUPT : UNKNOWN;
  }

  /** Returns the evidence that this onset holds about an even pulse. */
  Likelihoods likelihoods() {
    return Likelihoods.ofLogs(Likelihoods.RHYTHMS.stream().mapToDouble(this::log).toArray());
  }

  private double log(Rhythm rhythm) {
    boolean sinus = rhythm == Rhythm.SINUS_RHYTHM || rhythm == Rhythm.PREMATURE_BEATS;
    boolean other = rhythm == Rhythm.OTHER_TACHYCARDIA;
    return switch (this) {
      case GRADUAL -> other || rhythm == Rhythm.ATRIAL_FLUTTER ? UNTYPICAL : 0;
      case ABRUPT -> sinus ? UNTYPICAL / 2 : 0;
      case OUT_OF_ARRHYTHMIA -> sinus || other ? UNTYPICAL / 4 : 0;
      case UNKNOWN -> 0;
    };
  }
}
