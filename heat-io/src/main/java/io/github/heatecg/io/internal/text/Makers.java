package io.github.heatecg.io.internal.text;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.Decimals;
import io.github.heatecg.io.internal.LeadNames;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Voltage;
import io.github.heatecg.io.internal.text.Heading.Role;
import io.github.heatecg.io.internal.text.Lines.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The layouts of known makers. Each says what its header states and where its numbers start; they
 * are then read and checked as those of any table.
 *
 * <p>OpenSignals' ECG sensors are scaled by the nominal gain of BITalino or biosignalsplux, and the
 * channels of LabSystem Pro by their ranges.
 */
final class Makers {
  /** A layout: one of its first lines starts with the mark. */
  private record Maker(String name, Pattern mark, Function<Makers, Optional<Declaration>> header) {
    Maker(String name, String mark, Function<Makers, Optional<Declaration>> header) {
      this(name, Pattern.compile("(?i)[\\s\"]*(?:" + mark + ")"), header);
    }
  }

  /** What a header states. The numbers start below its last line. */
  private record Declaration(long lastLine, List<Heading> headings, OptionalDouble hertz) {}

  private static final String BIOPAC_PERIOD = "([\\d.,]+(?:e-?\\d+)?) *(m?)sec/sample";
  private static final List<Maker> MAKERS =
      List.of(
          new Maker("Polar HRM file", "\\[(?:Params|HRData)]", Makers::polar),
          new Maker("LabSystem Pro export", "Channels exported", Makers::labSystem),
          new Maker("OpenSignals file", "OpenSignals Text File", Makers::openSignals),
          new Maker("BIOPAC text", BIOPAC_PERIOD, Makers::biopac),
          new Maker("Apple Watch ECG", "", Makers::appleWatch));

  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final int MARKED_LINES = 20;
  private static final int LONGEST_SETTING = 200;

  /**
   * A value ends at a delimiter, unless that stands between digits: Apple quotes no decimal comma.
   */
  private static final Pattern KEY_AND_VALUE =
      Pattern.compile("[^\\d,;\\t]+[,;\\t]((?:[^,;\\t]|(?<=\\d)[,;](?=\\d))+).*");

  private static final Pattern APPLE_RATE =
      Pattern.compile("\\D*(\\d{3})(?:[.,;](\\d+))?\\s*\\p{L}\\D*");
  private static final Pattern NUMBER_AND_UNIT = Pattern.compile("([\\d.,]+) *(\\S*)");

  private final Preview preview;

  private Makers(Preview preview) {
    this.preview = preview;
  }

  /** Returns the table of a file in one of these layouts. */
  static Optional<Table> table(Content content, Preview preview) {
    List<String> first =
        Stream.concat(
                preview.lines().stream().limit(MARKED_LINES),
                preview.comments().stream().limit(MARKED_LINES))
            .map(Line::text)
            .toList();
    Makers file = new Makers(preview);
    return MAKERS.stream()
        .filter(maker -> first.stream().anyMatch(line -> maker.mark().matcher(line).lookingAt()))
        .flatMap(
            maker ->
                maker
                    .header()
                    .apply(file)
                    .map(header -> file.table(content, maker.name(), header))
                    .stream())
        .findFirst();
  }

  private Table table(Content content, String name, Declaration header) {
    Line first =
        below(header.lastLine())
            .filter(line -> DIGIT.matcher(line.text()).find())
            .findFirst()
            .orElseThrow(
                () -> new InputException("the " + name + " has no numbers below its header"));
    Limits.requireChannels(header.headings().size());
    Stated stated = new Stated(name, header.headings(), header.hertz(), "", false);
    return new TextTable(
            content,
            delimiter(first, header.headings().size()),
            first,
            false,
            0,
            stated,
            new LinkedHashSet<>())
        .table();
  }

