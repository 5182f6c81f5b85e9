package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.RrSequence;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recognises textbook flutter with a changing ratio, such as 2:1 and 4:1 by turns: every interval
 * is a whole number of one short cycle. At a slow pulse the sinus model can explain such a strip
 * well enough to win the triage, so it is told apart by this coincidence instead.
 */
final class WholeMultiples {
  /** A steady cycle beyond this may be a resting sinus node's, with dropped beats. */
  private static final double MAX_CYCLE_MILLIS = 600;

  private static final double MIN_CYCLE_MILLIS = 170;
  private static final int MAX_MULTIPLE = 6;
  private static final double MAX_RMS_ERROR_MILLIS = 9;

  /** Fewer intervals than this at one ratio may be false or premature beats. */
  private static final int MIN_AT_A_RATIO = 3;

  /** The log odds of flutter if each short interval could be a premature beat: real doubt. */
  private static final double DOUBTFUL = 0;

  /** The log odds of flutter otherwise. Both are assumptions; the public strips have few such. */
  private static final double LIKELY = 1;

  private WholeMultiples() {}

  /** Returns the least log odds of flutter that the intervals warrant, or negative infinity. */
  static double leastLogOdds(RrSequence strip) {
    double[] intervals = strip.intervalsMillis();
    double shortest = Arrays.stream(intervals).min().orElseThrow();
    for (int cycles = 1; shortest / cycles >= MIN_CYCLE_MILLIS && cycles < MAX_MULTIPLE; cycles++) {
      double guess = shortest / cycles;
      int[] multiples =
          Arrays.stream(intervals).mapToInt(ms -> (int) Math.round(ms / guess)).toArray();
      double cycle = strip.durationMillis() / IntStream.of(multiples).sum();
      if (fits(strip, multiples, cycle)) {
        if (cycle > MAX_CYCLE_MILLIS || !changes(multiples)) {
          break;
        }
        return hasTwoInARow(multiples, cycles) ? LIKELY : DOUBTFUL;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  private static boolean fits(RrSequence strip, int[] multiples, double cycleMillis) {
    double squares = 0;
    for (int i = 0; i < multiples.length; i++) {
      double error = strip.intervalMillis(i) - multiples[i] * cycleMillis;
      squares += error * error;
    }
    return IntStream.of(multiples).allMatch(multiple -> multiple <= MAX_MULTIPLE)
        && Math.sqrt(squares / multiples.length) <= MAX_RMS_ERROR_MILLIS;
  }

  private static boolean changes(int[] multiples) {
    return IntStream.rangeClosed(1, MAX_MULTIPLE)
            .mapToLong(ratio -> IntStream.of(multiples).filter(each -> each == ratio).count())
            .filter(count -> count >= MIN_AT_A_RATIO)
            .count()
        >= 2;
  }

  private static boolean hasTwoInARow(int[] multiples, int ratio) {
    return IntStream.range(1, multiples.length)
        .anyMatch(i -> multiples[i - 1] == ratio && multiples[i] == ratio);
  }
}
