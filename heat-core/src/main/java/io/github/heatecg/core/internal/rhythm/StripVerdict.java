package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.RateClass;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.internal.evidence.LogOdds;
import java.util.stream.IntStream;

/** Decides what a strip's evidence amounts to, and puts it into words. */
final class StripVerdict {
  /** Flutter or fibrillation is named from these log odds up: about 2 to 1. */
  private static final double ARRHYTHMIA_LOG_ODDS = 0.6;

  /** An irregular pulse is put down to sinus rhythm from these log odds down. */
  private static final double SINUS_LOG_ODDS = -0.3;

  /** Flutter and fibrillation are too close to call within these log odds: 47% to 53%. */
  private static final double TIE_LOG_ODDS = 0.12;

  /** The choice between them is flagged as a lean within these log odds: 25% to 75%. */
  private static final double LEAN_LOG_ODDS = 1.1;

  /** A strip has no single rhythm if both kinds clearly hold this share of its windows. */
  private static final double MIXED_SHARE = 0.2;

  /** This many windows in a row, about a minute, make an episode worth a warning. */
  private static final int EPISODE_WINDOWS = 3;

  /** Premature beats name the rhythm only if at least one beat in this many is premature. */
  private static final int BEATS_PER_PREMATURE = 50;

  /** Breathing does not make an interval this many times as long as its neighbour. */
  private static final double JUMP_FACTOR = 1.7;

  /** With more jumps than this share of the intervals, no steady rhythm is left to name. */
  private static final double MAX_JUMP_SHARE = 0.25;

  private final RrSequence strip;
  private final StripEvidence evidence;
  private final Analysis.Builder analysis;
  private final double flutterLogOdds;
  private final String rate;

  StripVerdict(Judge judge, RrSequence strip, StripEvidence evidence, Analysis.Builder analysis) {
    this.strip = strip;
    this.evidence = evidence;
    this.analysis = analysis;
    this.flutterLogOdds = judge.flutterLogOdds(evidence.flutterScore());
    this.rate = Math.round(strip.beatsPerMinute()) + " beats a minute";
  }

  /** Writes the verdict, its findings and its warnings into the analysis. */
  void decide() {
    double arrhythmia = evidence.triageScore();
    analysis.score(evidence.flutterScore(), LogOdds.toProbability(flutterLogOdds));
    analysis.addMeasurement("flutterOrFibrillationProbability", LogOdds.toProbability(arrhythmia));
    boolean tooShort = strip.size() < Judge.ENOUGH_INTERVALS;
    if (tooShort) {
      analysis.addFinding(Finding.FEW_INTERVALS);
      analysis.addWarning(
          "Fewer than "
              + Judge.ENOUGH_INTERVALS
              + " intervals cannot tell flutter from fibrillation; about 20 are best.");
    }

    if (Math.min(evidence.arrhythmiaShare(), evidence.sinusShare()) >= MIXED_SHARE) {
      mixed();
    } else if (evidence.regularShare() >= 0.5 && (arrhythmia >= 0 || !hasPrematureBeats())) {
      even(arrhythmia >= ARRHYTHMIA_LOG_ODDS && !tooShort);
    } else if (tooShort) {
      doubt("The pulse is irregular, and " + strip.size() + " intervals are too few to say why.");
    } else if (arrhythmia >= ARRHYTHMIA_LOG_ODDS) {
      flutterOrFibrillation();
    } else if (arrhythmia > SINUS_LOG_ODDS) {
      doubt(
          "The pulse is irregular, but sinus rhythm with premature beats or sinus arrhythmia would"
              + " explain it about as well as flutter or fibrillation.");
    } else {
      unevenSinus();
    }

    if (arrhythmia < ARRHYTHMIA_LOG_ODDS && evidence.longestArrhythmia() >= EPISODE_WINDOWS) {
      analysis.addFinding(Finding.MIXED_RHYTHMS);
      analysis.addWarning(
          "Parts of this recording look like flutter or fibrillation. A Holter analysis lists the"
              + " episodes.");
    }
  }

