package io.github.heatecg.core.internal.evidence;

/** Weighs flutter and fibrillation together against sinus rhythm. It is far cheaper than either. */
public final class TriageModel {
  /** The log odds of a repeating flutter pattern against fibrillation, before any beat is seen. */
  private static final double REPETITION_LOG_ODDS = -5;

  /** The interval at which a rate is half way to fast: 125 beats a minute. */
  private static final double FAST_MILLIS = 480;

  private static final double FAST_EDGE_MILLIS = 20;

  /**
   * From about this interval up, a repeating pattern is no longer held against sinus rhythm:
   * bigeminy and trigeminy repeat too, and at such rates are far commoner than flutter.
   */
  private static final double SLOW_MILLIS = 720;

  private static final double SLOW_EDGE_MILLIS = 40;

  private final SinusModel sinus;
  private final FibrillationModel fibrillation;

  /** Creates the model. It is immutable. */
  public TriageModel(Parameters parameters) {
    sinus = new SinusModel(parameters);
    fibrillation = new FibrillationModel(parameters);
  }

  /** Returns the evidence in one window. */
  public TriageEvidence weigh(Window window) {
    double[] densities = fibrillation.densities(window);
    double repetition = RepetitionModel.logRatio(window, densities);

    SinusModel.Reading reading = sinus.read(window);
    double overFibrillation = reading.logLikelihood() - FibrillationModel.logLikelihood(densities);
    double overBoth = overFibrillation - LogOdds.sum(0, REPETITION_LOG_ODDS + repetition);
    double meanMillis = window.intervals().meanMillis();
    double slow = LogOdds.toProbability((meanMillis - SLOW_MILLIS) / SLOW_EDGE_MILLIS);
    return new TriageEvidence(
        slow * LogOdds.tempered(overFibrillation) + (1 - slow) * LogOdds.tempered(overBoth),
        LogOdds.tempered(overFibrillation),
        LogOdds.toProbability((FAST_MILLIS - meanMillis) / FAST_EDGE_MILLIS),
        reading.prematureIntervals());
  }
}
