package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.text.Cells.Kind;
import io.github.heatecg.io.internal.text.Lines.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out where the numbers of a text file begin, and whether they form columns or a list. */
final class Layout {
  private static final Pattern LABELLED_LIST =
      Pattern.compile(
          "\\s*\"?(\\p{L}[^\\d,;\\t:=<\"]{0,40}?)\"?\\s*(:|=|<-|[,;\\t ])[\\s,;]*(?=\\d.*\\d[,;\\s]+\\d.*\\d[,;\\s]+\\d)");
  private static final Pattern MISTYPED_NUMBER =
      Pattern.compile("[-+]?\\d[\\d.,]{0,4}\\S?[\\d.,]{0,4}|[OolI]\\d{2,3}|#[A-Z/0]+[!?]");
  private static final Pattern ENDS_IN_NUMBER =
      Pattern.compile("[\\p{L}.~<>]{1,12} ?(\\d[\\d.,]{2,12})");
  private static final int MOST_TITLE_ROWS = 100;

  /** Rows this wide that all hold intervals are a list broken into lines, and not columns. */
  private static final int WRAPPED_LIST_WIDTH = 4;

  private final Preview preview;
  private final ReadOptions options;
  private final List<String> warnings = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Kind> kinds = new ArrayList<>();
  private final Delimiter delimiter;
  private String listLabel = "";

  Layout(Preview preview, ReadOptions options) {
    this.preview = preview;
    this.options = options;
    List<Line> lines = new ArrayList<>(preview.lines());
    if (lines.isEmpty()) {
      throw new InputException("the input is empty: it has no RR intervals and no signal");
    }
    unquoteOnlyLine(lines);
    takeListLabel(lines);
    delimiter =
        preview
            .declared()
            .orElseGet(
                () ->
                    new DelimiterGuess(lines.stream().map(Line::text).toList(), options, warnings)
                        .get());
    for (Line line : lines) {
      Row row = new Row(line, 0, delimiter.split(line.text()));
      if (row.width() > 0) {
        rows.add(row);
      }
    }
  }

  private static void unquoteOnlyLine(List<Line> lines) {
    Line line = lines.get(0);
    if (lines.size() == 1 && line.text().matches("\\s*([\"'])[^\"']*\\1\\s*")) {
      lines.set(0, line.withText(Delimiter.NONE.split(line.text()).get(0)));
    }
  }

  /** Takes the "RR:" off a last line such as "RR: 591 759 603". */
  private void takeListLabel(List<Line> lines) {
    Line last = lines.get(lines.size() - 1);
    String start = last.text().substring(0, Math.min(200, last.text().length()));
    Matcher labelled = LABELLED_LIST.matcher(start);
    if (labelled.lookingAt()
        && lines.size() <= 2
        && (Heading.of(labelled.group(1)).isKnown() || labelled.group(2).matches("[:=]|<-"))) {
      listLabel = labelled.group(1);
      lines.set(lines.size() - 1, last.withText(last.text().substring(labelled.end())));
    }
  }

  Table.Shape shape() {
    findKinds();
    int first = firstDataRow();
    List<Row> above = rows.subList(0, first);
    List<Row> data = rows.subList(first, rows.size());
    Line firstLine = data.get(0).line();
    List<Line> comments =
        preview.comments().stream().filter(line -> line.number() < firstLine.number()).toList();
    Preamble preamble =
        Preamble.of(
            Stream.concat(above.stream().map(Row::line), comments.stream())
                .map(Line::text)
                .toList());

    List<Row> numbers = data.stream().filter(this::isData).toList();
    int width = numbers.stream().mapToInt(Row::width).max().orElse(1);
    HeaderRows header = new HeaderRows(above, comments, delimiter);
    List<Heading> headings = header.headings(width);
    boolean list =
        numbers.isEmpty()
            || (headings.stream().filter(heading -> !heading.label().isEmpty()).count() < 2
                && isList(numbers));
    if (list) {
      headings = listLabel.isEmpty() ? header.headings(1) : List.of(Heading.of(listLabel));
      headings = headings.stream().filter(heading -> !heading.label().isEmpty()).limit(1).toList();
    } else {
      Limits.requireChannels(width);
    }
    int keyColumn =
        IntStream.range(0, kinds.size())
            .filter(i -> kinds.get(i) != Kind.TEXT)
            .findFirst()
            .orElse(0);
    return new Table.Shape(delimiter, firstLine, headings, list, keyColumn, preamble, warnings);
  }

