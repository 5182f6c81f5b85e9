package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.stream.IntStream;

/** Words the verdict on a rhythm whose P waves show it to be neither flutter nor fibrillation. */
final class SinusVerdict {
  /** A beat is early if its interval is under this share of the usual one, or of both beside it. */
  private static final double EARLY_SHARE = 0.85;

  /** Beside an early beat lies an interval this much longer; a pulse quickens more gently. */
  private static final double PAUSE_FACTOR = 1.2;

  private static final int NEIGHBOURS = 4;

  /** Early beats name the rhythm only if at least one beat in this many is early. */
  private static final int BEATS_PER_PREMATURE = 50;

  /** A standard deviation above this share of the mean interval is sinus arrhythmia. */
  private static final double EVEN_SPREAD = 0.05;

  /** Flutter with 2:1 conduction is common from this many beats a minute up. */
  private static final double TWO_TO_ONE_RATE = 125;

  private SinusVerdict() {}

  /** Writes the verdict, finding the early beats itself. */
  static void write(Analysis.Builder analysis, RrSequence intervals) {
    int[] early = earlyBeats(intervals.intervalsMillis());
    write(
        analysis, intervals, early, (long) early.length * BEATS_PER_PREMATURE >= intervals.size());
  }

  /** Writes the verdict, given the early beats and whether there are enough to name it. */
  static void write(Analysis.Builder analysis, RrSequence intervals, int[] early, boolean ectopy) {
    String rate = " at " + Math.round(intervals.beatsPerMinute()) + " beats a minute";
    analysis.addFinding(Finding.P_WAVES).prematureBeats(early);
    if (ectopy) {
      String beats = early.length == 1 ? "1 beat comes" : early.length + " beats come";
      analysis.verdict(
          Verdict.PREMATURE_BEATS, "P waves show sinus rhythm" + rate + "; " + beats + " early.");
    } else if (intervals.standardDeviationMillis() > EVEN_SPREAD * intervals.meanMillis()) {
      analysis.addFinding(Finding.SINUS_ARRHYTHMIA);
      analysis.verdict(
          Verdict.REGULAR,
          "The pulse varies, but a P wave precedes each beat, as in sinus rhythm" + rate + ".");
    } else {
      analysis.verdict(
          Verdict.REGULAR, "A P wave precedes each beat, as in sinus rhythm" + rate + ".");
      if (intervals.beatsPerMinute() >= TWO_TO_ONE_RATE) {
        analysis.addWarning(
            "At this rate, 2:1 flutter can hide every second wave in the QRS and look the same.");
      }
    }
  }

  /** Writes the verdict on a recording that is sinus rhythm only in parts. */
  static void writeMixed(Analysis.Builder analysis) {
    analysis.addFinding(Finding.MIXED_RHYTHMS);
    analysis.verdict(
        Verdict.INDETERMINATE,
        "The rhythm changes: parts show P waves, and parts flutter or fibrillation.");
  }

  private static int[] earlyBeats(double[] intervals) {
    return IntStream.range(0, intervals.length)
        .filter(i -> isEarly(intervals, i))
        .map(interval -> interval + 1)
        .toArray();
  }

  private static boolean isEarly(double[] intervals, int i) {
    double usual = Series.quantile(intervals, i - NEIGHBOURS, i + NEIGHBOURS + 1, 0.5);
    double before = i > 0 ? intervals[i - 1] : usual;
    double after = i + 1 < intervals.length ? intervals[i + 1] : usual;
    return intervals[i] < EARLY_SHARE * Math.max(usual, Math.min(before, after))
        && (after > PAUSE_FACTOR * intervals[i] || before > PAUSE_FACTOR * intervals[i]);
  }
}
