package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.ReadOptions.Unit;
import io.github.heatecg.api.ReadOptions.Values;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Words;
import io.github.heatecg.io.internal.text.Heading.Role;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a list of numbers is understood: as intervals or as times, and in which unit. An option comes
 * first, then the header, then the values if they allow one reading only.
 */
record Reading(boolean times, double millisPerUnit, String description) {
  /** No heart lengthens its interval this many times in a row, to thrice the first. */
  private static final int RISING_VALUES = 5;

  /** Numbers this large are milliseconds since 1970, and no count of samples. */
  static final double EPOCH_MILLIS = 1e11;

  static Reading of(Entries entries, Heading heading, Preamble preamble, ReadOptions options) {
    double[] values = Series.finite(entries.values());
    boolean times =
        options.values().map(Values.TIMES::equals).orElseGet(() -> areTimes(values, heading));
    String kind = times ? "beat times in " : "RR intervals in ";
    OptionalDouble hertz =
        options.samplingRateHertz().isPresent() ? options.samplingRateHertz() : preamble.hertz();

    Optional<Unit> chosen = options.unit();
    if (chosen.isPresent()) {
      return switch (chosen.get()) {
        case MILLISECONDS -> new Reading(times, 1, kind + "milliseconds");
        case SECONDS -> new Reading(times, 1000, kind + "seconds");
        case SAMPLES -> inSamples(times, kind, hertz);
      };
    }
    Heading stated =
        heading.unit().isEmpty() && !heading.countsSamples()
            ? heading.withUnit(preamble.unit())
            : heading;
    if (stated.millisPerUnit().isPresent()) {
      double millis = stated.millisPerUnit().getAsDouble();
      return new Reading(times, millis, kind + name(millis) + ", as the file states");
    }
    if (stated.countsSamples() && (times || stated.unit().length() > 0)) {
      return inSamples(times, kind, hertz);
    }

    double typical = Series.median(times ? Series.steps(values) : values);
    if (Series.isWhole(values) && values.length > 0) {
      if (times && heading.role() != Role.TIME && values[0] < EPOCH_MILLIS) {
        if (options.samplingRateHertz().isPresent()) {
          return inSamples(true, kind, hertz);
        }
        throw new InputException(
            "the rising whole numbers could be beat times in milliseconds or sample indices; pass"
                + " --unit ms, or --unit samples with --sampling-rate HZ");
      }
      if (!times && options.samplingRateHertz().isPresent() && typical > 10) {
        throw new InputException(
            "with a sampling rate, the intervals could be milliseconds or samples; pass --unit ms"
                + " or --unit samples");
      }
    }
    double millis =
        Series.unitOfInterval(typical).orElseGet(() -> unusual(entries, typical, times));
    return new Reading(times, millis, kind + name(millis) + ", judging by the values");
  }

  private static boolean areTimes(double[] values, Heading heading) {
    if (heading.role() == Role.INTERVAL || !Series.isRising(values)) {
      // Times that are out of order are still times, if they are too large to be intervals.
      return heading.role() == Role.TIME && !Series.looksLikeIntervals(values);
    }
    double first = values[0];
    double last = values[values.length - 1];
    boolean stepsFit = Series.unitOfInterval(Series.median(Series.steps(values))).isPresent();
    boolean valuesFit = Series.unitOfInterval(Series.median(values)).isPresent();
    if ((heading.role() == Role.TIME && stepsFit) || heading.countsSamples()) {
      return true;
    }
    if (!valuesFit) {
      return values.length > 2;
    }
    boolean climbs = values.length >= RISING_VALUES && last >= 3 * first;
    if (climbs
        && (stepsFit
            || Series.fraction(Series.steps(values), step -> step > first / 4 && step > 0) == 1
                && values.length >= 2 * RISING_VALUES - 2)) {
      return true;
    }
    double unit = Series.unitOfInterval(Series.median(values)).orElse(1);
    if (values.length > 3 && Series.isUsualInterval(unit * Series.median(Series.steps(values)))) {
      throw new InputException(
          "the rising numbers could be RR intervals or beat times; pass --values intervals or"
              + " --values times");
    }
    return false;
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

  private static Reading inSamples(boolean times, String kind, OptionalDouble hertz) {
    double rate =
        hertz.orElseThrow(
            () -> new InputException("the values count samples; pass --sampling-rate HZ"));
    return new Reading(
        times, 1000 / Limits.requireHertz(rate), kind + "samples at " + Words.number(rate) + " Hz");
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