  /** A spreadsheet may have changed the delimiter, or padded a single column with it. */
  private static Delimiter delimiter(Line line, int columns) {
    return Stream.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.BAR, Delimiter.COMMA)
        .filter(each -> each.split(line.text()).size() > 1)
        .filter(
            each ->
                each != Delimiter.COMMA
                    || columns > 1
                    || !Cells.isValue(line.text().replace("\"", "").strip())
                    || line.text().strip().endsWith(","))
        .findFirst()
        .orElse(columns > 1 ? Delimiter.BLANKS : Delimiter.NONE);
  }

  /** Sections of settings, in which a "recording interval" of 238 stands for beat-to-beat data. */
  private Optional<Declaration> polar() {
    if (settings("Interval").stream().anyMatch(interval -> !interval.equals("238"))) {
      throw new InputException(
          "the Polar file holds averaged heart rates, not RR intervals; record in R-R mode");
    }
    return Optional.of(
        new Declaration(
            lineOf("[HRData]"), List.of(Heading.of("RR (ms)")), OptionalDouble.empty()));
  }

  /** Each channel has a label and a range, which is what 32768 stands for. */
  private Optional<Declaration> labSystem() {
    List<String> labels = settings("Label");
    List<String> ranges = settings("Range");
    List<Heading> headings = new ArrayList<>();
    for (String label : labels) {
      Matcher range =
          NUMBER_AND_UNIT.matcher(
              labels.size() == ranges.size() ? ranges.get(headings.size()) : "");
      if (!range.matches()) {
        throw new InputException("a channel of the LabSystem Pro export has no range");
      }
      headings.add(
          Heading.declared(label, range.group(2), Role.LEAD)
              .scaled(Decimals.require(range.group(1), "a channel's range") / 32768, 0));
    }
    List<String> rates = settings("Sample rate").stream().map(rate -> "fs " + rate).toList();
    return Optional.of(
        new Declaration(lineOf("[Data]"), headings, Stated.of("", headings, rates).hertz()));
  }

  /**
   * A comment describes each device in JSON. Its last columns are its sensors, in converter steps.
   */
  private Optional<Declaration> openSignals() {
    Line header =
        preview.comments().stream()
            .filter(line -> line.text().startsWith("{"))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the OpenSignals file has lost the line that describes its devices"));
    String json = header.text().substring(0, header.text().lastIndexOf('}') + 1);
    List<JsonNode> devices =
        JsonInput.parse(json)
            .valueStream()
            .sorted(Comparator.comparing(device -> device.path("position").asInt()))
            .toList();
    List<Heading> headings = new ArrayList<>();
    for (JsonNode device : devices) {
      for (int fromEnd = device.path("column").size(); fromEnd > 0; fromEnd--) {
        headings.add(openSignalsColumn(device, fromEnd));
      }
    }
    List<String> rates =
        devices.stream().map(device -> "fs " + device.path("sampling rate").asText()).toList();
    return Optional.of(
        new Declaration(header.number(), headings, Stated.of("", headings, rates).hertz()));
  }

  private static Heading openSignalsColumn(JsonNode device, int fromEnd) {
    Function<String, JsonNode> entry =
        key -> device.path(key).path(device.path(key).size() - fromEnd);
    String label = entry.apply("column").asText();
    String sensor = entry.apply("sensor").asText().replaceFirst("BIT(?:REV)?$", "");
    if (label.matches("nSeq|DI|[IO]\\d")) {
      return Heading.declared(label, "", Role.MEASUREMENT);
    }
    if (!sensor.startsWith("ECG")) {
      boolean raw = sensor.isEmpty() || sensor.startsWith("RAW") || sensor.startsWith("CUSTOM");
      return Heading.declared(raw ? label : sensor + " " + label, raw ? "" : "a.u.", Role.UNKNOWN)
          .scaled(1, 0);
    }
    // The converter's span in millivolts at the electrodes: its supply over the sensor's gain.
    double span =
        device.path("device").asText().startsWith("bitalino") ? 3300.0 / 1100 : 3000.0 / 1019;
    Heading ecg = Heading.declared("ECG " + label, Lead.MILLIVOLTS, Role.LEAD);
    int bits = entry.apply("resolution").asInt(device.path("resolution").asInt(16));
    return device.path("convertedValues").asInt() == 1
        ? ecg.scaled(1, 0)
        : ecg.scaled(Math.scalb(span, -bits), -span / 2);
  }

  /**
   * The period, the number of channels, a label and a unit for each, and perhaps the columns' names
   * and lengths. A first column of times is rounded, and says no more than the period.
   */
  private Optional<Declaration> biopac() {
    Matcher period = Pattern.compile("(?i)" + BIOPAC_PERIOD).matcher("");
    long line =
        below(0)
            .filter(each -> period.reset(each.text()).find())
            .mapToLong(Line::number)
            .findFirst()
            .orElse(0);
    Optional<Line> count =
        below(line).findFirst().filter(each -> bare(each).matches("\\d{1,3} channels?"));
    if (line == 0 || count.isEmpty()) {
      return Optional.empty();
    }
    double hertz =
        (period.group(2).isEmpty() ? 1 : 1000)
            / Decimals.require(period.group(1), "the sampling period");
    Iterator<Line> pairs = below(count.get().number()).iterator();
    List<Heading> headings = new ArrayList<>();
    Line last = count.get();
    for (int left = Integer.parseInt(bare(last).replaceAll("\\D", ""));
        left > 0 && pairs.hasNext();
        left--) {
      String label = bare(pairs.next()).replaceFirst(" *\\(.*", "");
      last = pairs.hasNext() ? pairs.next() : last;
      headings.add(Heading.declared(label, bare(last), Role.LEAD).scaled(1, 0));
    }
    List<Line> rest = below(last.number()).limit(3).toList();
    int skipped = rest.size() == 3 && rest.get(0).text().contains("CH") ? 2 : 0;
    if (!rest.isEmpty()
        && Row.of(
                    rest.get(skipped),
                    delimiter(rest.get(skipped), skipped > 0 ? 2 : headings.size()))
                .width()
            > headings.size()) {
      headings.add(0, Heading.declared("elapsed", "", Role.MEASUREMENT));
    }
    return Optional.of(
        new Declaration(
            skipped > 0 ? rest.get(1).number() : last.number(),
            headings,
            OptionalDouble.of(hertz)));
  }

  /**
   * Rows of a key and a value, the last three of which give the rate, the lead and the unit. They
   * are in the phone's language, and so are known by their order and their shape.
   */
  private Optional<Declaration> appleWatch() {
    List<Line> lines = below(0).limit(MARKED_LINES).toList();
    List<String> values =
        lines.stream()
            .map(line -> KEY_AND_VALUE.matcher(bare(line)))
            .map(pair -> pair.matches() ? pair.group(1).strip() : "")
            .toList();
    for (int unit = 2; unit < lines.size(); unit++) {
      Matcher rate = APPLE_RATE.matcher(values.get(unit - 2));
      boolean samplesFollow =
          unit + 1 == lines.size() || bare(lines.get(unit + 1)).matches("[-+]?[.,]?\\d.*");
      if (Voltage.millivoltsPer(values.get(unit)).isPresent() && rate.matches() && samplesFollow) {
        Heading lead =
            Heading.declared(
                LeadNames.standard(values.get(unit - 1)).orElse("I"), values.get(unit), Role.LEAD);
        double hertz =
            Double.parseDouble(rate.group(1) + "." + Objects.toString(rate.group(2), ""));
        return Optional.of(
            new Declaration(lines.get(unit).number(), List.of(lead), OptionalDouble.of(hertz)));
      }
    }
    return Optional.empty();
  }

  private Stream<Line> below(long number) {
    return preview.lines().stream()
        .filter(line -> line.number() > number && !line.text().matches("[\",;\\s]*+"));
  }

  private long lineOf(String section) {
    return below(0)
        .filter(line -> bare(line).equalsIgnoreCase(section))
        .mapToLong(Line::number)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the file has no " + section + " in its first " + Preview.ROWS + " lines"));
  }

  /** Returns the values of the lines "key: value" and "key=value". */
  private List<String> settings(String key) {
    Pattern setting = Pattern.compile("(?i)" + key + " *[:=]\\s*(.*)");
    return below(0)
        .map(line -> setting.matcher(bare(line)))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .toList();
  }

  /** Returns a short line without quotes, and the delimiters with which a spreadsheet pads it. */
  private static String bare(Line line) {
    return line.text().length() > LONGEST_SETTING
        ? ""
        : line.text().replace("\"", "").replaceFirst("[,;\\s]+$", "").strip();
  }
}
