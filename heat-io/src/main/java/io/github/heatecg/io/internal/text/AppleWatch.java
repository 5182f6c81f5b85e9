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

  private AppleWatch() {}

  /** Reads the file if it is such an export. */
  static Optional<Recording> read(Content content, Preview preview) {
    List<Line> lines =
        preview.lines().stream()
            .limit(MOST_HEADER_ROWS)
            .filter(line -> !bare(line.text()).isEmpty())
            .toList();
    for (int unitRow = 2; unitRow < lines.size(); unitRow++) {
      String unit = value(lines.get(unitRow));
      Matcher rate = RATE.matcher(value(lines.get(unitRow - 2)));
      boolean samplesFollow =
          unitRow + 1 == lines.size()
              || Cells.kind(bare(lines.get(unitRow + 1).text())) == Cells.Kind.NUMBER;
      if (Voltage.millivoltsPer(unit).isPresent() && rate.matches() && samplesFollow) {
        double hertz =
            Double.parseDouble(rate.group(1) + "." + (rate.group(2) == null ? "" : rate.group(2)));
        String lead = LeadNames.standard(value(lines.get(unitRow - 1))).orElse("I");
        EcgBuilder ecg = new EcgBuilder();
        ecg.add(lead, unit, hertz, samplesAfter(lines.get(unitRow), content));
        return Optional.of(ecg.build("Apple Watch ECG"));
      }
    }
    return Optional.empty();
  }

  private static double[] samplesAfter(Line unitRow, Content content) {
    DecimalMark mark = new DecimalMark();
    forEachSample(unitRow, content, row -> mark.see(row.cell(0)));
    DoubleStream.Builder samples = DoubleStream.builder();
    forEachSample(
        unitRow,
        content,
        row -> {
          double sample = Cells.number(row.cell(0), mark.get(false));
          if (!Double.isFinite(sample) && Cells.kind(row.cell(0)) != Cells.Kind.MISSING) {
            throw row.fault(Cells.notANumber(row.cell(0)));
          }
          samples.add(sample);
        });
    return samples.build().toArray();
  }

  private static void forEachSample(Line unitRow, Content content, Consumer<Row> action) {
    Lines lines = new Lines(content);
    lines.seek(unitRow);
    lines.next();
    long count = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String cell = bare(Preview.data(line.text()));
      if (++count > MOST_SAMPLES) {
        throw new InputException("the Apple Watch ECG has more than " + MOST_SAMPLES + " samples");
      }
      if (!cell.isEmpty()) {
        action.accept(new Row(line, 0, List.of(cell)));
      }
    }
  }

  private static String value(Line row) {
    Matcher pair = KEY_AND_VALUE.matcher(bare(row.text()));
    return row.text().length() <= LONGEST_HEADER_ROW && pair.matches() ? pair.group(1).strip() : "";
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
