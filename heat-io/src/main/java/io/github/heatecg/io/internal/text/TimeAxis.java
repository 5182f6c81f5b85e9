package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.ReadOptions.Unit;
import io.github.heatecg.io.internal.EcgBuilder;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Splice;
import io.github.heatecg.io.internal.text.Heading.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The time column of a waveform table, from which come its sampling rate and its gaps. */
final class TimeAxis {
  /** Rows that follow each other faster than this are samples, since no heart beats so fast. */
  private static final double LONGEST_SAMPLE_MILLIS = 50;

  /** A step this many times the ordinary one has lost samples. */
  private static final double GAP_FACTOR = 1.5;

  private static final double RATE_TOLERANCE = 0.01;
  private static final double TOLERATED_DRIFT_MILLIS = 20;

  /** Whole steps that are longer than this could be those of beats, counted in samples. */
  private static final double LONGEST_UNSTATED_MILLIS = 20;

  private static final int FEWEST_UNNAMED_ROWS = 200;

  /** Times are taken to be rounded to at least this. */
  private static final double FINEST_MILLIS = 0.002;

  /** So many runs this short, with more silence than signal, show when the samples arrived. */
  private static final int FEWEST_BURSTS = 10;

  private static final double LONGEST_BURST_MILLIS = 1000;

  private record Gap(long nextRow, double millis) {}

  private final Column column;
  private final ToDoubleFunction<String> parser;
  private final double millisPerUnit;
  private final double ordinaryStepMillis;
  private final List<Gap> gaps = new ArrayList<>();
  private double previous = Double.NaN;
  private double recordedMillis;
  private long timedRows;
  private long lastAdvance;
  private long rows;

  TimeAxis(Column column, ReadOptions options) {
    this.column = column;
    this.parser = column.parser();
    this.millisPerUnit = millisPerUnit(column, options).orElseThrow();
    // Rounded stamps take two sizes of step, and those of a batch of samples one long step.
    double[] forward =
        Arrays.stream(Series.steps(column.firstValues())).filter(step -> step > 0).toArray();
    this.ordinaryStepMillis = millisPerUnit * Series.quantile(forward, 0.9);
  }

  /** Returns the column of times at which samples were taken, if the table has one. */
  static Optional<Column> find(List<Column> columns, ReadOptions options) {
    boolean leads = columns.stream().anyMatch(column -> column.is(Role.LEAD));
    boolean intervals = columns.stream().anyMatch(column -> column.is(Role.INTERVAL));
    if ((intervals && !leads)
        || columns.stream().filter(column -> column.kind() != Cells.Kind.TEXT).count() < 2) {
      return Optional.empty();
    }
    return columns.stream()
        .filter(column -> millisPerUnit(column, options).isPresent())
        .min(Comparator.comparing(column -> column.kind() == Cells.Kind.CLOCK));
  }

  /** Returns the unit in which a column's steps are those of samples, if there is one. */
  private static OptionalDouble millisPerUnit(Column column, ReadOptions options) {
    double[] values = column.firstValues();
    double[] steps = Series.steps(values);
    double typical =
        Series.isRising(values) ? Series.median(steps) : Arrays.stream(steps).average().orElse(0);
    OptionalDouble stated = column.heading().millisPerUnit();
    boolean even =
        Series.fraction(steps, step -> Math.abs(step - typical) <= typical / 2)
            >= Series.NEARLY_ALL;
    boolean named = column.is(Role.TIME) || (column.is(Role.UNKNOWN) && stated.isPresent());
    boolean unnamed =
        column.index() <= 1
            && column.is(Role.UNKNOWN)
            && even
            && steps.length >= FEWEST_UNNAMED_ROWS;
    boolean otherUnit =
        column.heading().unit().matches("(?i)h|hrs?|hours?|d|days?|samples?|ticks?");
    if (!(named || unnamed)
        || otherUnit
        || !(typical > 0)
        || Series.fraction(steps, step -> step >= 0) < Series.NEARLY_ALL) {
      return OptionalDouble.empty();
    }
    double millis =
        stated.orElseGet(
            () ->
                options
                    .unit()
                    .filter(unit -> named)
                    .map(
                        unit -> unit == Unit.SAMPLES ? Double.NaN : unit == Unit.SECONDS ? 1000 : 1)
                    .orElseGet(() -> unstatedUnit(values, typical)));
    return typical * millis < LONGEST_SAMPLE_MILLIS
        ? OptionalDouble.of(millis)
        : OptionalDouble.empty();
  }

