package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.ReadOptions.Values;
import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.internal.text.Cells.Kind;
import io.github.heatecg.io.internal.text.Heading.Role;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells which columns of a table of beats hold what. */
record BeatColumns(List<Column> columns, ReadOptions options) {
  /** Two columns hold the same beats if they differ by no more than rounding to milliseconds. */
  static final double ROUNDING_MILLIS = 1.5;

  /** Returns the column of intervals, or else that of beat times. */
  Column main() {
    List<Column> filled = columns.stream().filter(Column::holdsValues).toList();
    List<Column> named =
        where(columns, column -> column.is(Role.INTERVAL) && column.kind() != Kind.EMPTY);
    boolean wantsTimes = options.values().equals(Optional.of(Values.TIMES));
    if (named.isEmpty()
        && !wantsTimes
        && columns.size() > 1
        && columns.stream().anyMatch(column -> column.is(Role.INTERVAL))
        && times().isEmpty()) {
      throw new InputException("the column of RR intervals is empty");
    }
    if (filled.size() == 1 && (named.isEmpty() || named.equals(filled))) {
      return filled.get(0);
    }
    if (columns.size() == 1) {
      return columns.get(0);
    }
    if (!wantsTimes) {
      List<Column> intervals =
          named.isEmpty() ? where(filled, BeatColumns::couldHoldIntervals) : named;
      if (!intervals.isEmpty()) {
        return onlyOf(intervals);
      }
    }
    return times()
        .filter(column -> wantsTimes || !isTrend(column))
        .orElseThrow(
            () ->
                new InputException(
                    "no column holds RR intervals or beat times; name it with --column"));
  }

  /** Returns the best column of rising times: numbers before a clock, a stated unit before none. */
  Optional<Column> times() {
    return columns.stream()
        .filter(
            column ->
                column.holdsValues() && !column.is(Role.INTERVAL) && !column.is(Role.MEASUREMENT))
        .filter(
            column -> !Series.isCounter(column.firstValues()) && !OneRecording.identifies(column))
        .filter(
            column ->
                column.is(Role.TIME)
                    || column.kind() == Kind.CLOCK
                    || Series.isRising(column.firstValues()))
        .min(
            Comparator.comparing((Column column) -> !Series.isRising(column.firstValues()))
                .thenComparing(column -> column.heading().millisPerUnit().isEmpty())
                .thenComparing(column -> column.kind() == Kind.CLOCK)
                .thenComparing(column -> Series.isWhole(column.firstValues())));
  }

  /** Returns the column that labels each row with a WFDB symbol such as N, V or +. */
  Optional<Column> symbols() {
    return columns.stream()
        .filter(column -> column.kind() == Kind.TEXT)
        .filter(
            column ->
                column.heading().label().matches("(?i)|.*(?:type|symbol|annot|label|class|beat).*"))
        .filter(column -> column.firstCells().stream().allMatch(cell -> cell.length() <= 1))
        .filter(
            column ->
                column.firstCells().stream()
                        .filter(cell -> new Annotation(0, cell, "").isBeat())
                        .count()
                    >= column.firstCells().size() / 2)
        .findFirst();
  }

  /** Returns the column whose heading is this word. */
  Optional<Column> named(String word) {
    return columns.stream().filter(column -> column.heading().answersTo(word)).findFirst();
  }

  /** Returns whether each interval is the step that leads to the time in its row. */
  static boolean leadTo(Column intervals, Column times) {
    double[] lengths = inMillis(intervals.firstValues(), Series.median(intervals.firstValues()));
    double[] moments =
        inMillis(times.firstValues(), Series.median(Series.steps(times.firstValues())));
    return agree(
        lengths,
        IntStream.range(0, moments.length)
            .mapToDouble(i -> i == 0 ? Double.NaN : moments[i] - moments[i - 1])
            .toArray());
  }

  /** Evenly spaced times beside a changing value are those of a trend, such as the heart rate. */
  private boolean isTrend(Column times) {
    return Series.isEvenlySpaced(times.firstValues())
        && columns.stream()
            .map(Column::firstValues)
            .anyMatch(
                values ->
                    !Series.isRising(values)
                        && Series.fraction(values, value -> Math.abs(value) > 1) > 0);
  }

  private static boolean couldHoldIntervals(Column column) {
    double[] values = column.firstValues();
    boolean smallCodes = Series.isWhole(values) && Series.median(values) < 10;
    boolean climbs =
        Series.isRising(values)
            && Series.unitOfInterval(Series.median(Series.steps(values))).isPresent();
    return column.kind() == Kind.NUMBER
        && (column.is(Role.UNKNOWN) || column.is(Role.POSITION) || column.is(Role.TIME))
        && !OneRecording.identifies(column)
        && Series.looksLikeIntervals(values)
        && !smallCodes
        && !climbs;
  }

  private static Column onlyOf(List<Column> candidates) {
    double[] first = candidates.get(0).firstValues();
    for (Column other : candidates) {
      double[] values = other.firstValues();
      if (other.index() != candidates.get(0).index()
          && !agree(
              inMillis(first, Series.median(first)), inMillis(values, Series.median(values)))) {
        throw new InputException(
            "columns "
                + candidates.stream()
                    .limit(12)
                    .map(Column::number)
                    .collect(Collectors.joining(", "))
                + " could each hold the RR intervals; choose one with --column");
      }
    }
    return candidates.get(0);
  }

  private static double[] inMillis(double[] values, double typicalInterval) {
    double unit = Series.unitOfInterval(typicalInterval).orElse(Double.NaN);
    return Arrays.stream(values).map(value -> value * unit).toArray();
  }

  private static boolean agree(double[] some, double[] others) {
    double[] differences =
        Series.finite(
            IntStream.range(0, some.length).mapToDouble(i -> some[i] - others[i]).toArray());
    return Series.fraction(differences, difference -> Math.abs(difference) <= ROUNDING_MILLIS) == 1;
  }

  private static List<Column> where(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }
}
