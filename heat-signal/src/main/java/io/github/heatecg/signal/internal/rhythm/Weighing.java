package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.RateClass;
import io.github.heatecg.api.Verdict;
import java.util.List;
import java.util.function.Predicate;

/** Weighs the waveform against the RR method. Overruling it takes more than confirming it. */
final class Weighing {
  /** What the two come to. */
  enum Outcome {
    /** Parts are sinus rhythm, and parts are not. */
    MIXED,
    /** P waves confirm the RR method. */
    SINUS_CONFIRMED,
    /** P waves overrule it. */
    SINUS_INSTEAD,
    FLUTTER,
    FIBRILLATION,
    /** It is flutter or fibrillation, and too close to call. */
    TIE,
    /** The waveform adds nothing to an RR verdict of sinus rhythm. */
    INTERVALS_ONLY,
    /** It may or may not be sinus rhythm. */
    DOUBT
  }

  /** From this probability up, P waves confirm an RR verdict of sinus rhythm. */
  private static final double SINUS_LIKELY = 0.6;

  /** From this probability up, P waves overrule an RR verdict of flutter or fibrillation. */
  private static final double SINUS_CLEAR = 0.8;

  /** Up to this probability of sinus rhythm, the waveform confirms flutter or fibrillation. */
  private static final double SINUS_UNLIKELY = 0.25;

  /** Up to this probability of sinus rhythm, the waveform overrules an RR verdict of it. */
  private static final double SINUS_RULED_OUT = 0.05;

  /** Flutter and fibrillation are too close to call within these log odds: 40% to 60%. */
  private static final double TIE_LOG_ODDS = 0.4;

  private static final double MIN_WINDOW_WEIGHT = 1e-6;

  private final Observation observation;
  private final Analysis rr;
  private final SinusEvidence sinus;
  private final double score;
  private final double flutterLogOdds;

  Weighing(Observation observation, Weights weights) {
    this.observation = observation;
    this.rr = observation.rrAnalysis();
    this.sinus = new SinusEvidence(observation.readings(), weights);
    this.score = meanLogOdds(observation.readings(), sinus, weights);
    this.flutterLogOdds = score + observation.priorLogOdds();
  }

  /** Returns the log odds of flutter against fibrillation, at an even prior. */
  double score() {
    return score;
  }

  /** Returns the same at the user's prior. */
  double flutterLogOdds() {
    return flutterLogOdds;
  }

  double sinusProbability() {
    return sinus.probability();
  }

  Outcome outcome() {
    if (sinus.isMixed()) {
      return Outcome.MIXED;
    }
    if (rrSaysSinus() && sinus.reaches(SINUS_LIKELY)) {
      return Outcome.SINUS_CONFIRMED;
    }
    if (sinus.reaches(SINUS_CLEAR)) {
      return Outcome.SINUS_INSTEAD;
    }
    if (!isArrhythmia()) {
      return rrSaysSinus() && !isSuspect() ? Outcome.INTERVALS_ONLY : Outcome.DOUBT;
    }
    if (Math.abs(flutterLogOdds) < TIE_LOG_ODDS) {
      return Outcome.TIE;
    }
    return flutterLogOdds > 0 ? Outcome.FLUTTER : Outcome.FIBRILLATION;
  }

  /**
   * Returns the mean log odds of the windows, each counting as far as it is not sinus rhythm. They
   * are not summed: the windows of one patient repeat the same evidence.
   */
  private static double meanLogOdds(List<Reading> readings, SinusEvidence sinus, Weights weights) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < readings.size(); i++) {
      double weight = Math.max(MIN_WINDOW_WEIGHT, 1 - sinus.probability(i));
      sum += weight * Contrast.FLUTTER_OR_FIBRILLATION.logOdds(readings.get(i), weights);
      total += weight;
    }
    return sum / total;
  }

  private boolean rrSaysSinus() {
    return rr.verdict() == Verdict.REGULAR || rr.verdict() == Verdict.PREMATURE_BEATS;
  }

  /**
   * Returns whether the rhythm is flutter or fibrillation. Missing P waves alone do not show it.
   */
  private boolean isArrhythmia() {
    double probability = sinus.probability();
    if (flutterLogOdds <= 0) {
      if (mostly(Reading::isNoisy) && rr.verdict() != Verdict.ATRIAL_FIBRILLATION) {
        return false;
      }
      // Among many premature beats P waves are easily missed, so that verdict is not overruled.
      boolean ruledOut = probability <= (rrSaysSinus() ? SINUS_RULED_OUT : SINUS_UNLIKELY);
      return ruledOut && !isEven() && rr.verdict() != Verdict.PREMATURE_BEATS;
    }
    if (hasUnmistakableWaves()) {
      return probability < SINUS_LIKELY;
    }
    if (!rrSaysSinus()) {
      boolean shown =
          !isEven()
              || observation.cycleLength().isPresent()
              || rr.verdict() == Verdict.ATRIAL_FLUTTER;
      return shown && probability <= SINUS_UNLIKELY;
    }
    return probability <= SINUS_RULED_OUT
        && observation.cycleLength().isPresent()
        && !mostly(Reading::mayBeTremor);
  }

  /** Returns whether more speaks against sinus rhythm than a paced or junctional rhythm shows. */
  private boolean isSuspect() {
    return observation.cycleLength().isPresent()
        || (sinus.probability() <= SINUS_UNLIKELY
            && (!isEven() || rr.rateClass() == RateClass.TACHYCARDIA));
  }

  boolean hasUnmistakableWaves() {
    return mostly(Reading::hasUnmistakableWaves);
  }

  boolean mostly(Predicate<Reading> holds) {
    return Reading.mostly(observation.readings(), holds);
  }

  boolean isEven() {
    return mostly(Reading::isEven);
  }
}
