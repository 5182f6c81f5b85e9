package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.ReadOptions.Values;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.internal.Words;
import io.github.heatecg.io.internal.text.Heading.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a list or table that has one value, or one row, for each beat. */
final class BeatTable {
  private final Table table;
  private final BeatColumns columns;
  private final ReadOptions options;
  private final Entries entries = new Entries();
  private final DoubleStream.Builder companionValues = DoubleStream.builder();
  private final BitSet ventricular = new BitSet();
  private final BitSet afterGap = new BitSet();
  private final List<String> warnings = new ArrayList<>();

  BeatTable(Table table, List<Column> columns, ReadOptions options) {
    this.table = table;
    this.columns = new BeatColumns(columns, options);
    this.options = options;
  }

  Recording read(Optional<Column> chosen) {
    Column main = chosen.orElseGet(columns::main);
    Optional<Column> times = columns.times().filter(column -> column.index() != main.index());
    boolean leftToUs = chosen.isEmpty() && options.values().isEmpty() && options.unit().isEmpty();
    if (leftToUs && main.heading().namesAnotherMeasurement()) {
      throw new InputException(
          "by its heading, column "
              + main.number()
              + " holds heart rates or other measurements, and no RR intervals; if it does, pass --values intervals");
    }
    if (leftToUs
        && times.isPresent()
        && Double.isNaN(main.firstValues()[0])
        && BeatColumns.leadTo(main, times.get())) {
      return readTimesBeside(main, times.get());
    }
    collect(main, times);
    Reading reading = Reading.of(entries, main.heading(), table.shape().preamble(), options);
    if (reading.times()) {
      return fromTimes(main, reading);
    }
    if (main.heading().name().matches("(?i)PPI?\\b.*")) {
      warnings.add("These are intervals of the pulse, which are timed less exactly than an ECG's.");
    }
    double[] stamps = companionValues.build().toArray();
    times
        .filter(column -> column.kind() == Cells.Kind.NUMBER)
        .ifPresent(column -> warnOfMissingRows(stamps, column, reading));
    Map<Integer, Double> pauses =
        times.map(column -> pauses(stamps, column, reading)).orElse(Map.of());
    return new BeatList(entries, reading, ventricular).fromIntervals(pauses).plusWarnings(warnings);
  }

  /** Where the first beat has a time but no interval, any other beat without one follows a gap. */
  private Recording readTimesBeside(Column intervals, Column times) {
    collect(times, Optional.of(intervals));
    double[] lengths = companionValues.build().toArray();
    IntStream.range(0, lengths.length).filter(i -> Double.isNaN(lengths[i])).forEach(afterGap::set);
    Heading heading = Heading.of("time").withUnit(times.heading().unit());
    return fromTimes(
        times,
        Reading.of(entries, heading, table.shape().preamble(), options.withValues(Values.TIMES)));
  }

  private Recording fromTimes(Column column, Reading reading) {
    return new BeatList(entries, reading, ventricular)
        .fromTimes(afterGap, column.kind() == Cells.Kind.CLOCK)
        .plusWarnings(warnings);
  }

