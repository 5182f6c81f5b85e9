package io.github.heatecg.io.internal;

import io.github.heatecg.api.InputException;
import java.util.regex.Pattern;

/** Reads the numbers in headers, which some software writes with a decimal comma. */
public final class Decimals {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:\\d{1,30}(?:[.,]\\d{0,40})?|[.,]\\d{1,40})(?:[eE][-+]?0?\\d{1,2})?");

  private Decimals() {}

  /** Returns a finite number, or NaN if the text is none. */
  public static double parse(String text) {
    String number = text.strip();
    return DECIMAL.matcher(number).matches()
        ? Double.parseDouble(number.replace(',', '.'))
        : Double.NaN;
  }

  /** Returns a finite number, or fails with a message that says what it was meant to be. */
  public static double require(String text, String meaning) {
    double value = parse(text);
    if (Double.isNaN(value)) {
      throw new InputException(meaning + (text.isBlank() ? " is missing" : " is not a number"));
    }
    return value;
  }
}
