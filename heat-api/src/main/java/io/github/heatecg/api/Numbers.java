package io.github.heatecg.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Checks and prints the numbers that values are made of. */
final class Numbers {
  private static final MathContext PRINTED_DIGITS = new MathContext(9);

  private Numbers() {}

  static double requireFinite(double value, String name) {
    return require(Double.isFinite(value), value, name, "a finite number");
  }

  static double requirePositive(double value, String name) {
    return require(Double.isFinite(value) && value > 0, value, name, "positive");
  }

  static double requireNonNegative(double value, String name) {
    return require(Double.isFinite(value) && value >= 0, value, name, "zero or more");
  }

  static double require(boolean holds, double value, String name, String expectation) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + expectation + ", not " + text(value));
    }
    return value;
  }

  /** Prints a number as a person would write it, in any locale. */
  static String text(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size > 1e15 || (size < 1e-9 && size > 0)) {
      return Double.toString(value);
    }
    return new BigDecimal(value, PRINTED_DIGITS).stripTrailingZeros().toPlainString();
  }

  static String tenths(double value) {
    return text(Math.rint(value * 10) / 10);
  }
}
