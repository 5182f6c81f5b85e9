package io.github.heatecg.core;

import io.github.heatecg.core.internal.evidence.Parameters;

/** Reaches the constructor that the library keeps from its users. It needs the class path. */
public final class HeatAccess {
  private HeatAccess() {}

  /** Returns the evidence method with the given numbers. */
  public static Heat withParameters(Parameters parameters) {
    return new Heat(parameters);
  }
}
