package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.core.internal.evidence.TriageEvidence;
import io.github.heatecg.core.internal.evidence.Window;

/**
 * Scores successive windows for flutter or fibrillation as against sinus rhythm.
 *
 * <p>An even, fast pulse is most often 2:1 flutter, unless we saw it begin: flutter starts from one
 * beat to the next, while the sinus node warms up. So the rate is not held against a rhythm that
 * has come to it gradually from sinus rhythm.
 */
final class Triage {
  /** The largest change of the mean interval from the last sinus window that counts as gradual. */
  private static final double GRADUAL_CHANGE = 0.15;

  /** How long the last sinus window is remembered, through noise or a burst of premature beats. */
  private static final double MEMORY_MILLIS = 120_000;

  private final Judge judge;
  private double lastSinusIntervalMillis = Double.NaN;
  private double lastSinusTimeMillis = Double.NaN;

  Triage(Judge judge) {
    this.judge = judge;
  }

  /** Returns the log odds of flutter or fibrillation in the next window. */
  double score(Window window, TriageEvidence evidence) {
    double meanMillis = window.intervals().meanMillis();
    double now = window.intervals().beatTimeMillis(0);
    boolean gradual =
        evidence.sinusOverFibrillation() > 0
            && now - lastSinusTimeMillis < MEMORY_MILLIS
            && Math.abs(meanMillis / lastSinusIntervalMillis - 1) < GRADUAL_CHANGE;
    double score = (gradual ? evidence.atAnyRate() : evidence).score(judge.parameters());
    score = Math.max(score, WholeMultiples.leastLogOdds(window.intervals()));
    if (score < 0 && evidence.sinusOverFibrillation() > 0) {
      lastSinusIntervalMillis = meanMillis;
      lastSinusTimeMillis = now;
    }
    return score;
  }
}
