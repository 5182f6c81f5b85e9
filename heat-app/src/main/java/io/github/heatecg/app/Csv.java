package io.github.heatecg.app;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Cells and lines of the CSV that the commands print, the same in every locale. */
final class Csv {
  /**
   * Text that a spreadsheet would run. A sign before one plain word, as in the id "-17", can call
   * no function and open no link, and is left alone.
   */
  private static final Pattern FORMULA = Pattern.compile("(?s)\\s*(=|[-+@](?![\\w.-]*\\z)).*");

  private static final MathContext SIGNIFICANT_DIGITS = new MathContext(10);

  private Csv() {}

  /** Returns a line of cells that {@link #text} and the number methods have made. */
  static String line(List<String> cells) {
    return String.join(",", cells) + "\n";
  }

  /** Returns users' text as a cell: quoted if need be, and after an apostrophe if a formula. */
  static String text(String text) {
    if (text.matches("[\\w.+-]*") && !FORMULA.matcher(text).matches()) {
      return text;
    }
    return CSVFormat.RFC4180.format(FORMULA.matcher(text).matches() ? "'" + text : text);
  }

  /** Returns a time, to a microsecond. */
  static String millis(double millis) {
    return rounded(millis, 3);
  }

  /** Returns a number with at most so many decimals, or an empty cell for NaN. */
  static String rounded(double value, int decimals) {
    double units = value * Math.pow(10, decimals);
    if (!(Math.abs(units) < Long.MAX_VALUE)) {
      return Double.isFinite(value) ? significant(value) : "";
    }
    return BigDecimal.valueOf(Math.round(units), decimals).stripTrailingZeros().toPlainString();
  }

  /** Returns a finite number of any size, with enough digits to rank by. */
  static String significant(double value) {
    BigDecimal digits = new BigDecimal(value, SIGNIFICANT_DIGITS).stripTrailingZeros();
    return Math.abs(value) < 1 ? digits.toString() : digits.toPlainString();
  }
}
