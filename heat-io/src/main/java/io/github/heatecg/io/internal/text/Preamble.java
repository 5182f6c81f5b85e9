package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.ReadOptions;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two things that are taken from the titles and comments above a table. */
record Preamble(OptionalDouble hertz, String unit) {
  private static final int LONGEST_LINE = 200;

  /** A rate follows its name closely. A time after it would be the period, which is not taken. */
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:sampl\\w*[ _]?(?:rate|freq\\w*)|abtast(?:rate|freq\\w*)|\\bfs(?![a-z])|\\bsampled at)"
              + "(?<between>(?:[\\W_]|k?hz|hertz|is|of|in|was|e[ck]g){0,12}?)"
              + "(?<number>\\d(?:[\\d.,]*\\d)?+(?: \\d{3}(?!\\d))?+(?:e[-+]?\\d+)?+)"
              + "(?!\\s*[mµu]?s(?:ec\\w*)?\\b)\\s*(?<kilo>k(?:hz)?\\b)?");

  private static final Pattern UNIT =
      Pattern.compile("(?i)(?:\\b(?:units?|einheit|unité)\\W{1,4}|\\bin )(\\p{L}+)");

  static Preamble of(List<String> lines) {
    // Of several rates, nothing tells which is the ECG's.
    double[] rates =
        matches(RATE, lines).stream()
            .mapToDouble(Preamble::hertz)
            .filter(rate -> rate > 0)
            .distinct()
            .toArray();
    OptionalDouble hertz = rates.length == 1 ? OptionalDouble.of(rates[0]) : OptionalDouble.empty();
    String unit =
        matches(UNIT, lines).stream()
            .map(match -> match.group(1))
            .filter(Heading::isUnit)
            .findFirst()
            .orElse("");
    return new Preamble(hertz, unit);
  }

  private static double hertz(Matcher rate) {
    boolean kilohertz = rate.group("kilo") != null || rate.group("between").matches("(?i).*khz.*");
    double stated = DecimalMark.parse(List.of(rate.group("number")), !kilohertz)[0];
    return kilohertz ? 1000 * stated : stated;
  }

  /** Returns the sampling rate that the user gives, or else the one that the file states. */
  OptionalDouble hertzUnless(ReadOptions options) {
    return options.samplingRateHertz().isPresent() ? options.samplingRateHertz() : hertz;
  }

  /** Returns the first match in each line that has one. */
  private static List<Matcher> matches(Pattern pattern, List<String> lines) {
    return lines.stream()
        .filter(line -> line.length() <= LONGEST_LINE)
        .map(pattern::matcher)
        .filter(Matcher::find)
        .toList();
  }
}
