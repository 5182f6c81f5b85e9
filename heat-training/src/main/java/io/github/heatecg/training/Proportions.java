package io.github.heatecg.training;

import java.util.Locale;

/** Prints shares of patients. */
final class Proportions {
  private static final double Z_95 = 1.959964;

  private Proportions() {}

  /** Returns a share in percent with its 95% Wilson interval. */
  static String text(double share, long patients) {
    double pull = Z_95 * Z_95 / patients;
    double centre = (share + pull / 2) / (1 + pull);
    double reach = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
    return String.format(
        Locale.ROOT,
        "%.1f%% (%.1f to %.1f)",
        100 * share,
        100 * (centre - reach),
        100 * (centre + reach));
  }
}
