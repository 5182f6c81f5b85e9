package io.github.heatecg.core.internal.evidence;

import static io.github.heatecg.core.internal.evidence.Densities.square;

import java.util.List;

/**
 * How unsteady a strip of flutter is. All sizes are variances.
 *
 * @param probability the share of strips that are like this
 * @param beat the noise on an R wave that is not delayed
 * @param delayedBeat the further noise on a fully delayed one
 * @param phase the step of the atrial phase's random walk, per R wave
 * @param wander the long-run size of the AV delay's slow wander
 * @param drift the step of the cycle length's random walk, per R wave
 */
record Jitter(
    double probability,
    double beat,
    double delayedBeat,
    double phase,
    double wander,
    double drift) {
  /** How much of the AV delay's wander is left one beat later. */
  static final double WANDER_MEMORY = 0.8;

  /** How much larger the standard deviations of a rough strip are than a middling one's. */
  private static final double ROUGHNESS = 2.3;

  /**
   * Returns the textbook, middling and rough kinds. The textbook kind is not fitted: labelled
   * flutter includes so much coarse fibrillation that a fit would blunt it.
   */
  static List<Jitter> kinds(Parameters parameters) {
    double textbookOdds = parameters.get(Parameter.TEXTBOOK_ODDS);
    double probability = 1 / (textbookOdds + 2);
    double millis = parameters.get(Parameter.JITTER_MILLIS);
    return List.of(
        new Jitter(
            textbookOdds * probability, square(4.5), square(4), square(1), square(2), square(0.15)),
        fitted(probability, millis, parameters),
        fitted(probability, ROUGHNESS * millis, parameters));
  }

  private static Jitter fitted(double probability, double millis, Parameters parameters) {
    return new Jitter(
        probability,
        square(millis),
        square(millis) * parameters.get(Parameter.DELAYED_BEAT_VARIANCE),
        square(millis * parameters.get(Parameter.PHASE_WALK)),
        square(millis * parameters.get(Parameter.WANDER)),
        square(parameters.get(Parameter.CYCLE_DRIFT_MILLIS)));
  }

  /** Returns the noise on one R wave. A tired AV node is less punctual than a rested one. */
  double ofBeat(double delayShare) {
    return beat + delayedBeat * square(delayShare);
  }
}
