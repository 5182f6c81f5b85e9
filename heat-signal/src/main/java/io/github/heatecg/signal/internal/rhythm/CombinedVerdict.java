package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.RateClass;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.List;
import java.util.Optional;

/** Weighs the waveform against the RR method, and puts the outcome into words. */
public final class CombinedVerdict {
  /** From this probability up, P waves confirm an RR verdict of sinus rhythm. */
  private static final double SINUS_LIKELY = 0.6;

  /** From this probability up, P waves overrule an RR verdict of flutter or fibrillation. */
  private static final double SINUS_CLEAR = 0.8;

  /** Up to this probability of sinus rhythm, the waveform confirms flutter or fibrillation. */
  private static final double SINUS_UNLIKELY = 0.25;

  /** Up to this probability of sinus rhythm, the waveform overrules an RR verdict of it. */
  private static final double SINUS_RULED_OUT = 0.05;

  /** Flutter and fibrillation are too close to call within these log odds: 40% to 60%. */
  private static final double TIE_LOG_ODDS = 0.4;

  /** The choice between them is flagged as a lean within these log odds: 20% to 80%. */
  private static final double LEAN_LOG_ODDS = 1.4;

  private static final double CYCLE_TOLERANCE = 0.05;
  private static final double MIN_WINDOW_WEIGHT = 1e-6;

  private final Observation observation;
  private final Analysis rr;
  private final RrSequence intervals;
  private final SinusEvidence sinus;
  private final double score;
  private final double flutterLogOdds;

  private CombinedVerdict(Observation observation, Weights weights) {
    this.observation = observation;
    this.rr = observation.rrAnalysis();
    this.intervals = rr.intervals();
    this.sinus = new SinusEvidence(observation.readings(), weights);
    this.score = score(observation.readings(), sinus, weights);
    this.flutterLogOdds = score + observation.priorLogOdds();
  }

  /** Returns the analysis, under the given method name. */
  public static Analysis of(String method, Observation observation, Weights weights) {
    return new CombinedVerdict(observation, weights).write(method);
  }

