package io.github.heatecg.core.internal.evidence;

import java.util.EnumMap;
import java.util.Map;

/** A value for each {@link Parameter}. */
public final class Parameters {
  private final Map<Parameter, Double> values;

  private Parameters(Map<Parameter, Double> values) {
    this.values = values;
  }

  /** Returns the guesses that training starts from. */
  public static Parameters guessed() {
    return new Parameters(new EnumMap<>(Parameter.class));
  }

  /** Returns the values that were fitted to all public strips. */
  public static Parameters fitted() {
    return FittedParameters.VALUES;
  }

  /** Returns one value. */
  public double get(Parameter parameter) {
    return values.getOrDefault(parameter, parameter.guess());
  }

  /** Returns these values with one changed. */
  public Parameters with(Parameter parameter, double value) {
    Map<Parameter, Double> changed = new EnumMap<>(values);
    changed.put(parameter, value);
    return new Parameters(changed);
  }
}