  /** Steps of 1 may just number the rows, and others up to 4 may be those of beats in seconds. */
  private static double unstatedUnit(double[] values, double typicalStep) {
    if (typicalStep < LONGEST_SAMPLE_MILLIS / 1000) {
      return 1000;
    }
    double[] steps = Series.steps(values);
    boolean clockwork =
        Series.fraction(steps, step -> Math.abs(step / typicalStep - 1) < 0.005) > 0.95;
    boolean millis =
        Series.isWhole(values)
            ? typicalStep >= 2
            : Series.unitOfInterval(typicalStep).isEmpty()
                || (clockwork && steps.length >= FEWEST_UNNAMED_ROWS);
    return millis && typicalStep <= LONGEST_UNSTATED_MILLIS ? 1 : Double.NaN;
  }

  /** Returns whether the first rows are spaced as a sampling rate would have them. */
  boolean agreesWith(double hertz) {
    double meanStep =
        Arrays.stream(Series.steps(column.firstValues()))
            .map(step -> step * millisPerUnit)
            .filter(step -> !isGap(step))
            .average()
            .orElse(0);
    return Math.abs(meanStep * hertz / 1000 - 1) < RATE_TOLERANCE;
  }

  private boolean isGap(double stepMillis) {
    return stepMillis > GAP_FACTOR * ordinaryStepMillis;
  }

  /** Takes in the next row. */
  void see(Row row) {
    double time = column.read(row, parser);
    double step = (time - previous) * millisPerUnit;
    if (!Double.isFinite(time)) {
      throw row.fault("the time is missing");
    }
    if (step < -Math.max(ordinaryStepMillis, TOLERATED_DRIFT_MILLIS)) {
      throw row.fault("the time runs backwards");
    }
    if (isGap(step)) {
      gaps.add(new Gap(rows, step));
      Limits.requireGaps(gaps.size());
    } else if (rows > 0 && step != 0 && (lastAdvance > 0 || rows == 1)) {
      // Where rows share a stamp, only whole batches count, and the first may be cut short.
      recordedMillis += step;
      timedRows += rows - lastAdvance;
    }
    lastAdvance = rows > 0 && step != 0 ? rows : lastAdvance;
    previous = time;
    rows++;
  }

  /** Returns the sampling rate: a whole number, if the rounding of the times allows that. */
  double hertz() {
    if (timedRows == 0
        || (gaps.size() > FEWEST_BURSTS
            && recordedMillis / gaps.size() < LONGEST_BURST_MILLIS
            && gapMillis() > recordedMillis)) {
      throw new InputException(
          "the time stamps are too coarse or too uneven to give a sampling rate; pass --sampling-rate HZ");
    }
    double hertz = 1000 * timedRows / recordedMillis;
    double[] steps = Series.steps(column.firstValues());
    double rounding = millisPerUnit * (Series.quantile(steps, 0.9) - Series.quantile(steps, 0.1));
    double error =
        hertz
            * Math.max(
                1e-6, Math.max(rounding, FINEST_MILLIS) * (gaps.size() + 1) / recordedMillis);
    return Limits.requireHertz(
        Math.abs(hertz - Math.rint(hertz)) <= error && hertz >= 1 ? Math.rint(hertz) : hertz);
  }

  /** Returns a lead whose rows are moved apart at the gaps. */
  Splice spread(Lead.Source source, double hertz) {
    List<Splice.Piece> pieces = new ArrayList<>();
    long firstRow = 0;
    long start = 0;
    for (Gap gap : gaps) {
      pieces.add(new Splice.Piece(start, gap.nextRow() - firstRow, source, firstRow));
      start += gap.nextRow() - firstRow + lostSamples(gap, hertz);
      firstRow = gap.nextRow();
    }
    pieces.add(new Splice.Piece(start, rows - firstRow, source, firstRow));
    return new Splice(pieces);
  }

  /** Checks the gaps and the evenness of the times, for a table of this many leads. */
  void report(EcgBuilder ecg, double hertz, int leads) {
    Limits.requireSeconds(gapMillis() / 1000);
    double lost = gaps.stream().mapToDouble(gap -> (double) lostSamples(gap, hertz)).sum();
    Limits.requireGaps((long) gaps.size() * leads);
    Limits.requireGapSamples(lost * leads);
    if (!gaps.isEmpty()) {
      ecg.warn(Splice.gapWarning(gaps.size(), lost / hertz));
    }
    double drift = 0;
    for (double step : Series.steps(column.firstValues())) {
      double millis = step * millisPerUnit;
      drift += isGap(millis) ? 0 : millis - 1000 / hertz;
      if (Math.abs(drift) > TOLERATED_DRIFT_MILLIS) {
        ecg.warn("The times are unevenly spaced; the samples were taken to be evenly spaced.");
      }
    }
  }

  private double gapMillis() {
    return gaps.stream().mapToDouble(Gap::millis).sum();
  }

  private static long lostSamples(Gap gap, double hertz) {
    return Math.max(0, Math.round(gap.millis() * hertz / 1000) - 1);
  }
}
