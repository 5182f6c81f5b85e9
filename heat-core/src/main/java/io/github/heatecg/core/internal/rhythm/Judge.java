package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.evidence.CyclePrior;
import io.github.heatecg.core.internal.evidence.FlutterModel;
import io.github.heatecg.core.internal.evidence.LogOdds;
import io.github.heatecg.core.internal.evidence.Parameters;
import io.github.heatecg.core.internal.evidence.TriageModel;

/**
 * The fitted models, and the user's settings for them.
 *
 * @param parameters the fitted numbers
 * @param triage the model of flutter or fibrillation as against sinus rhythm
 * @param flutter the model of flutter as against fibrillation
 * @param cyclePrior what is believed of the atrial cycle length
 * @param flutterPrior the probability of flutter, as against fibrillation, before any beat is seen
 * @param regularVariability the largest standard deviation of a regular rhythm, over its mean
 */
public record Judge(
    Parameters parameters,
    TriageModel triage,
    FlutterModel flutter,
    CyclePrior cyclePrior,
    double flutterPrior,
    double regularVariability) {
  /** Fewer intervals than this cannot settle an irregular rhythm (Kehrle 2018, 5.4.3). */
  public static final int ENOUGH_INTERVALS = 8;

  /** Atypical flutter is faster than the 188 ms at which the published search begins. */
  private static final int MIN_CYCLE_MILLIS = 170;

  private static final int MAX_CYCLE_MILLIS = 400;

  /** Returns the models with the default settings. */
  public static Judge of(Parameters parameters) {
    return new Judge(
        parameters,
        new TriageModel(parameters),
        new FlutterModel(parameters),
        CyclePrior.of(MIN_CYCLE_MILLIS, MAX_CYCLE_MILLIS, parameters),
        0.5,
        0.05);
  }

  /** Returns this judge with another belief about the cycle length. */
  public Judge withCyclePrior(CyclePrior prior) {
    return new Judge(parameters, triage, flutter, prior, flutterPrior, regularVariability);
  }

  /** Returns this judge with another prior probability of flutter. */
  public Judge withFlutterPrior(double prior) {
    return new Judge(parameters, triage, flutter, cyclePrior, prior, regularVariability);
  }

  /** Returns this judge with another limit for a regular rhythm. */
  public Judge withRegularVariability(double variability) {
    return new Judge(parameters, triage, flutter, cyclePrior, flutterPrior, variability);
  }

  /** Returns the log odds of flutter that a score gives at this judge's prior. */
  double flutterLogOdds(double score) {
    return score + LogOdds.of(flutterPrior);
  }

  boolean isRegular(RrSequence intervals) {
    return intervals.standardDeviationMillis() <= regularVariability * intervals.meanMillis();
  }
}
