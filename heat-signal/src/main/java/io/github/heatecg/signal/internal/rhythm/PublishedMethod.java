package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.signal.internal.atrial.AtrialSignal;
import io.github.heatecg.signal.internal.atrial.EcgWindow;
import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.rhythm.Windows.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A method from the literature that reads the atrial waves alone. Each was made for ECGs known to
 * be flutter or fibrillation, so P waves are looked for first.
 *
 * @param <M> what the method measures in one piece of signal
 */
public abstract class PublishedMethod<M> {
  private static final double SINUS_LIKELY = 0.6;
  private static final double SINUS_UNLIKELY = 0.25;

  PublishedMethod() {}

  /** Returns the name of the method, which is also that of its model. */
  public abstract String name();

  /** Measures a window, in one piece or several. */
  abstract List<M> measure(EcgWindow window, AtrialSignal cancelled);

  /** Returns the features of one piece, by name. */
  abstract Map<String, Double> features(M piece);

  /** Writes the score and the method's own figures. */
  abstract void score(List<M> pieces, double[] logOdds, Analysis.Builder analysis);

  /** Writes the verdict on a rhythm that is flutter or fibrillation. */
  abstract void decide(List<M> pieces, double[] logOdds, Analysis.Builder analysis);

  /** Returns what a reader should know of how well a window suits the method. */
  List<String> warnings(EcgWindow window) {
    return List.of();
  }

  /** Returns the features of each piece of a window, for fitting. */
  public final List<Map<String, Double>> examples(EcgWindow window) {
    return measure(window, AtrialSignal.cancelled(window)).stream().map(this::features).toList();
  }

  /** Analyses a recording that has its beats. */
  public final Analysis analyze(Recording recording, Weights weights) {
    Windows windows = Windows.of(recording, name());
    Analysis.Builder analysis = Analysis.builder(name(), recording);
    windows.warnings().forEach(analysis::addWarning);
    List<M> pieces = new ArrayList<>();
    List<Reading> readings = new ArrayList<>();
    for (Window window : windows.read()) {
      AtrialSignal cancelled = AtrialSignal.cancelled(window.ecg());
      pieces.addAll(measure(window.ecg(), cancelled));
      readings.add(Reading.of(window.ecg(), cancelled));
      warnings(window.ecg()).forEach(analysis::addWarning);
    }
    double[] logOdds =
        pieces.stream().mapToDouble(piece -> weights.logOdds(name(), features(piece))).toArray();
    score(pieces, logOdds, analysis);
    SinusEvidence sinus = new SinusEvidence(readings, weights);
    if (sinus.isMixed()) {
      SinusVerdict.writeMixed(analysis);
    } else if (sinus.reaches(SINUS_LIKELY)) {
      SinusVerdict.write(analysis, recording.intervals());
    } else if (sinus.probability() > SINUS_UNLIKELY) {
      analysis.verdict(
          Verdict.INDETERMINATE,
          "The waveform may show P waves, and this method holds only for flutter or fibrillation.");
    } else {
      decide(pieces, logOdds, analysis);
      if (Reading.mostly(readings, Reading::isEven)
          && analysis.build().verdict() != Verdict.ATRIAL_FLUTTER) {
        analysis.addFinding(Finding.FIXED_RATIO_AMBIGUITY);
        analysis.verdict(
            Verdict.INDETERMINATE,
            "The pulse is too even for fibrillation, and this method can miss flutter waves that"
                + " keep step with the beats.");
      }
    }
    return analysis.build();
  }

  /** Returns the median of a figure over the pieces. */
  final double median(List<M> pieces, ToDoubleFunction<M> figure) {
    return Series.median(pieces.stream().mapToDouble(figure).toArray());
  }
}
