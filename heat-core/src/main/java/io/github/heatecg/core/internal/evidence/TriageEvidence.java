package io.github.heatecg.core.internal.evidence;

/**
 * What one window says for flutter or fibrillation as against sinus rhythm.
 *
 * @param sinus the tempered log likelihood ratio of sinus rhythm against the two
 * @param sinusOverFibrillation the same against fibrillation alone
 * @param fastRate from 0 at ordinary rates to 1 at those that a resting sinus node seldom reaches
 * @param prematureIntervals a bit for each interval that a premature beat ended, if it is sinus
 */
public record TriageEvidence(
    double sinus, double sinusOverFibrillation, double fastRate, long prematureIntervals) {
  /** Returns the calibrated log odds of flutter or fibrillation. */
  public double score(Parameters parameters) {
    return parameters.get(Parameter.TRIAGE_OFFSET)
        + parameters.get(Parameter.TRIAGE_SINUS) * sinus
        + parameters.get(Parameter.TRIAGE_FAST_RATE) * fastRate;
  }

  /** Returns this evidence with neither the rate nor the evenness held against sinus rhythm. */
  public TriageEvidence atAnyRate() {
    return new TriageEvidence(sinusOverFibrillation, sinusOverFibrillation, 0, prematureIntervals);
  }
}