  private void mixed() {
    analysis.addFinding(Finding.MIXED_RHYTHMS);
    doubt(
        "The rhythm changes: "
            + Math.round(100 * evidence.arrhythmiaShare())
            + "% of the beats look like flutter or fibrillation and "
            + Math.round(100 * evidence.sinusShare())
            + "% like sinus rhythm.");
  }

  private void even(boolean unlikeSinus) {
    RateClass rateClass = RateClass.ofBeatsPerMinute(strip.beatsPerMinute());
    analysis.addFinding(Finding.FIXED_RATIO_AMBIGUITY);
    analysis.addWarning(
        rateClass == RateClass.TACHYCARDIA
            ? "RR intervals alone cannot tell flutter with fixed 2:1 block from sinus tachycardia or"
                + " another regular tachycardia. Look for flutter waves or P waves."
            : "RR intervals alone cannot tell a normal rhythm from flutter with a fixed block such"
                + " as 4:1. Look for P waves.");
    if (unlikeSinus && rateClass == RateClass.TACHYCARDIA && flutterLogOdds > 0) {
      analysis.verdict(
          Verdict.ATRIAL_FLUTTER,
          "An even pulse of "
              + rate
              + " in a patient at rest suggests flutter with a fixed block.");
      return;
    }
    String pace =
        switch (rateClass) {
          case BRADYCARDIA -> "slow";
          case NORMAL -> "of normal rate";
          case TACHYCARDIA -> "fast";
        };
    analysis.verdict(Verdict.REGULAR, "The pulse is even and " + pace + ", at " + rate + ".");
  }

  private void flutterOrFibrillation() {
    if (Math.abs(flutterLogOdds) < TIE_LOG_ODDS) {
      doubt(
          "This is flutter or fibrillation, but the intervals support both equally. A longer strip"
              + " or the waveform may settle it.");
      return;
    }
    if (flutterLogOdds > 0) {
      analysis.verdict(
          Verdict.ATRIAL_FLUTTER,
          "The pulse of "
              + rate
              + " is irregular in the way that AV block makes a regular atrial rhythm.");
    } else {
      analysis.verdict(
          Verdict.ATRIAL_FIBRILLATION,
          "The pulse of "
              + rate
              + " is irregular, with too little order for a regular atrial rhythm.");
    }
    if (Math.abs(flutterLogOdds) < LEAN_LOG_ODDS) {
      analysis.addWarning(
          "The intervals only lean this way; "
              + (flutterLogOdds > 0 ? "fibrillation" : "flutter")
              + " is quite possible.");
    }
  }

  private void unevenSinus() {
    int[] premature = evidence.prematureBeats();
    analysis.prematureBeats(premature);
    long jumps = jumps();
    if (hasPrematureBeats()) {
      String beats = premature.length == 1 ? "1 beat comes" : premature.length + " beats come";
      analysis.verdict(
          Verdict.PREMATURE_BEATS, beats + " early in an otherwise steady rhythm of " + rate + ".");
    } else if (jumps > MAX_JUMP_SHARE * strip.size()) {
      doubt(
          "The intervals jump between short and long, too abruptly for sinus arrhythmia. Dropped or"
              + " premature beats do that, and so does flutter with a changing block.");
    } else if (jumps * BEATS_PER_PREMATURE >= strip.size()) {
      analysis.verdict(Verdict.REGULAR, "The pulse of " + rate + " is mostly steady.");
      analysis.addWarning(
          "Some intervals differ abruptly from their neighbours. Look for dropped, missed or false"
              + " beats, and for flutter waves.");
    } else {
      analysis.addFinding(Finding.SINUS_ARRHYTHMIA);
      analysis.verdict(
          Verdict.REGULAR, "The pulse waxes and wanes round " + rate + ", as in sinus arrhythmia.");
    }
  }

  private long jumps() {
    return IntStream.range(1, strip.size())
        .mapToDouble(i -> strip.intervalMillis(i) / strip.intervalMillis(i - 1))
        .filter(ratio -> Math.max(ratio, 1 / ratio) > JUMP_FACTOR)
        .count();
  }

  private boolean hasPrematureBeats() {
    return (long) evidence.prematureBeats().length * BEATS_PER_PREMATURE >= strip.size();
  }

  private void doubt(String reason) {
    analysis.verdict(Verdict.INDETERMINATE, reason);
  }
}
