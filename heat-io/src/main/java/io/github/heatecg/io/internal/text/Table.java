package io.github.heatecg.io.internal.text;

import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.text.Lines.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of numbers in a text file. A list counts as a table of one column. */
record Table(Content content, Table.Shape shape) {
  /**
   * How the file is laid out.
   *
   * @param firstLine the first line of numbers, without any label before them
   * @param headings one for each column from the first on; there may be fewer, or none
   * @param list whether the values follow each other along the lines
   * @param keyColumn the first column of numbers or times, where text marks a row as no data
   */
  record Shape(
      Delimiter delimiter,
      Line firstLine,
      List<Heading> headings,
      boolean list,
      int keyColumn,
      Preamble preamble,
      List<String> warnings) {}

  /** How pandas writes a missing value in a table of one column. */
  private static final String MISSING_ALONE = "\"\"";

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)\\W*(?:totals?|sum|summe|gesamt|mean|average|avg|median|mittel\\w*|moyenne|min|max"
              + "|minimum|maximum|count|sd|std|stdev|end|ende|eof|name|dtype)\\b");

  /** Words that mark a summary even after its value. "Max" or "end" there is a note on a beat. */
  private static final Pattern STATISTIC =
      Pattern.compile("(?i)\\W*(?:total|sum|mean|average|avg|median|mittelwert|sd|stdev)\\W*");

  private static final Pattern SENTENCE = Pattern.compile("\\W*\\p{L}{2}.*[\\s:=].*");
  private static final Pattern BETWEEN_VALUES =
      Pattern.compile("[,;]?\\s++(?!m?s|\\d{3}(?<=^\\d \\d{3})$)|[;|]");

  /** Returns the heading of a column, which is empty where the header has none. */
  Heading heading(int column) {
    return column < shape.headings().size() ? shape.headings().get(column) : Heading.NONE;
  }

  Cursor rows() {
    return new Cursor(shape.firstLine(), 0);
  }

  /** Returns the rows from one that was seen before. */
  Cursor rowsFrom(Line line, int item) {
    return new Cursor(line, item);
  }

  /** Returns the first rows, enough to tell what the columns hold. */
  List<Row> firstRows() {
    List<Row> first = new ArrayList<>();
    Cursor rows = rows();
    Row row;
    while (first.size() < Preview.ROWS && (row = rows.next()) != null) {
      first.add(row);
    }
    return first;
  }

  /** Goes through the rows, past blank lines, comments and repeats of the header. */
  final class Cursor {
    private final Lines lines = new Lines(content);
    private @Nullable Row listLine;
    private int item;
    private boolean sawFooter;
    private long skippedRows;

    private Cursor(Line start, int startItem) {
      lines.seek(start);
      if (startItem > 0) {
        listLine = nextRow();
        item = startItem - 1;
      }
    }

    @Nullable Row next() {
      if (!shape.list()) {
        return nextRow();
      }
      while (listLine == null || item == listLine.cells().size()) {
        listLine = nextRow();
        item = 0;
        if (listLine == null) {
          return null;
        }
      }
      String value = listLine.cell(item++);
      return new Row(listLine.line(), listLine.cells().size() > 1 ? item : 0, List.of(value));
    }

    /** Returns the warnings about the layout, once all rows have been read. */
    List<String> warnings() {
      List<String> warnings = new ArrayList<>(shape.warnings());
      if (sawFooter) {
        warnings.add("The text below the last row of numbers was ignored.");
      }
      return warnings;
    }

    /** Returns how many empty rows stood between the rows so far. */
    long skippedRows() {
      return skippedRows;
    }

    private @Nullable Row nextRow() {
      Row footer = null;
      int emptyRows = 0;
      for (Line line = lines.nextRecord(); line != null; line = lines.nextRecord()) {
        boolean first = line.number() == shape.firstLine().number();
        String text = first ? shape.firstLine().text() : Preview.data(line.text());
        Row row = new Row(line, 0, shape.delimiter().split(text));
        if (text.equals(MISSING_ALONE) && footer == null && !shape.list()) {
          return row;
        }
        if (row.width() == 0 || (!first && repeatsHeader(row))) {
          emptyRows += row.width() == 0 && (line.text().isBlank() || !text.isEmpty()) ? 1 : 0;
          continue;
        }
        if (!first && isFooter(row, text)) {
          footer = footer == null ? row : footer;
        } else if (footer == null) {
          skippedRows += emptyRows;
          return shape.list() ? asValues(row) : requireWidth(row);
        } else if (Cells.kind(row.cell(shape.keyColumn())) != Cells.Kind.TEXT) {
          throw footer.fault("there is text between the rows of numbers; start comments with #");
        }
      }
      sawFooter |= footer != null;
      return null;
    }

    private boolean repeatsHeader(Row row) {
      String label = heading(shape.keyColumn()).label();
      return !label.isEmpty() && label.equals(row.cell(shape.keyColumn()));
    }

    /** A single word is no footer, unless it is a usual one: it may be a mistyped value. */
    private boolean isFooter(Row row, String text) {
      if (row.width() == 2 && STATISTIC.matcher(row.cell(1)).matches()) {
        return true;
      }
      String first = row.cell(0);
      if (!first.isEmpty()
          && (Character.isDigit(first.charAt(0)) || first.charAt(0) == '-')
          && shape.keyColumn() == 0) {
        return false;
      }
      String key = row.cell(shape.keyColumn());
      return SUMMARY.matcher(first).lookingAt()
          || (Cells.kind(key) == Cells.Kind.TEXT && SENTENCE.matcher(text).matches())
          || (key.isEmpty() && row.width() == 1 && Cells.kind(first) == Cells.Kind.TEXT);
    }

    /** Cells beyond the header mean that a comma inside a number has split it. */
    private Row requireWidth(Row row) {
      int named = shape.headings().size();
      if (shape.delimiter() == Delimiter.COMMA && named > 1 && row.width() > named) {
        throw row.fault("it has " + row.width() + " cells, but the header has " + named);
      }
      return row;
    }

    /** Splits further, since whoever types a list may change the separator on the way. */
    private Row asValues(Row row) {
      List<String> values = new ArrayList<>();
      for (String cell : row.cells()) {
        BETWEEN_VALUES.splitAsStream(cell).filter(value -> !value.isEmpty()).forEach(values::add);
      }
      return new Row(row.line(), 0, values);
    }
  }
}
