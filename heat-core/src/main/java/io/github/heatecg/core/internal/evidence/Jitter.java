package io.github.heatecg.core.internal.evidence;

import static io.github.heatecg.core.internal.evidence.Densities.square;

/** How unsteady a strip of flutter is: calm, middling or rough. All sizes are variances. */
final class Jitter {
  static final int LEVELS = 3;

  /** How much of the AV delay's wander is left one beat later. */
  static final double WANDER_MEMORY = 0.8;

  /** The ratio between the standard deviations of neighbouring levels. */
  private static final double SPACING = 2.3;

  private final double[] variances = new double[LEVELS];
  private final double[] probabilities;
  private final double phaseWalk;
  private final double wander;
  private final double delayedBeat;
  private final double drift;

  Jitter(Parameters parameters) {
    for (int level = 0; level < LEVELS; level++) {
      variances[level] =
          square(parameters.get(Parameter.JITTER_MILLIS) * StrictMath.pow(SPACING, level - 1));
    }
    double calm = parameters.get(Parameter.CALM_ODDS);
    probabilities = new double[] {calm / (calm + 2), 1 / (calm + 2), 1 / (calm + 2)};
    phaseWalk = square(parameters.get(Parameter.PHASE_WALK));
    wander = square(parameters.get(Parameter.WANDER));
    delayedBeat = parameters.get(Parameter.DELAYED_BEAT_VARIANCE);
    drift = square(parameters.get(Parameter.CYCLE_DRIFT_MILLIS));
  }

  double probability(int level) {
    return probabilities[level];
  }

  /** Returns the noise on one R wave. A tired AV node is less punctual than a rested one. */
  double ofBeat(int level, double delayShare) {
    return variances[level] * (1 + delayedBeat * square(delayShare));
  }

  /** Returns the step of the atrial phase's random walk, per atrial cycle. */
  double ofPhase(int level) {
    return variances[level] * phaseWalk;
  }

  /** Returns the long-run size of the AV delay's wander. */
  double ofWander(int level) {
    return variances[level] * wander;
  }

  /** Returns the step of the cycle length's random walk, per R wave. */
  double ofCycle() {
    return drift;
  }
}
