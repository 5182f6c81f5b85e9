package io.github.heatecg.core.internal.evidence;

import io.github.heatecg.api.BlockType;

/**
 * One theory of how flutter is conducted. Each R wave follows an atrial beat by {@code delayShare *
 * delay + extraShare * extra}, where the shares come from the chain and the two delays are the
 * patient's own.
 *
 * @param chain the states and how they follow one another
 * @param delayMillis the typical main delay
 * @param preBlockMillis the typical second delay; 0 makes it a slow wander instead of a constant
 * @param recoveryMillis if positive, the main delay's share decays with the RR interval at this
 *     time constant, whatever the state
 */
record Conduction(Chain chain, double delayMillis, double preBlockMillis, double recoveryMillis) {
  /** The interval after which the recovery curve's share is 1. */
  private static final double REFERENCE_INTERVAL_MILLIS = 400;

  /** Where the recovery curve levels off. */
  private static final double MAX_RECOVERY_SHARE = 3;

  static Conduction ofBlockType(BlockType type, Parameters parameters) {
    Parameter increment =
        type == BlockType.MAVB_2A ? Parameter.LOWER_INCREMENT_MILLIS : Parameter.INCREMENT_MILLIS;
    return new Conduction(BlockChains.of(type, parameters), parameters.get(increment), 0, 0);
  }

  static Conduction ofRecoveryCurve(Parameters parameters) {
    return new Conduction(
        RatioChains.ofLastRatio(parameters),
        parameters.get(Parameter.RECOVERY_DELAY_MILLIS),
        0,
        parameters.get(Parameter.RECOVERY_MILLIS));
  }

  static Conduction ofRatioDependentDelay(Parameters parameters) {
    return new Conduction(
        RatioChains.ofRatioPairs(parameters),
        parameters.get(Parameter.SHORT_RATIO_DELAY_MILLIS),
        parameters.get(Parameter.PRE_BLOCK_DELAY_MILLIS),
        0);
  }

  static Conduction ofFixedRatio() {
    return new Conduction(RatioChains.ofFixedRatio(), 0, 0, 0);
  }

  boolean wanders() {
    return preBlockMillis == 0;
  }

  /** Returns the share of the main delay that the recovery curve adds after an interval. */
  double recoveryShare(double intervalMillis) {
    if (recoveryMillis == 0) {
      return 0;
    }
    double share = StrictMath.exp((REFERENCE_INTERVAL_MILLIS - intervalMillis) / recoveryMillis);
    return Math.min(share, MAX_RECOVERY_SHARE);
  }

  /** Returns how fast the recovery curve falls, per millisecond, where it has the given share. */
  double recoverySlope(double share) {
    return share > 0 && share < MAX_RECOVERY_SHARE ? share / recoveryMillis : 0;
  }
}