  /**
   * Returns the mean log odds of the windows, each counting as far as it is not sinus rhythm. They
   * are not summed: the windows of one patient repeat the same evidence.
   */
  private static double score(List<Reading> readings, SinusEvidence sinus, Weights weights) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < readings.size(); i++) {
      double weight = Math.max(MIN_WINDOW_WEIGHT, 1 - sinus.probability(i));
      sum += weight * Contrast.FLUTTER_OR_FIBRILLATION.logOdds(readings.get(i), weights);
      total += weight;
    }
    return sum / total;
  }

  private Analysis write(String method) {
    // The RR method's warnings are about its own verdict, so they are taken over only with it.
    Analysis.Builder analysis = Analysis.builder(method, recording()).intervals(intervals);
    analysis.score(score, LogOdds.toProbability(flutterLogOdds));
    rr.fit().ifPresent(analysis::fit);
    rr.cycleLengthPosterior().ifPresent(analysis::cycleLengthPosterior);
    observation.warnings().forEach(analysis::addWarning);
    addMeasurements(analysis);
    decide(analysis);
    warnOfDisagreement(analysis);
    if (rr.findings().contains(Finding.FEW_INTERVALS)) {
      analysis.addFinding(Finding.FEW_INTERVALS);
      analysis.addWarning(
          "With only " + intervals.size() + " intervals, the pulse adds little to the waveform.");
    }
    if (sinus.isMixed() || rr.findings().contains(Finding.MIXED_RHYTHMS)) {
      analysis.addFinding(Finding.MIXED_RHYTHMS);
      analysis.addWarning(
          "Parts of this recording look like different rhythms. A Holter analysis lists episodes.");
    }
    return analysis.build();
  }

  private void decide(Analysis.Builder analysis) {
    if (sinus.isMixed()) {
      SinusVerdict.writeMixed(analysis);
    } else if (rrSaysSinus() && sinus.reaches(SINUS_LIKELY)) {
      boolean ectopy = rr.verdict() == Verdict.PREMATURE_BEATS;
      SinusVerdict.write(analysis, intervals, rr.prematureBeats(), ectopy);
    } else if (sinus.reaches(SINUS_CLEAR)) {
      SinusVerdict.write(analysis, intervals);
    } else if (isArrhythmia()) {
      flutterOrFibrillation(analysis);
    } else if (rrSaysSinus() && !isSuspect()) {
      leaveToRrMethod(analysis);
    } else {
      doubt(analysis);
    }
  }

  private boolean rrSaysSinus() {
    return rr.verdict() == Verdict.REGULAR || rr.verdict() == Verdict.PREMATURE_BEATS;
  }

  /**
   * Returns whether the rhythm is flutter or fibrillation. Missing P waves alone do not show it.
   */
  private boolean isArrhythmia() {
    double probability = sinus.probability();
    if (flutterLogOdds <= 0) {
      // Among many premature beats P waves are easily missed, so that verdict is not overruled.
      boolean ruledOut = probability <= (rrSaysSinus() ? SINUS_RULED_OUT : SINUS_UNLIKELY);
      return ruledOut && !isEven() && rr.verdict() != Verdict.PREMATURE_BEATS;
    }
    if (hasUnmistakableWaves()) {
      return probability < SINUS_LIKELY;
    }
    if (!rrSaysSinus()) {
      boolean shown =
          !isEven()
              || observation.cycleLength().isPresent()
              || rr.verdict() == Verdict.ATRIAL_FLUTTER;
      return shown && probability <= SINUS_UNLIKELY;
    }
    return probability <= SINUS_RULED_OUT
        && observation.cycleLength().isPresent()
        && !Reading.mostly(observation.readings(), Reading::mayBeTremor);
  }

  /** Returns whether more speaks against sinus rhythm than a paced or junctional rhythm shows. */
  private boolean isSuspect() {
    return observation.cycleLength().isPresent()
        || (sinus.probability() <= SINUS_UNLIKELY
            && (!isEven() || rr.rateClass() == RateClass.TACHYCARDIA));
  }

  private boolean hasUnmistakableWaves() {
    return Reading.mostly(observation.readings(), Reading::hasUnmistakableWaves);
  }

  private boolean isEven() {
    return Reading.mostly(observation.readings(), Reading::isEven);
  }

  /** Returns the cycle length of flutter waves that are plain and taken for what they are. */
  private Optional<MeasuredCycleLength> flutterCycle() {
    boolean flutter = !sinus.isMixed() && isArrhythmia() && flutterLogOdds >= TIE_LOG_ODDS;
    return observation.cycleLength().filter(cycle -> flutter);
  }

  private Recording recording() {
    Recording given = observation.recording();
    return given.measuredCycleLength().isPresent()
        ? given
        : flutterCycle().map(given::withMeasuredCycleLength).orElse(given);
  }

  private void flutterOrFibrillation(Analysis.Builder analysis) {
    if (Math.abs(flutterLogOdds) < TIE_LOG_ODDS) {
      analysis.verdict(
          Verdict.INDETERMINATE,
          "This is flutter or fibrillation, but the waveform and the pulse support both equally.");
      return;
    }
    if (flutterLogOdds < 0) {
      analysis.verdict(
          Verdict.ATRIAL_FIBRILLATION,
          "The pulse of " + rate() + " is irregular, with no P waves and no steady flutter waves.");
      if (Reading.mostly(observation.readings(), reading -> reading.leadCount() == 1)) {
        analysis.addWarning("One lead can miss flutter waves that others would show.");
      }
    } else if (flutterCycle().isPresent()) {
      analysis.addFinding(Finding.FLUTTER_WAVES);
      analysis.verdict(
          Verdict.ATRIAL_FLUTTER,
          "Flutter waves repeat every "
              + Math.round(flutterCycle().get().millis())
              + " ms behind a pulse of "
              + rate()
              + ".");
    } else {
      analysis.verdict(
          Verdict.ATRIAL_FLUTTER,
          "There are no sinus P waves, and the pulse of "
              + rate()
              + " and the atrial waves together favour a regular atrial rhythm.");
      analysis.addWarning("Flutter waves are not plain in these leads.");
    }
    if (isEven() && rr.rateClass() == RateClass.TACHYCARDIA && !hasUnmistakableWaves()) {
      analysis.addWarning("Another regular tachycardia, even of the sinus node, can look the same.");
    }
    if (Math.abs(flutterLogOdds) < LEAN_LOG_ODDS) {
      String other = flutterLogOdds > 0 ? "fibrillation" : "flutter";
      analysis.addWarning("The evidence only leans this way; " + other + " is quite possible.");
    }
  }

  private void leaveToRrMethod(Analysis.Builder analysis) {
    analysis.verdict(rr.verdict(), rr.reason()).prematureBeats(rr.prematureBeats());
    rr.findings().forEach(analysis::addFinding);
    analysis.addWarning("The waveform shows neither plain P waves nor plain flutter waves.");
    rr.warnings().forEach(analysis::addWarning);
  }

  private void doubt(Analysis.Builder analysis) {
    if (isEven()) {
      analysis.addFinding(Finding.FIXED_RATIO_AMBIGUITY);
      analysis.verdict(
          Verdict.INDETERMINATE,
          "The pulse is even, at "
              + rate()
              + ", and the waveform does not settle whether P waves or flutter waves drive it.");
    } else {
      analysis.verdict(
          Verdict.INDETERMINATE,
          "The pulse is irregular, and the waveform does not settle whether P waves precede the"
              + " beats. It may be "
              + (flutterLogOdds > 0 ? "flutter" : "fibrillation")
              + ", or sinus rhythm with premature beats.");
    }
  }

  private void warnOfDisagreement(Analysis.Builder analysis) {
    if (flutterCycle().isPresent() && rr.fit().isPresent()) {
      double ratio = rr.fit().get().cycleLengthMillis() / flutterCycle().get().millis();
      if (Math.abs(ratio - 1) > CYCLE_TOLERANCE) {
        analysis.addWarning(
            "The fit to the intervals has another cycle length than the flutter waves; trust the waves.");
      }
    }
  }

  private void addMeasurements(Analysis.Builder analysis) {
    analysis.addMeasurement("sinusProbability", sinus.probability());
    analysis.addMeasurement("rrFlutterProbability", rr.flutterProbability());
    double[] periodicities =
        observation.readings().stream().mapToDouble(Reading::periodicity).toArray();
    analysis.addMeasurement("fWavePeriodicity", Series.median(periodicities));
    flutterCycle().ifPresent(cycle -> analysis.addMeasurement("fWaveCycleMs", cycle.millis()));
  }

  private String rate() {
    return Math.round(intervals.beatsPerMinute()) + " beats a minute";
  }
}
