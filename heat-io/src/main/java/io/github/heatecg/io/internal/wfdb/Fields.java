package io.github.heatecg.io.internal.wfdb;

import io.github.heatecg.api.InputException;
import io.github.heatecg.io.internal.Decimals;
import io.github.heatecg.io.internal.text.Lines.Line;

/** The blank-separated fields of one line of a header. */
final class Fields {
  /** The ninth field of a signal line, its description, runs to the end of the line. */
  private static final int MOST_FIELDS = 9;

  private static final double LARGEST_COUNT = 1e15;

  private final long lineNumber;
  private final String[] fields;

  Fields(Line line) {
    this.lineNumber = line.number();
    this.fields = line.text().strip().split("\\s+", MOST_FIELDS);
  }

  /** Returns a field, or an empty string where the line stops before it. */
  String text(int index) {
    return index < fields.length ? fields[index] : "";
  }

  double decimal(int index, String meaning, double ifAbsent) {
    return text(index).isEmpty() ? ifAbsent : decimal(text(index), meaning);
  }

  double decimal(String text, String meaning) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw fault("the " + meaning + " is not a number");
    }
    return value;
  }

  long count(String text, String meaning) {
    double value = decimal(text, meaning);
    if (value < 0 || value != Math.rint(value)) {
      throw fault("the " + meaning + " is not a whole number of 0 or more");
    }
    if (value > LARGEST_COUNT) {
      throw fault("the " + meaning + " is too large");
    }
    return (long) value;
  }

  InputException fault(String cause) {
    return new InputException("line " + lineNumber + " of the WFDB header: " + cause);
  }
}
