package io.github.heatecg.signal.internal.rhythm;

import com.google.common.primitives.Doubles;
import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.core.internal.evidence.LogOdds;
import io.github.heatecg.core.internal.rhythm.Judge;
import io.github.heatecg.core.internal.rhythm.MeasuredCycle;
import io.github.heatecg.core.internal.rhythm.StripAnalysis;
import io.github.heatecg.core.internal.verdict.Conclusion;
import io.github.heatecg.core.internal.verdict.Probabilities;
import io.github.heatecg.core.internal.verdict.Reasons;
import io.github.heatecg.signal.internal.block.BlockLadder;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Analyses an ECG: evidence, verdict and ladder.
 *
 * @param judge the models and settings
 * @param otherRrMethod a method that judges flutter against fibrillation in place of the judge's
 * @param executor shares the tiles of a long ECG
 */
public record EcgAnalysis(
    EcgJudge judge, Optional<Discriminator> otherRrMethod, Executor executor) {
  private static final Logger LOG = LoggerFactory.getLogger(EcgAnalysis.class);

  private static final String METHOD = "combined";

  /** A ladder agrees with the flutter waves if their cycle lengths are this close. */
  private static final double CYCLE_TOLERANCE = 0.03;

  /** Another method's probabilities are not known to be calibrated beyond these log odds. */
  private static final double MAX_OTHER_LOG_ODDS = 4;

  /**
   * Returns the analysis of a recording that has its beats.
   *
   * @param fallsBack whether an ECG that is clean but too short is judged by its intervals
   */
  public Analysis of(Recording recording, boolean fallsBack) {
    EcgEvidence evidence = new EcgEvidence(METHOD, recording, judge, executor);
    if (evidence.tiles().isEmpty()) {
      return withoutTiles(recording, fallsBack);
    }
    Recording informed =
        evidence.cycleLength().map(recording::withMeasuredCycleLength).orElse(recording);
    Optional<Analysis> rr = byIntervals(informed, judge.pulse());
    OptionalDouble otherScore =
        rr.filter(any -> otherRrMethod.isPresent()).stream()
            .mapToDouble(other -> LogOdds.of(other.flutterProbability()))
            .map(odds -> Doubles.constrainToRange(odds, -MAX_OTHER_LOG_ODDS, MAX_OTHER_LOG_ODDS))
            .findAny();
    Conclusion conclusion = evidence.conclusion(otherScore);
    Rhythm rhythm = conclusion.rhythm();
    boolean flutter = rhythm == Rhythm.ATRIAL_FLUTTER;
    Optional<MeasuredCycleLength> cycle = evidence.cycleLength().filter(any -> flutter);

    Analysis.Builder analysis = Analysis.builder(METHOD, flutter ? informed : recording);
    conclusion.write(
        analysis,
        cycle.stream().mapToDouble(MeasuredCycleLength::millis).findAny(),
        () -> StripAnalysis.prematureBeats(recording, judge.pulse()));
    if (rhythm != Rhythm.UNREADABLE) {
      evidence.describe(analysis);
      rr.flatMap(Analysis::cycleLengthPosterior).ifPresent(analysis::cycleLengthPosterior);
      ladder(rhythm, informed, rr.flatMap(Analysis::fit), cycle).ifPresent(analysis::fit);
    }
    addMeasurements(analysis, evidence, conclusion.probabilities(), rr);
    addAtrialWaves(analysis, evidence, rhythm);
    return analysis.build();
  }

  private Analysis withoutTiles(Recording recording, boolean fallsBack) {
    Beats beats = recording.beats().orElseThrow();
    if (!beats.gaps().isEmpty() && !beats.runs().isEmpty()) {
      return Analysis.builder(METHOD, recording)
          .rhythm(Rhythm.UNREADABLE, Reasons.unreadable(true), List.of())
          .score(0, LogOdds.toProbability(judge.pulse().prior().flutterLogOdds()))
          .build();
    }
    InputException tooShort = EcgEvidence.tooShort();
    if (!fallsBack) {
      throw tooShort;
    }
    LOG.debug("Judging by the intervals after all, since the waveform is too short");
    Note warning =
        Note.of(
            "ONLY_INTERVALS_USED",
            "Only the RR intervals were used (" + tooShort.getMessage() + ").");
    return analyzeIntervals(recording.plusWarningNotes(List.of(warning)), judge.pulse());
  }

  private Analysis analyzeIntervals(Recording recording, Judge pulse) {
    return otherRrMethod
        .map(method -> method.analyze(recording))
        .orElseGet(() -> StripAnalysis.of("evidence", recording, pulse, executor));
  }

  private Optional<Analysis> byIntervals(Recording recording, Judge pulse) {
    return recording.intervals().size() < StripAnalysis.MIN_INTERVALS
        ? Optional.empty()
        : Optional.of(analyzeIntervals(recording, pulse));
  }

  /** Returns a ladder that does not contradict the waves, if there is one. */
  private Optional<Fit> ladder(
      Rhythm rhythm, Recording recording, Optional<Fit> fit, Optional<MeasuredCycleLength> cycle) {
    if (rhythm == Rhythm.AV_BLOCK) {
      return BlockLadder.find(recording.ecg().orElseThrow(), recording.beats().orElseThrow());
    }
    if (cycle.isEmpty() || fit.filter(found -> agrees(found, cycle.get())).isPresent()) {
      return fit;
    }
    return MeasuredCycle.withinRange(cycle, judge.pulse())
        .filter(any -> otherRrMethod.isEmpty())
        .map(
            known ->
                judge
                    .pulse()
                    .withCycleLengthMillis(
                        (int) Math.ceil(known.millis() * (1 - CYCLE_TOLERANCE)),
                        (int) (known.millis() * (1 + CYCLE_TOLERANCE))))
        .flatMap(narrow -> byIntervals(recording, narrow))
        .flatMap(Analysis::fit);
  }

  private static boolean agrees(Fit fit, MeasuredCycleLength cycle) {
    return Math.abs(fit.cycleLengthMillis() / cycle.millis() - 1) <= CYCLE_TOLERANCE;
  }

  private static void addMeasurements(
      Analysis.Builder analysis,
      EcgEvidence evidence,
      Probabilities probabilities,
      Optional<Analysis> rr) {
    analysis.addMeasurement("sinusProbability", Math.min(1, probabilities.ofSinus()));
    rr.ifPresent(
        found -> analysis.addMeasurement("rrFlutterProbability", found.flutterProbability()));
    double[] periodicities =
        evidence.tiles().stream()
            .flatMap(tile -> tile.waves.stream())
            .mapToDouble(WaveMeasures::periodicity)
            .toArray();
    analysis.addMeasurement("fWavePeriodicity", Series.median(periodicities));
  }

  private static void addAtrialWaves(
      Analysis.Builder analysis, EcgEvidence evidence, Rhythm rhythm) {
    Optional<MeasuredCycleLength> plain = evidence.plainCycle();
    if (rhythm == Rhythm.ATRIAL_FLUTTER && plain.isPresent()) {
      analysis
          .addFinding(Finding.FLUTTER_WAVES)
          .addMeasurement("fWaveCycleMs", plain.get().millis());
    } else if (rhythm == Rhythm.ATRIAL_FLUTTER) {
      analysis.addWarningNote(
          Note.of("FLUTTER_WAVES_NOT_PLAIN", "Flutter waves are not plain in these leads."));
    } else if (rhythm == Rhythm.ATRIAL_FIBRILLATION
        && evidence.mostly(tile -> tile.leadCount() == 1)) {
      analysis.addWarningNote(
          Note.of("ONE_LEAD", "One lead can miss flutter waves that others would show."));
    }
  }
}
