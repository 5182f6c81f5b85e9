package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.ReadOptions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two things that are taken from the titles and comments above a table. */
record Preamble(OptionalDouble hertz, String unit) {
  private static final int LONGEST_LINE = 200;
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:sampl\\w*[ _]?(?:rate|freq\\w*)|abtast\\w+|\\bfs\\b|\\bsampled at)\\D{0,12}?"
              + "(\\d+(?:[.,]\\d+)?)\\s*(k?)");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?:\\b(?:units?|einheit|unité)\\W{1,4}|\\bin )(\\p{L}+)");

  static Preamble of(List<String> lines) {
    OptionalDouble hertz = OptionalDouble.empty();
    Optional<Matcher> rate = matches(RATE, lines).stream().findFirst();
    if (rate.isPresent()) {

      boolean kilohertz = !rate.get().group(2).isEmpty();
      double stated = DecimalMark.parse(List.of(rate.get().group(1)), !kilohertz)[0];
      hertz = stated > 0 ? OptionalDouble.of(kilohertz ? 1000 * stated : stated) : hertz;
    }
    String unit =
        matches(UNIT, lines).stream()
            .map(match -> match.group(1))
            .filter(Heading::isUnit)
            .findFirst()
            .orElse("");
    return new Preamble(hertz, unit);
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
