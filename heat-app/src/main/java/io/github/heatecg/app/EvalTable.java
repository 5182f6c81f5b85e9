package io.github.heatecg.app;

import static java.util.stream.Collectors.joining;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.eval.Case;
import io.github.heatecg.eval.Label;
import io.github.heatecg.io.StripTable;
import io.github.heatecg.signal.BeatDetector;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A labelled table. Its labels are all checked at once, before any recording is read. */
final class EvalTable {
  private static final int MAX_LISTED = 8;

  private final StripTable table;
  private final NavigableMap<String, Integer> leftOut = new TreeMap<>();
  private final NavigableMap<String, Set<Label>> labelsBySource = new TreeMap<>();
  private int scoredRows;

  EvalTable(StripTable table) {
    this.table = table;
    if (!table.columns().contains("label")) {
      throw new InputException("the table needs a column 'label', with AFL or AFIB in each row");
    }
    for (StripTable.Row row : table) {
      label(row)
          .ifPresentOrElse(
              label -> {
                scoredRows++;
                labelsBySource
                    .computeIfAbsent(row.source().orElse(""), source -> EnumSet.noneOf(Label.class))
                    .add(label);
              },
              () -> leftOut.merge(row.label().orElse(""), 1, Integer::sum));
    }
    requireSome(Label.FLUTTER, "AFL or flutter");
    requireSome(Label.FIBRILLATION, "AFIB or fibrillation");
  }

  int scoredRowCount() {
    return scoredRows;
  }

  Iterator<StripTable.Row> scoredRows() {
    return table.rows().filter(row -> label(row).isPresent()).iterator();
  }

  /** Returns how many rows have each other label. */
  Map<String, Integer> leftOut() {
    return leftOut;
  }

  String describeLeftOut() {
    return listed(
        leftOut.entrySet().stream().map(e -> e.getValue() + " " + shown(e.getKey())).toList());
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> oneSided =
        labelsBySource.entrySet().stream()
            .filter(source -> source.getValue().size() == 1)
            .map(source -> shown(source.getKey()))
            .toList();
    if (oneSided.size() == labelsBySource.size()) {
      warnings.add(
          "No source has both rhythms, so sources are pooled, and a method may score by telling"
              + " them apart.");
    } else if (!oneSided.isEmpty()) {
      warnings.add(
          "Sources with one rhythm only do not count toward the AUC: " + listed(oneSided) + ".");
    }
    if (!table.columns().contains("patient")) {
      warnings.add("There is no column 'patient', so each row counts as a patient of its own.");
    }
    return warnings;
  }

  /**
   * Reads a row and finds its beats, once for all methods.
   *
   * @throws InputException if it cannot be read: leaving it out would bias the figures
   */
  static Case read(StripTable.Row row) {
    Recording recording;
    try {
      recording = row.recording();
    } catch (InputException e) {
      throw onLine(row, e);
    }
    return Case.of(withBeats(recording), label(row).orElseThrow())
        .withPatient(row.patient().orElse(""))
        .withSource(row.source().orElse(""));
  }

  private static Recording withBeats(Recording recording) {
    try {
      return BeatDetector.withDefaults().annotate(recording);
    } catch (InputException noBeats) {
      // Each method meets the same fault, and is charged with a refusal.
      return recording;
    }
  }

  private static Optional<Label> label(StripTable.Row row) {
    try {
      return row.label().flatMap(Label::parse);
    } catch (InputException e) {
      throw onLine(row, e);
    }
  }

  private static InputException onLine(StripTable.Row row, InputException e) {
    String place = "line " + row.line();
    String message = String.valueOf(e.getMessage());
    return message.startsWith(place) ? e : new InputException(place + ": " + message, e);
  }

  private void requireSome(Label label, String spelling) {
    if (labelsBySource.values().stream().noneMatch(labels -> labels.contains(label))) {
      String others = leftOut.isEmpty() ? "" : " (other labels: " + describeLeftOut() + ")";
      throw new InputException(
          "no row is labelled " + spelling + ", and both rhythms are needed" + others);
    }
  }

  private static String shown(String cell) {
    return cell.isEmpty() ? "(empty)" : Messages.oneLine(cell);
  }

  private static String listed(List<String> items) {
    return items.stream()
        .limit(MAX_LISTED)
        .collect(joining(", ", "", items.size() > MAX_LISTED ? ", ..." : ""));
  }
}
