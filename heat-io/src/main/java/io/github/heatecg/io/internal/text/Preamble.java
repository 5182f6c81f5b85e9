package io.github.heatecg.io.internal.text;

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
    Optional<Matcher> rate = first(RATE, lines).stream().findFirst();
    if (rate.isPresent()) {
      DecimalMark mark = new DecimalMark();
      mark.see(rate.get().group(1));
      boolean kilohertz = !rate.get().group(2).isEmpty();
      double stated = Cells.number(rate.get().group(1), mark.get(!kilohertz));
      hertz = stated > 0 ? OptionalDouble.of(kilohertz ? 1000 * stated : stated) : hertz;
    }
    String unit =
        first(UNIT, lines).stream()
            .map(match -> match.group(1))
            .filter(Heading::isUnit)
            .findFirst()
            .orElse("");
    return new Preamble(hertz, unit);
  }

  /** Returns the first match in each line that has one. */
  private static List<Matcher> first(Pattern pattern, List<String> lines) {
    return lines.stream()
        .filter(line -> line.length() <= LONGEST_LINE)
        .map(pattern::matcher)
        .filter(Matcher::find)
        .toList();
  }
}
