package io.github.heatecg.io.internal;

import java.util.Locale;
import java.util.OptionalDouble;

/** The many spellings of the units of voltage. */
public final class Voltage {
  private Voltage() {}

  /** Returns how many millivolts make one of this unit, if it is a voltage. */
  public static OptionalDouble millivoltsPer(String unit) {
    // The micro sign, the Greek mu, and what a wrong code page makes of them.
    String plain =
        unit.strip()
            .replace(" ", "")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(?:â?µ|μ|î¼|æ|\\?|\uFFFD)", "u");
    return switch (plain.replaceFirst("volts?$", "v")) {
      case "v" -> OptionalDouble.of(1000);
      case "mv", "milliv", "мв" -> OptionalDouble.of(1);
      case "uv", "microv", "mikrov", "mcv", "微伏", "мкв" -> OptionalDouble.of(1e-3);
      case "nv", "nanov" -> OptionalDouble.of(1e-6);
      default -> OptionalDouble.empty();
    };
  }
}