  /** Reads all rows: the entries, the values of a companion column, and the flags. */
  private void collect(Column main, Optional<Column> companion) {
    ToDoubleFunction<String> parser = parserFromAllRows(main);
    ToDoubleFunction<String> companionParser =
        companion.map(Column::parser).orElse(cell -> Double.NaN);
    int companionIndex = companion.orElse(main).index();
    Optional<Column> symbols = columns.symbols();
    Optional<Column> ventricularFlags = columns.named("ventricular");
    Optional<Column> gapFlags = columns.named("after_gap");
    Optional<Column> blockers = columns.named("blocker");
    OneRecording single = new OneRecording(columns.columns());
    BeatLabels labels = new BeatLabels();
    int blocked = 0;
    int filled = 0;
    Table.Cursor rows = table.rows();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      Annotation label = new Annotation(0, cell(row, symbols), "");
      single.see(row);
      if (!main.is(Role.INTERVAL) && !labels.keeps(label)) {
        continue;
      }
      double value = main.read(row, parser);
      // In a table, the first beat may have no interval and a column may end before the others.
      boolean absent = Double.isNaN(value) && (row.width() > 1 || row.cell(main.index()).isEmpty());
      if (absent && entries.size() == 0) {
        continue;
      }
      ventricular.set(
          entries.size(), label.isVentricularBeat() || isTrue(cell(row, ventricularFlags)));
      afterGap.set(entries.size(), isTrue(cell(row, gapFlags)));
      blocked += isTrue(cell(row, blockers)) ? 1 : 0;
      entries.add(value, row);
      companionValues.add(companionParser.applyAsDouble(row.cell(companionIndex)));
      filled = absent ? filled : entries.size();
    }
    entries.truncate(filled);
    warnings.addAll(rows.warnings());
    warnings.addAll(labels.warnings());
    if (blocked > 0) {
      warnings.add(
          "The sensor marked " + Words.count(blocked, "interval") + " as disturbed by movement.");
    }
  }

  /** The first value over a thousand, which may show the decimal mark, can come late. */
  private ToDoubleFunction<String> parserFromAllRows(Column column) {
    DecimalMark mark = new DecimalMark();
    Table.Cursor rows = table.rows();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      mark.see(row.cell(column.index()));
    }
    boolean finelyCounted =
        options
            .unit()
            .map(unit -> unit != ReadOptions.Unit.SECONDS)
            .orElse(column.isFinelyCounted());
    return column.parser(mark.get(finelyCounted));
  }

  /**
   * Finds where the time stamps ran on without intervals, as when a chest strap loses its phone.
   * Stamps may be coarse or mark the arrival of a batch, so only a long silence counts.
   */
  private Map<Integer, Double> pauses(double[] stamps, Column column, Reading reading) {
    double[] steps = Series.steps(stamps);
    OptionalDouble unit = millisPerUnit(stamps, column);
    Map<Integer, Double> pauses = new HashMap<>();
    if (unit.isPresent()) {
      double tick =
          unit.getAsDouble()
              * Series.median(Arrays.stream(steps).filter(step -> step > 0).toArray());
      for (int i = 1; i < entries.size(); i++) {
        double covered = reading.millis(Math.max(entries.value(i), entries.value(i - 1)));
        double silence = (stamps[i] - stamps[i - 1]) * unit.getAsDouble() - covered;
        if (silence > Math.max(RrSequence.MAX_INTERVAL_MILLIS, 2 * tick)
            && silence < BeatList.LONGEST_DROPOUT_MILLIS) {
          pauses.put(i, silence);
        }
      }
    }
    return pauses;
  }

  /** Times that nearly always step by the intervals are those of the beats, and show any hole. */
  private void warnOfMissingRows(double[] stamps, Column column, Reading reading) {
    double unit = millisPerUnit(stamps, column).orElse(Double.NaN);
    double[] excess =
        IntStream.range(1, entries.size())
            .mapToDouble(i -> (stamps[i] - stamps[i - 1]) * unit - reading.millis(entries.value(i)))
            .toArray();
    long holes = Arrays.stream(excess).filter(BeatList::isPossible).count();
    if (holes > 0
        && Series.fraction(excess, millis -> Math.abs(millis) <= BeatColumns.ROUNDING_MILLIS)
            >= Series.NEARLY_ALL) {
      warnings.add(
          "By the times, beats are missing in "
              + Words.count(holes, "place")
              + "; the intervals were read as if they followed each other.");
    }
  }

  private static OptionalDouble millisPerUnit(double[] stamps, Column column) {
    return column.heading().millisPerUnit().isPresent()
        ? column.heading().millisPerUnit()
        : Series.unitOfInterval(Series.median(Series.steps(stamps)));
  }

  private static String cell(Row row, Optional<Column> column) {
    return column.map(present -> row.cell(present.index())).orElse("");
  }

  private static boolean isTrue(String cell) {
    return Cells.number(cell, '.') == 1
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("yes");
  }
}
