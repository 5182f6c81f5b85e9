package io.github.heatecg.io.internal.text;

import io.github.heatecg.io.internal.text.Lines.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the header out of the rows and comments that stand above a table's numbers. */
record HeaderRows(List<Row> above, List<Line> comments, Delimiter delimiter) {
  /** A comment that is longer than this a column is a sentence, and no header. */
  private static final int LONGEST_COMMENTED_LABEL = 30;

  /** Returns whether a row names a known kind of column and holds no value. */
  static boolean isUnderstood(Row row) {
    return row.cells().stream().noneMatch(Cells::isValue)
        && row.cells().stream().anyMatch(cell -> Heading.of(cell).isKnown());
  }

  /** Returns whether a row is the header of unnamed columns that pandas writes: ",0" or "0,1,2". */
  static boolean numbersColumns(Row row) {
    int first = row.cell(0).isEmpty() ? 1 : 0;
    return (first == 1 || row.width() > 2)
        && IntStream.range(first, row.width())
            .allMatch(column -> row.cell(column).equals(Integer.toString(column - first)));
  }

  /** Returns the headings of a table with this many columns: none if it has no header. */
  List<Heading> headings(int width) {
    List<List<String>> candidates = new ArrayList<>();
    above.stream()
        .filter(row -> !numbersColumns(row))
        .forEach(row -> candidates.add(labels(row, width)));
    candidates.removeIf(labels -> width > 1 && labels.size() < 2 && !isUnderstood(labels));
    if (candidates.stream().noneMatch(HeaderRows::isUnderstood)) {
      for (Line comment : comments) {
        List<String> labels = labels(new Row(comment, 0, delimiter.split(comment.text())), width);
        if (labels.size() == width
            && comment.text().length() <= width * LONGEST_COMMENTED_LABEL
            && isUnderstood(labels)) {
          candidates.add(labels);
        }
      }
    }
    if (candidates.isEmpty()) {
      return List.of();
    }
    List<String> last = candidates.get(candidates.size() - 1);
    if (candidates.size() > 1 && isUnits(last)) {
      List<String> names = candidates.get(candidates.size() - 2);
      return IntStream.range(0, names.size())
          .mapToObj(i -> withUnit(Heading.of(names.get(i)), i < last.size() ? last.get(i) : ""))
          .toList();
    }
    if (last.size() < width && isUnderstood(last) && last.size() == 1) {
      return List.of(); // A title such as "RR intervals" says nothing about any one column.
    }
    List<Heading> headings = new ArrayList<>(last.stream().map(Heading::of).toList());
    if (headings.size() == width - 1
        && delimiter != Delimiter.COMMA
        && delimiter != Delimiter.SEMICOLON) {
      headings.add(0, Heading.NONE); // R and pandas print no heading above the row numbers.
    }
    return headings;
  }

  private static Heading withUnit(Heading heading, String unit) {
    return heading.unit().isEmpty() ? heading.withUnit(unit) : heading;
  }

  private List<String> labels(Row row, int width) {
    if (delimiter != Delimiter.BLANKS) {
      return row.cells().subList(0, Math.max(row.width(), Math.min(width, row.cells().size())));
    }
    String text = row.line().text().strip();
    List<String> spacedOut = List.of(text.split("\\s{2,}|\\t", -1));
    if (width == 1) {
      return List.of(text);
    }
    return spacedOut.size() == width
        ? spacedOut
        : row.cells().stream().filter(cell -> !cell.equals("#")).toList();
  }

  private static boolean isUnderstood(List<String> labels) {
    return labels.stream().anyMatch(label -> Heading.of(label).isKnown());
  }

  static boolean isUnits(List<String> labels) {
    return labels.stream()
            .anyMatch(label -> label.equals("-") || (Heading.isUnit(label) && !label.equals("V")))
        && labels.stream()
            .allMatch(
                label ->
                    Heading.isUnit(label)
                        || !(Heading.of(label).isKnown() || Cells.isValue(label)));
  }
}
