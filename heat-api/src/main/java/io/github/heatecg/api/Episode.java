package io.github.heatecg.api;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A stretch of a long recording with one rhythm. */
public final class Episode {
  private final TimeSpan span;
  private final Verdict verdict;
  private final OptionalDouble cycleLength;

  private Episode(TimeSpan span, Verdict verdict, OptionalDouble cycleLength) {
    this.span = span;
    this.verdict = Objects.requireNonNull(verdict, "verdict");
    this.cycleLength = cycleLength;
  }

  /** Returns an episode with no cycle length. */
  public static Episode ofMillis(double startMillis, double endMillis, Verdict verdict) {
    return new Episode(new TimeSpan(startMillis, endMillis), verdict, OptionalDouble.empty());
  }

  /** Returns this episode with an atrial cycle length. */
  public Episode withCycleLengthMillis(double millis) {
    return new Episode(
        span, verdict, OptionalDouble.of(Numbers.requirePositive(millis, "cycleLengthMillis")));
  }

  /** Returns when the episode starts. */
  public double startMillis() {
    return span.startMillis();
  }

  /** Returns when the episode ends. */
  public double endMillis() {
    return span.endMillis();
  }

  /** Returns how long the episode lasts. */
  public double durationMillis() {
    return span.durationMillis();
  }

  /** Returns the rhythm. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the atrial cycle length, for flutter. */
  public OptionalDouble cycleLengthMillis() {
    return cycleLength;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Episode that
        && span.equals(that.span)
        && verdict == that.verdict
        && cycleLength.equals(that.cycleLength);
  }

  @Override
  public int hashCode() {
    return Objects.hash(span, verdict.name(), cycleLength);
  }

  @Override
  public String toString() {
    return verdict.label()
        + " from "
        + Numbers.tenths(startMillis() / 1000)
        + " s to "
        + Numbers.tenths(endMillis() / 1000)
        + " s"
        + (cycleLength.isPresent()
            ? ", cycle length " + Numbers.tenths(cycleLength.getAsDouble()) + " ms"
            : "");
  }
}
