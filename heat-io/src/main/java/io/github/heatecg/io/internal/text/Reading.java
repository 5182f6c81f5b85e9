package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.ReadOptions.Values;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Words;
import io.github.heatecg.io.internal.text.Heading.Role;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a list of numbers is understood: as intervals or as times, and in which unit. An option comes
 * first, then the header, then the values if they allow one reading only.
 */
record Reading(boolean times, double millisPerUnit, String description) {
  /** Numbers this large are milliseconds since 1970, and no count of samples. */
  static final double EPOCH_MILLIS = 1e11;

  /** No heart lengthens its interval this often in a row by as much as a whole interval. */
  private static final int CLIMBING_BY_INTERVALS = 5;

  /** Nor does one lengthen it this often in a row by smaller steps, to thrice the first. */
  private static final int CLIMBING_BY_ANY_STEPS = 8;

  /** A unit such as 1/1024 s, in which Bluetooth chest straps count. */
  private static final Pattern TICKS = Pattern.compile("1/(\\d{1,6}) ?s(?:ec)?");

  static Reading of(Entries entries, Heading heading, Preamble preamble, ReadOptions options) {
    double[] values = Series.finite(entries.values());
    boolean times =
        options.values().map(Values.TIMES::equals).orElseGet(() -> areTimes(values, heading));
    Supplier<Reading> inSamples = () -> inSamples(times, preamble.hertzUnless(options));
    if (options.unit().isPresent()) {
      return switch (options.unit().get()) {
        case MILLISECONDS -> in(times, 1, "");
        case SECONDS -> in(times, 1000, "");
        case SAMPLES -> inSamples.get();
      };
    }
    boolean silent = heading.unit().isEmpty() && !heading.countsSamples();
    Heading stated = silent ? heading.withUnit(preamble.unit()) : heading;
    if (stated.millisPerUnit().isPresent()) {
      return in(times, stated.millisPerUnit().getAsDouble(), ", as the file states");
    }
    Matcher ticks = TICKS.matcher(stated.unit());
    if (ticks.matches()) {
      return inSamples(times, OptionalDouble.of(Double.parseDouble(ticks.group(1))));
    }
    if (stated.countsSamples() && (times || !stated.unit().isEmpty())) {
      return inSamples.get();
    }

    double typical = Series.median(times ? Series.steps(values) : values);
    boolean couldBeSamples =
        values.length > 1 && Series.isWhole(values) && values[0] < EPOCH_MILLIS;
    boolean rateGiven = options.samplingRateHertz().isPresent();
    if (couldBeSamples && times && heading.role() != Role.TIME) {
      if (rateGiven) {
        return inSamples.get();
      }
      throw new InputException(
          "the rising whole numbers could be beat times in milliseconds or sample indices; pass"
              + " --unit ms, or --unit samples with --sampling-rate HZ");
    }
    if (couldBeSamples && rateGiven && heading.role() != Role.TIME) {
      throw new InputException(
          "with a sampling rate, the intervals could be milliseconds or samples; pass --unit ms"
              + " or --unit samples");
    }
    double millis =
        Series.unitOfInterval(typical).orElseGet(() -> unusual(entries, typical, times));
    return in(times, millis, ", judging by the values");
  }

  private static boolean areTimes(double[] values, Heading heading) {
    if (!Series.isRising(values)) {
      // Times that are out of order are still times, if they cannot be intervals.
      return heading.role() == Role.TIME && !Series.looksLikeIntervals(values);
    }
    double step = Series.median(Series.steps(values));
    boolean stepsAreIntervals = Series.unitOfInterval(step).isPresent();
    if (heading.role() == Role.INTERVAL) {
      if (climbs(values, step)) {
        throw intervalsOrTimes();
      }
      return false;
    }
    if (heading.countsSamples() || (heading.role() == Role.TIME && stepsAreIntervals)) {
      return true;
    }
    OptionalDouble unitAsIntervals = Series.unitOfInterval(Series.median(values));
    if (unitAsIntervals.isEmpty()) {
      return values.length > 2;
    }
    if (climbs(values, step)) {
      return true;
    }
    if (values.length > 3 && Series.isUsualInterval(unitAsIntervals.getAsDouble() * step)) {
      throw intervalsOrTimes();
    }
    return false;
  }

  /** Returns whether rising values go on rising for longer than a heart's intervals would. */
  private static boolean climbs(double[] values, double step) {
    boolean stepsAreIntervals = Series.unitOfInterval(step).isPresent();
    return !Series.isAlike(values[0], values[values.length - 1])
        && values.length >= (stepsAreIntervals ? CLIMBING_BY_INTERVALS : CLIMBING_BY_ANY_STEPS)
        && (stepsAreIntervals || step > values[0] / 4);
  }

  private static InputException intervalsOrTimes() {
    return new InputException(
        "the rising numbers could be RR intervals or beat times; pass --values intervals or"
            + " --values times");
  }

  /** Falls back on milliseconds where that lets the first impossible value be named. */
  private static double unusual(Entries entries, double typical, boolean times) {
    if (!(typical > 0)) {
      return 1;
    }
    throw entries.fault(
        0,
        "the typical "
            + (times ? "step between the times, " : "value, ")
            + Words.number(typical)
            + ", is no RR interval in milliseconds or seconds; if it is one, pass --unit ms, s or"
            + " samples");
  }

  private static Reading in(boolean times, double millisPerUnit, String grounds) {
    return new Reading(times, millisPerUnit, kind(times) + name(millisPerUnit) + grounds);
  }

  private static Reading inSamples(boolean times, OptionalDouble hertz) {
    double rate =
        hertz.orElseThrow(
            () -> new InputException("the values count samples; pass --sampling-rate HZ"));
    return new Reading(
        times,
        1000 / Limits.requireHertz(rate),
        kind(times) + "samples at " + Words.number(rate) + " Hz");
  }

  private static String kind(boolean times) {
    return times ? "beat times in " : "RR intervals in ";
  }

  private static String name(double millisPerUnit) {
    if (millisPerUnit < 1) {
      return millisPerUnit < 1e-3 ? "nanoseconds" : "microseconds";
    }
    return millisPerUnit == 1 ? "milliseconds" : millisPerUnit == 1000 ? "seconds" : "minutes";
  }

  /** Converts a value, rounded so that 0.79 s is exactly 790 ms. */
  double millis(double value) {
    return millisPerUnit == 1 ? value : Math.rint(value * millisPerUnit * 1e6) / 1e6;
  }
}
