package io.github.heatecg.api;

import java.util.Map;

/**
 * A model of how atrial beats pass the AV junction. Implementations are immutable and thread-safe.
 * Declare yours as a service, and the command line can simulate it under its name.
 */
public interface ConductionModel {
  /** Returns the short lower-case name by which users choose this model. */
  String name();

  /** Returns the ladder that results from atrial beats at the given, increasing times. */
  Ladder conduct(double[] atrialTimesMillis);

  /** Returns the model's settings in a fixed order. Each name ends in its unit, if it has one. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /**
   * Returns this model with one of its {@link #parameters()} changed.
   *
   * @throws IllegalArgumentException if there is no such parameter or the value does not suit it
   */
  default ConductionModel withParameter(String name, double value) {
    throw new IllegalArgumentException(name() + " has no parameter " + name);
  }
}
