package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.evidence.Window;
import io.github.heatecg.core.internal.verdict.Basis;
import io.github.heatecg.core.internal.verdict.Conclusion;
import io.github.heatecg.core.internal.verdict.Likelihoods;
import io.github.heatecg.core.internal.verdict.Pool;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/** Analyses the RR intervals of one strip of any length: evidence, verdict and ladder. */
public final class StripAnalysis {
  /** The published method's minimum of six R waves. */
  public static final int MIN_INTERVALS = 5;

  /** From this share on, ventricular beats may be the whole cause of an irregular pulse. */
  private static final double FREQUENT_SHARE = 0.2;

  private StripAnalysis() {}

  /** Returns the analysis of a recording under the given method name. */
  public static Analysis of(String method, Recording recording, Judge judge, Executor executor) {
    Analysis.Builder analysis = Analysis.builder(method, recording);
    RrSequence strip = recording.intervals();
    if (strip.size() < MIN_INTERVALS) {
      throw new InputException(
          "too few beats: "
              + strip.size()
              + (strip.size() == 1 ? " RR interval" : " RR intervals")
              + ", but at least "
              + MIN_INTERVALS
              + " are needed");
    }
    Beats beats = recording.beats().orElseThrow();
    Optional<MeasuredCycleLength> measured =
        MeasuredCycle.withinRange(recording.measuredCycleLength(), judge);
    StripEvidence evidence = new StripEvidence(judge.knowing(measured), strip, beats, executor);
    Likelihoods measurement = MeasuredCycle.likelihoods().times(measured.isPresent() ? 1 : 0);
    Pool pool =
        new Pool(evidence.likelihoods().stream().map(measurement::and).toList(), judge.prior());
    Conclusion conclusion =
        new Conclusion(
            pool,
            new Basis(
                false,
                measured.isPresent(),
                evidence.isEven(),
                strip.size(),
                strip.beatsPerMinute()));
    conclusion.write(
        analysis,
        measured.stream().mapToDouble(MeasuredCycleLength::millis).findAny(),
        () -> prematureBeats(recording, judge));
    double arrhythmia = conclusion.probabilities().ofArrhythmia();
    analysis.addMeasurement("flutterOrFibrillationProbability", Math.min(1, arrhythmia));
    noteVentricularBeats(analysis, beats, arrhythmia > 0.5);
    analysis.cycleLengthPosterior(evidence.cycleLengthPosterior());
    evidence.fit().ifPresent(analysis::fit);
    return analysis.build();
  }

  /** Returns the beats of a recording's longest run that are early, if it is sinus rhythm. */
  public static int[] prematureBeats(Recording recording, Judge judge) {
    IntStream.Builder early = IntStream.builder();
    int before = 0;
    for (Window window : Window.split(recording.intervals())) {
      int offset = before;
      VentricularBeats ventricular =
          new VentricularBeats(window.intervals(), recording.beats().orElseThrow());
      RrSequence beneath = ventricular.rhythmBeneath();
      long premature = judge.sinus().read(new Window(beneath)).prematureIntervals();
      ventricular
          .withFlagged(
              IntStream.rangeClosed(1, beneath.size()).filter(b -> (premature >> (b - 1) & 1) != 0))
          .forEach(beat -> early.add(offset + beat));
      before += window.intervals().size();
    }
    return early.build().distinct().toArray();
  }

  private static void noteVentricularBeats(
      Analysis.Builder analysis, Beats beats, boolean arrhythmia) {
    double share =
        (double) IntStream.range(0, beats.size()).filter(beats::isVentricular).count()
            / beats.size();
    if (share > 0.5) {
      analysis.addFinding(Finding.WIDE_COMPLEXES);
    }
    if (arrhythmia && share >= FREQUENT_SHARE) {
      analysis.addWarningNote(
          Note.of(
                  "MANY_VENTRICULAR_BEATS",
                  "Many beats are marked as ventricular. They alone can make a pulse as irregular"
                      + " as flutter or fibrillation does.")
              .with("percent", Math.round(100 * share)));
    }
  }
}
