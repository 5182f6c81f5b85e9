package io.github.heatecg.core.internal.evidence;

/** The numbers fitted to all public strips. Written by {@code tools/train evidence}. */
final class FittedParameters {
  static final Parameters VALUES =
      Parameters.guessed()
          .with(Parameter.CYCLE_MEDIAN_MILLIS, 218.0)
          .with(Parameter.CYCLE_DRIFT_MILLIS, 0.922)
          .with(Parameter.JITTER_MILLIS, 8.0)
          .with(Parameter.CALM_ODDS, 0.313)
          .with(Parameter.PHASE_WALK, 0.96)
          .with(Parameter.DELAYED_BEAT_VARIANCE, 0.326)
          .with(Parameter.WANDER, 1.54)
          .with(Parameter.INCREMENT_MILLIS, 176.0)
          .with(Parameter.LOWER_INCREMENT_MILLIS, 170.0)
          .with(Parameter.TWO_TO_ONE_CYCLE_ODDS, 0.75)
          .with(Parameter.LONG_CYCLE_ODDS, 0.3)
          .with(Parameter.SAME_CYCLE_FACTOR, 3.2)
          .with(Parameter.ONE_TO_ONE_ODDS, 0.0391)
          .with(Parameter.HIGH_RATIO_ODDS, 0.13)
          .with(Parameter.SAME_RATIO_FACTOR, 4.27)
          .with(Parameter.RECOVERY_MILLIS, 48.8)
          .with(Parameter.RECOVERY_DELAY_MILLIS, 256.0)
          .with(Parameter.SHORT_RATIO_DELAY_MILLIS, 160.0)
          .with(Parameter.PRE_BLOCK_DELAY_MILLIS, 48.0)
          .with(Parameter.FIBRILLATION_MEDIAN_MILLIS, 578.0)
          .with(Parameter.FIBRILLATION_SPREAD, 0.2)
          .with(Parameter.SINUS_VARIABILITY, 0.016)
          .with(Parameter.ECTOPY_ODDS, 0.163)
          .with(Parameter.BIGEMINY_ODDS, 0.0326)
          .with(Parameter.COMPENSATORY_ODDS, 1.6)
          .with(Parameter.RESET_PAUSE, 0.16)
          .with(Parameter.SCORE_BLOCK_TYPES, 0.379)
          .with(Parameter.SCORE_RECOVERY, 0.187)
          .with(Parameter.SCORE_RATIO, 0.273)
          .with(Parameter.SCORE_REPETITION, 0.294)
          .with(Parameter.SCORE_RATE, 0.856)
          .with(Parameter.SCORE_OFFSET, -0.217)
          .with(Parameter.TRIAGE_SINUS, -1.15)
          .with(Parameter.TRIAGE_FAST_RATE, 4.5)
          .with(Parameter.TRIAGE_OFFSET, -0.26);

  private FittedParameters() {}
}
