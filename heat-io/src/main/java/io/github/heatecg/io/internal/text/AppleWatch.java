package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.EcgBuilder;
import io.github.heatecg.io.internal.LeadNames;
import io.github.heatecg.io.internal.Voltage;
import io.github.heatecg.io.internal.text.Lines.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The ECG export of Apple's Health app: rows of a key and a value, the last three of which give the
 * sampling rate, the lead and the unit, and then a sample a line. Keys, units and numbers are in
 * the phone's language, so the rows are known by their order and their shape.
 */
final class AppleWatch {
  private static final int MOST_SAMPLES = 2_000_000;
  private static final int MOST_HEADER_ROWS = 20;
  private static final int LONGEST_HEADER_ROW = 200;
  private static final Pattern KEY_AND_VALUE = Pattern.compile("[^\\d,;\\t]+[,;\\t](.+)");
  private static final Pattern RATE = Pattern.compile("\\D*(\\d{3})(?:[.,;](\\d+))?\\s*\\p{L}\\D*");

  private final Content content;
  private final Delimiter delimiter;

  private AppleWatch(Content content, Delimiter delimiter) {
    this.content = content;
    this.delimiter = delimiter;
  }

  /** Reads the file if it is such an export. */
  static Optional<Recording> read(Content content, Preview preview) {
    List<Line> lines = preview.lines().stream().limit(MOST_HEADER_ROWS).toList();
    // Apple quotes no decimal comma, so lines are split only if a spreadsheet has added columns.
    return Stream.of(Delimiter.NONE, Delimiter.COMMA, Delimiter.SEMICOLON, Delimiter.TAB)
        .flatMap(delimiter -> new AppleWatch(content, delimiter).read(lines).stream())
        .findFirst();
  }

  private Optional<Recording> read(List<Line> firstLines) {
    List<Line> lines = firstLines.stream().filter(line -> !sample(line).isEmpty()).toList();
    for (int unitRow = 2; unitRow < lines.size(); unitRow++) {
      String unit = value(lines.get(unitRow));
      Matcher rate = RATE.matcher(value(lines.get(unitRow - 2)));
      boolean samplesFollow =
          unitRow + 1 == lines.size() || Cells.isValue(sample(lines.get(unitRow + 1)));
      if (Voltage.millivoltsPer(unit).isPresent() && rate.matches() && samplesFollow) {
        String fraction = rate.group(2) == null ? "" : rate.group(2);
        String lead = LeadNames.standard(value(lines.get(unitRow - 1))).orElse("I");
        EcgBuilder ecg = new EcgBuilder();
        ecg.add(
            lead,
            unit,
            Double.parseDouble(rate.group(1) + "." + fraction),
            samplesAfter(lines.get(unitRow)));
        return Optional.of(ecg.build("Apple Watch ECG"));
      }
    }
    return Optional.empty();
  }

  private double[] samplesAfter(Line unitRow) {
    DecimalMark mark = new DecimalMark();
    forEachSample(unitRow, row -> mark.see(row.cell(0)));
    DoubleStream.Builder samples = DoubleStream.builder();
    forEachSample(
        unitRow,
        row -> {
          double sample = Cells.number(row.cell(0), mark.get(false));
          if (!Double.isFinite(sample) && Cells.kind(row.cell(0)) != Cells.Kind.MISSING) {
            throw row.fault(Cells.notANumber(row.cell(0)));
          }
          samples.add(sample);
        });
    return samples.build().toArray();
  }

  private void forEachSample(Line unitRow, Consumer<Row> action) {
    Lines lines = new Lines(content);
    lines.seek(unitRow);
    lines.next();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.number() - unitRow.number() > MOST_SAMPLES) {
        throw new InputException("the Apple Watch ECG has more than " + MOST_SAMPLES + " samples");
      }
      String cell = sample(line);
      if (!cell.isEmpty()) {
        action.accept(new Row(line, 0, List.of(cell)));
      }
    }
  }

  private String sample(Line line) {
    return bare(delimiter.split(Preview.data(line.text())).get(0));
  }

  private String value(Line line) {
    if (line.text().length() > LONGEST_HEADER_ROW) {
      return "";
    }
    if (delimiter != Delimiter.NONE) {
      return Row.of(line, delimiter).cell(1);
    }
    Matcher pair = KEY_AND_VALUE.matcher(bare(line.text()));
    return pair.matches() ? pair.group(1).strip() : "";
  }

  /** Takes off quotes, and the delimiters with which a spreadsheet pads a short row. */
  private static String bare(String line) {
    String text = line.replace("\"", "").strip();
    int end = text.length();
    while (end > 0 && ",; \t".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }
}
