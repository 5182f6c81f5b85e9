package io.github.heatecg.core.internal.search;

import java.math.BigDecimal;

/** Checks the numbers that callers set. */
public final class Settings {
  private Settings() {}

  /** Returns the value, or throws an exception that names the setting and its range. */
  public static double within(double value, double min, double max, String name) {
    if (value >= min && value <= max) {
      return value;
    }
    throw new IllegalArgumentException(
        name + " must be from " + text(min) + " to " + text(max) + ", not " + text(value));
  }

  private static String text(double value) {
    boolean plain = Math.abs(value) < 1e15;
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
