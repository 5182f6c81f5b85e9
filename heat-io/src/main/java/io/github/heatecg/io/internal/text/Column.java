package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Words;
import io.github.heatecg.io.internal.text.Cells.Kind;
import io.github.heatecg.io.internal.text.Heading.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One column of a table, as its heading and its first rows show it. */
final class Column {
  private static final int CELLS_FOR_KIND = 100;

  private final int index;
  private final Heading heading;
  private final List<String> cells;
  private final Kind kind;
  private final char decimalMark;
  private final double[] values;

  private Column(int index, Heading stated, List<String> cells) {
    this.index = index;
    this.cells = cells;
    this.kind = commonestKind(cells);
    this.heading = stated.withUnit(kind == Kind.CLOCK ? "ms" : unitShownBy(cells, stated));
    DecimalMark mark = new DecimalMark();
    cells.forEach(mark::see);
    this.decimalMark = mark.get(isFinelyCounted());
    this.values = cells.stream().mapToDouble(parser(decimalMark)).toArray();
  }

  static List<Column> of(Table table) {
    List<Row> rows = table.firstRows();
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    Limits.requireChannels(width);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < Math.max(width, table.shape().headings().size()); i++) {
      int index = i;
      columns.add(
          new Column(i, table.heading(i), rows.stream().map(row -> row.cell(index)).toList()));
    }
    return columns;
  }

  /** Returns the column that the user named, by its heading or its number. */
  static Column chosen(List<Column> columns, String nameOrNumber) {
    return columns.stream()
        .filter(column -> column.heading.answersTo(nameOrNumber))
        .findFirst()
        .or(
            () ->
                columns.stream().filter(column -> column.number().equals(nameOrNumber)).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "there is no column \""
                        + Words.printable(nameOrNumber, 40)
                        + "\"; --column takes a heading, or a number from 1 to "
                        + columns.size()));
  }

  /** Returns the unit after the numbers, or that in which they count the time since an epoch. */
  private static String unitShownBy(List<String> cells, Heading stated) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    double size = Cells.number(first, '.');
    if (stated.unit().isEmpty()
        && stated.role() != Role.INTERVAL
        && size >= Reading.EPOCH_MILLIS
        && size < 1e9 * Reading.EPOCH_MILLIS) {
      return size < 1e3 * Reading.EPOCH_MILLIS
          ? "ms"
          : size < 1e6 * Reading.EPOCH_MILLIS ? "us" : "ns";
    }
    return Cells.unit(first);
  }

  private static Kind commonestKind(List<String> cells) {
    List<Kind> kinds =
        cells.stream()
            .filter(cell -> !cell.isEmpty())
            .limit(CELLS_FOR_KIND)
            .map(Cells::kind)
            .toList();
    Kind commonest = Kind.EMPTY;
    long most = 0;
    for (Kind kind : List.of(Kind.NUMBER, Kind.CLOCK, Kind.TEXT)) {
      long count = kinds.stream().filter(kind::equals).count();
      if (count > most) {
        commonest = kind;
        most = count;
      }
    }
    return commonest;
  }

  int index() {
    return index;
  }

  /** Returns the column's number as a person counts. */
  String number() {
    return Integer.toString(index + 1);
  }

  Heading heading() {
    return heading;
  }

  boolean is(Role role) {
    return heading.role() == role;
  }

  /** Returns what most cells hold: numbers, clock times, text, or nothing at all. */
  Kind kind() {
    return kind;
  }

  List<String> firstCells() {
    return cells;
  }

  /** Returns the values in the first rows, which the caller must not change. */
  double[] firstValues() {
    return values;
  }

  boolean holdsValues() {
    return kind == Kind.NUMBER || kind == Kind.CLOCK;
  }

  boolean isFinelyCounted() {
    return heading.countsSamples() || heading.millisPerUnit().orElse(1000) <= 1;
  }

  /** Returns a reader of this column's cells, for one pass from the top. It gives NaN for text. */
  ToDoubleFunction<String> parser(char mark) {
    return kind == Kind.CLOCK ? new Clock()::next : cell -> Cells.number(cell, mark);
  }

  ToDoubleFunction<String> parser() {
    return parser(decimalMark);
  }

  /** Returns a cell's value, or NaN where it is marked as missing. Other text is an error. */
  double read(Row row, ToDoubleFunction<String> parser) {
    String cell = row.cell(index);
    double value = parser.applyAsDouble(cell);
    if (Double.isNaN(value) && !cell.isEmpty() && Cells.kind(cell) != Kind.MISSING) {
      throw row.fault(
          (row.width() > 1 ? "in column " + number() + ", " : "") + Cells.notANumber(cell));
    }
    return value;
  }
}
