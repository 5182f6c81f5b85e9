package io.github.heatecg.core.internal.evidence;

/** Weighs flutter and fibrillation together against sinus rhythm. It is far cheaper than either. */
public final class TriageModel {
  /** The log odds of a repeating flutter pattern against fibrillation, before any beat is seen. */
  private static final double REPETITION_LOG_ODDS = -5;

  /** The interval at which a rate is half way to fast: 125 beats a minute. */
  private static final double FAST_MILLIS = 480;

  private static final double FAST_EDGE_MILLIS = 20;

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
    double atrial =
        FibrillationModel.logLikelihood(densities)
            + LogOdds.sum(0, REPETITION_LOG_ODDS + repetition);
    SinusModel.Reading reading = sinus.read(window);
    double meanMillis = window.intervals().meanMillis();
    return new TriageEvidence(
        LogOdds.tempered(reading.logLikelihood() - atrial),
        LogOdds.toProbability((FAST_MILLIS - meanMillis) / FAST_EDGE_MILLIS),
        reading.prematureIntervals());
  }
}
