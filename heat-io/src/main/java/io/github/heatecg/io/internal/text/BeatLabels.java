package io.github.heatecg.io.internal.text;

import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.internal.Words;
import java.util.ArrayList;
import java.util.List;

/** Tells by a row's WFDB symbol whether it is a beat. A beat left out would double an interval. */
final class BeatLabels {
  private static final String NO_BEATS = "~|sT*D\"=p^t+u![]@x()";

  private int skipped;
  private int unknown;

  /** Takes in the next row's label, which may be empty, and returns whether the row is a beat. */
  boolean keeps(Annotation label) {
    String symbol = label.symbol();
    if (symbol.isEmpty() || label.isBeat()) {
      return true;
    }
    if (symbol.length() == 1 && NO_BEATS.contains(symbol)) {
      skipped++;
      return false;
    }
    unknown++;
    return true;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (skipped > 0) {
      warnings.add(
          "Left out: " + Words.count(skipped, "row") + " whose WFDB symbol marks no beat.");
    }
    if (unknown > 0) {
      warnings.add(
          "Taken as beats: " + Words.count(unknown, "row") + " whose label is no WFDB symbol.");
    }
    return warnings;
  }
}
