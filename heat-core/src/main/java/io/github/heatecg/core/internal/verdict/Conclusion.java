package io.github.heatecg.core.internal.verdict;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Rhythm;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Takes a recording's evidence through the decision rule, and writes the outcome. */
public final class Conclusion {
  /** Below this probability a named rhythm comes with a warning. */
  private static final double SURE = 0.8;

  /**
   * From this rate up, every other flutter wave can hide in a T wave and the rest pass for P waves.
   */
  private static final double TWO_TO_ONE_PER_MINUTE = 125;

  private final Pool pool;
  private final Basis basis;
  private final Probabilities probabilities;
  private final Decision decision;

  /** Decides. */
  public Conclusion(Pool pool, Basis basis) {
    this.pool = pool;
    this.basis = basis;
    this.probabilities = pool.probabilities();
    this.decision =
        pool.isMixed()
            ? new Decision(Rhythm.UNDETERMINED, 0, List.of())
            : Decision.of(probabilities, basis);
  }

  /** Returns the answer. */
  public Rhythm rhythm() {
    return decision.rhythm();
  }

  /** Returns whether the rhythm is one of the two, whether or not it is known which. */
  public boolean isFlutterOrFibrillation() {
    return !pool.isMixed() && probabilities.ofArrhythmia() >= Decision.NAMED;
  }

  /** Returns the probability of each rhythm. */
  public Probabilities probabilities() {
    return probabilities;
  }

  /**
   * Writes the rhythm, its probabilities, its reason and the warnings that go with it.
   *
   * @param cycleMillis the atrial cycle length, if it was measured
   * @param findPremature finds the beats that are early, if this is sinus rhythm
   */
  public void write(
      Analysis.Builder analysis, OptionalDouble cycleMillis, Supplier<int[]> findPremature) {
    int[] prematureBeats =
        rhythm() == Rhythm.PREMATURE_BEATS || (rhythm() == Rhythm.SINUS_RHYTHM && !basis.waveform())
            ? findPremature.get()
            : new int[0];
    Note reason =
        pool.isMixed()
            ? mixed()
            : new Reasons(decision, basis).reason(cycleMillis, prematureBeats.length);
    analysis.rhythm(rhythm(), reason, decision.remaining());
    analysis.rhythmProbabilities(probabilities.toMap());
    analysis.score(pool.flutterScore(), pool.flutterProbability());
    analysis.prematureBeats(prematureBeats);
    addFindings(analysis);
    warnOfRival(analysis);
  }

  private Note mixed() {
    long arrhythmia = Math.round(100 * pool.arrhythmiaShare());
    long sinus = Math.round(100 * pool.sinusShare());
    return Note.of(
            "RHYTHM_CHANGES",
            "The rhythm changes: "
                + (arrhythmia + "% of the recording looks like flutter or fibrillation and ")
                + (sinus + "% like sinus rhythm."))
        .with("arrhythmiaPercent", arrhythmia)
        .with("sinusPercent", sinus);
  }

  private void addFindings(Analysis.Builder analysis) {
    boolean sinus = rhythm() == Rhythm.SINUS_RHYTHM;
    if (basis.waveform() && (sinus || rhythm() == Rhythm.PREMATURE_BEATS)) {
      analysis.addFinding(Finding.P_WAVES);
    }
    if (sinus && !basis.even()) {
      analysis.addFinding(Finding.SINUS_ARRHYTHMIA);
    }
    if (rhythm() == Rhythm.EVEN_TACHYCARDIA
        || rhythm() == Rhythm.OTHER_TACHYCARDIA
        || (sinus && basis.even() && basis.beatsPerMinute() >= TWO_TO_ONE_PER_MINUTE)) {
      analysis.addFinding(Finding.FIXED_RATIO_AMBIGUITY);
      warn(
          analysis,
          "TWO_TO_ONE_NOT_EXCLUDED",
          "Flutter with 2:1 block is not excluded. Look for flutter waves, in several leads.");
    } else if (basis.even() && !basis.waveform() && rhythm() != Rhythm.ATRIAL_FLUTTER) {
      analysis.addFinding(Finding.FIXED_RATIO_AMBIGUITY);
      warn(
          analysis,
          "FIXED_RATIO_NOT_EXCLUDED",
          "RR intervals alone cannot tell a normal rhythm from flutter with a fixed block such as"
              + " 4:1. Look for P waves.");
    }
    if (basis.isTooShort() && rhythm() != Rhythm.UNREADABLE) {
      analysis.addFinding(Finding.FEW_INTERVALS);
      analysis.addWarningNote(
          Note.of(
                  "FEW_INTERVALS",
                  ("Fewer than " + Basis.ENOUGH_INTERVALS + " intervals say little about a rhythm;")
                      + " about 20 are best.")
              .with("intervals", basis.intervalCount()));
    }
    if (pool.isMixed() || (pool.hasEpisode() && probabilities.ofArrhythmia() < Decision.NAMED)) {
      analysis.addFinding(Finding.MIXED_RHYTHMS);
      warn(
          analysis,
          "EPISODES",
          "Parts of this recording look like flutter or fibrillation. A Holter analysis lists the"
              + " episodes.");
    }
  }

  private void warnOfRival(Analysis.Builder analysis) {
    if (!decision.remaining().isEmpty() || pool.isMixed() || decision.probability() >= SURE) {
      return;
    }
    Rhythm rival =
        Likelihoods.RHYTHMS.stream()
            .filter(other -> other != rhythm() && !(isSinus(other) && isSinus(rhythm())))
            .max(Comparator.comparingDouble(probabilities::of))
            .orElseThrow();
    analysis.addWarningNote(
        Note.of(
                "ONLY_LEANS",
                "The evidence only leans this way; "
                    + Reasons.alternatives(List.of(rival))
                    + " is quite possible.")
            .with("rival", rival.name())
            .with("probability", decision.probability()));
  }

  private static boolean isSinus(Rhythm rhythm) {
    return rhythm == Rhythm.SINUS_RHYTHM || rhythm == Rhythm.PREMATURE_BEATS;
  }

  private static void warn(Analysis.Builder analysis, String code, String text) {
    analysis.addWarningNote(Note.of(code, text));
  }
}
