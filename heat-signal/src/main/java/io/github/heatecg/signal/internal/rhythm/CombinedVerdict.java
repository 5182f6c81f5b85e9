package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.RateClass;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.rhythm.Weighing.Outcome;
import java.util.Optional;

/** Puts the outcome of a {@link Weighing} into words. */
public final class CombinedVerdict {
  /**
   * The choice between flutter and fibrillation is flagged as a lean within these log odds: 20% to
   * 80%.
   */
  private static final double LEAN_LOG_ODDS = 1.4;

  private static final double CYCLE_TOLERANCE = 0.05;

  private final Observation observation;
  private final Analysis rr;
  private final RrSequence intervals;
  private final Weighing weighing;
  private final Outcome outcome;

  /** The cycle length of flutter waves that are plain and taken for what they are. */
  private final Optional<MeasuredCycleLength> flutterCycle;

  private CombinedVerdict(Observation observation, Weights weights) {
    this.observation = observation;
    this.rr = observation.rrAnalysis();
    this.intervals = rr.intervals();
    this.weighing = new Weighing(observation, weights);
    this.outcome = weighing.outcome();
    this.flutterCycle = outcome == Outcome.FLUTTER ? observation.cycleLength() : Optional.empty();
  }

  /** Returns the analysis, under the given method name. */
  public static Analysis of(String method, Observation observation, Weights weights) {
    return new CombinedVerdict(observation, weights).write(method);
  }

  private Analysis write(String method) {
    // The RR method's warnings are about its own verdict, so they are taken over only with it.
    Analysis.Builder analysis = Analysis.builder(method, recording()).intervals(intervals);
    analysis.score(weighing.score(), LogOdds.toProbability(weighing.flutterLogOdds()));
    rr.fit().ifPresent(analysis::fit);
    rr.cycleLengthPosterior().ifPresent(analysis::cycleLengthPosterior);
    observation.warnings().forEach(analysis::addWarning);
    addMeasurements(analysis);
    addVerdict(analysis);
    warnOfDisagreement(analysis);
    if (weighing.mostly(Reading::isNoisy) && flutterCycle.isEmpty()) {
      analysis.addWarning("The ECG is noisy enough to hide P waves or flutter waves.");
    }
    if (rr.findings().contains(Finding.FEW_INTERVALS)) {
      analysis.addFinding(Finding.FEW_INTERVALS);
      analysis.addWarning(
          "With only " + intervals.size() + " intervals, the pulse adds little to the waveform.");
    }
    if (outcome == Outcome.MIXED || rr.findings().contains(Finding.MIXED_RHYTHMS)) {
      analysis.addFinding(Finding.MIXED_RHYTHMS);
      analysis.addWarning(
          "Parts of this recording look like different rhythms. A Holter analysis lists episodes.");
    }
    return analysis.build();
  }

  private Recording recording() {
    Recording given = observation.recording();
    return given.measuredCycleLength().isPresent()
        ? given
        : flutterCycle.map(given::withMeasuredCycleLength).orElse(given);
  }

  private void addVerdict(Analysis.Builder analysis) {
    switch (outcome) {
      case MIXED -> SinusVerdict.writeMixed(analysis);
      case SINUS_CONFIRMED ->
          SinusVerdict.write(
              analysis, intervals, rr.prematureBeats(), rr.verdict() == Verdict.PREMATURE_BEATS);
      case SINUS_INSTEAD -> SinusVerdict.write(analysis, intervals);
      case FLUTTER -> flutter(analysis);
      case FIBRILLATION -> fibrillation(analysis);
      case TIE ->
          analysis.verdict(
              Verdict.INDETERMINATE,
              "This is flutter or fibrillation, but the waveform and the pulse support both equally.");
      case INTERVALS_ONLY -> leaveToRrMethod(analysis);
      case DOUBT -> doubt(analysis);
    }
  }

  private void flutter(Analysis.Builder analysis) {
    if (flutterCycle.isPresent()) {
      long millis = Math.round(flutterCycle.get().millis());
      analysis.addFinding(Finding.FLUTTER_WAVES);
      analysis.verdict(
          Verdict.ATRIAL_FLUTTER,
          "Flutter waves repeat every " + millis + " ms behind a pulse of " + rate() + ".");
    } else {
      analysis.verdict(
          Verdict.ATRIAL_FLUTTER,
          "There are no sinus P waves, and the pulse of "
              + rate()
              + " and the atrial waves together favour a regular atrial rhythm.");
      analysis.addWarning("Flutter waves are not plain in these leads.");
    }
    if (weighing.isEven()
        && rr.rateClass() == RateClass.TACHYCARDIA
        && !weighing.hasUnmistakableWaves()) {
      analysis.addWarning(
          "Another regular tachycardia, even of the sinus node, can look the same.");
    }
    warnOfLean(analysis, "fibrillation");
  }

  private void fibrillation(Analysis.Builder analysis) {
    analysis.verdict(
        Verdict.ATRIAL_FIBRILLATION,
        "The pulse of " + rate() + " is irregular, with no P waves and no steady flutter waves.");
    if (weighing.mostly(reading -> reading.leadCount() == 1)) {
      analysis.addWarning("One lead can miss flutter waves that others would show.");
    }
    warnOfLean(analysis, "flutter");
  }

  private void warnOfLean(Analysis.Builder analysis, String other) {
    if (Math.abs(weighing.flutterLogOdds()) < LEAN_LOG_ODDS) {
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
    if (weighing.isEven()) {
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
              + (weighing.flutterLogOdds() > 0 ? "flutter" : "fibrillation")
              + ", or sinus rhythm with premature beats.");
    }
  }

  private void warnOfDisagreement(Analysis.Builder analysis) {
    if (flutterCycle.isPresent() && rr.fit().isPresent()) {
      double ratio = rr.fit().get().cycleLengthMillis() / flutterCycle.get().millis();
      if (Math.abs(ratio - 1) > CYCLE_TOLERANCE) {
        analysis.addWarning(
            "The fit to the intervals has another cycle length than the flutter waves; trust the waves.");
      }
    }
  }

  private void addMeasurements(Analysis.Builder analysis) {
    analysis.addMeasurement("sinusProbability", weighing.sinusProbability());
    analysis.addMeasurement("rrFlutterProbability", rr.flutterProbability());
    double[] periodicities =
        observation.readings().stream().mapToDouble(Reading::periodicity).toArray();
    analysis.addMeasurement("fWavePeriodicity", Series.median(periodicities));
    flutterCycle.ifPresent(cycle -> analysis.addMeasurement("fWaveCycleMs", cycle.millis()));
  }

  private String rate() {
    return Math.round(intervals.beatsPerMinute()) + " beats a minute";
  }
}