  /** Notes for each column whether it mostly holds numbers or clock times. */
  private void findKinds() {
    List<Row> numeric =
        rows.stream().filter(row -> row.cells().stream().anyMatch(Cells::isValue)).toList();
    List<Row> body = numeric.subList(numeric.size() / 2, numeric.size());
    int width = Math.min(Limits.CHANNELS, body.stream().mapToInt(Row::width).max().orElse(0));
    for (int column = 0; column < width; column++) {
      int[] counts = new int[Kind.values().length];
      for (Row row : body) {
        counts[Cells.kind(row.cell(column)).ordinal()]++;
      }
      int numbers = counts[Kind.NUMBER.ordinal()];
      int clocks = counts[Kind.CLOCK.ordinal()];
      boolean values = numbers + clocks > 0 && numbers + clocks >= counts[Kind.TEXT.ordinal()];
      kinds.add(values ? (clocks > numbers ? Kind.CLOCK : Kind.NUMBER) : Kind.TEXT);
    }
  }

  /** Returns whether a row's first column of values, and most of the others, hold values. */
  private boolean isData(Row row) {
    int fitting = 0;
    int alien = 0;
    for (int column = 0; column < kinds.size(); column++) {
      Kind kind = Cells.kind(row.cell(column));
      if (kinds.get(column) == Kind.TEXT || kind == Kind.EMPTY) {
        continue;
      }
      if (kind == kinds.get(column) || kind == Kind.MISSING) {
        fitting++;
      } else if (alien++ == 0 && fitting == 0) {
        return false;
      }
    }
    return fitting > 0 && fitting >= alien;
  }

  private int firstDataRow() {
    // A header that is understood puts all above it aside, even a line that is only a number.
    int start = 0;
    for (int i = 0;
        i < Math.min(MOST_TITLE_ROWS, (rows.size() + 1) / 2 + 1) && i < rows.size() - 1;
        i++) {
      if (HeaderRows.isUnderstood(rows.get(i))
          && rows.subList(start, i).stream().filter(this::isData).count() < 3) {
        start = i + 1;
      }
    }
    if (start < rows.size() - 1 && HeaderRows.numbersColumns(rows.get(start))) {
      start++;
    }
    for (int i = start; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean units = i > 0 && (i == start || row.width() > 1) && HeaderRows.isUnits(row.cells());
      if (!units && (isData(row) || isFaultyData(row, start > 0))) {
        warnOfSkippedValue(i);
        return i;
      }
    }
    // One line with a fault in it is still a list, and reading it will name the fault.
    if (rows.size() == 1 && !HeaderRows.isUnderstood(rows.get(0)) && kinds.size() > 0) {
      return 0;
    }
    throw new InputException(
        "found no RR intervals and no signal: the text has no rows of numbers");
  }

  /** A first row with a fault in it must not pass for a title, so that the fault is named. */
  private boolean isFaultyData(Row row, boolean belowHeader) {
    return row.width() == kinds.size()
        && (MISTYPED_NUMBER.matcher(row.cell(0)).matches()
            || (belowHeader && kinds.size() > 1 && row.cells().stream().anyMatch(Cells::isValue))
            || (belowHeader && kinds.size() == 1 && ENDS_IN_NUMBER.matcher(row.cell(0)).matches()));
  }

  /** "about 591" above a column of such numbers may be a title as well as a value. */
  private void warnOfSkippedValue(int first) {
    Matcher title =
        ENDS_IN_NUMBER.matcher(first == 0 ? "" : rows.get(first - 1).line().text().strip());
    if (title.matches()) {
      double ratio = Cells.number(title.group(1), '.') / Cells.number(rows.get(first).cell(0), '.');
      if (ratio > 1.0 / 3 && ratio < 3) {
        warnings.add(
            "Line "
                + rows.get(first - 1).line().number()
                + " was taken for a title, and not for a value.");
      }
    }
  }

  private boolean isList(List<Row> numbers) {
    if (numbers.size() == 1) {
      return true;
    }
    List<Long> counts =
        numbers.stream()
            .map(row -> row.cells().stream().filter(cell -> !cell.isEmpty()).count())
            .distinct()
            .toList();
    boolean ragged = counts.size() > 1;
    if (options.column().isPresent() || (!ragged && counts.get(0) == 1)) {
      return false;
    }
    DecimalMark mark = new DecimalMark();
    List<String> cells =
        numbers.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> !cell.isEmpty())
            .toList();
    cells.forEach(mark::see);
    double[] values =
        cells.stream().mapToDouble(cell -> Cells.number(cell, mark.get(false))).toArray();
    if (Series.fraction(values, Double::isFinite) < Series.NEARLY_ALL) {
      return false;
    }
    if (Series.isRising(values)) {
      return true;
    }
    boolean samples =
        options.samplingRateHertz().isPresent()
            || options.values().orElse(null) == ReadOptions.Values.WAVEFORM;
    if (samples || !Series.looksLikeIntervals(values)) {
      return false;
    }
    if (!ragged && counts.get(0) >= WRAPPED_LIST_WIDTH) {
      warnings.add(
          "The lines were read one after another as one list; pass --column to read a column.");
    }
    return ragged || counts.get(0) >= WRAPPED_LIST_WIDTH;
  }
}
