package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.internal.rhythm.StripAnalysis;
import io.github.heatecg.core.internal.verdict.Conclusion;
import io.github.heatecg.signal.internal.atrial.AtrialSignal;
import io.github.heatecg.signal.internal.atrial.EcgWindow;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A method from the literature that reads the atrial waves alone. Each was made for ECGs known to
 * be flutter or fibrillation, so the shared decision rule first says whether this is one.
 *
 * @param <M> what the method measures in one piece of signal
 */
public abstract class PublishedMethod<M> {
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
  List<Note> warnings(EcgWindow window) {
    return List.of();
  }

  /** Returns the features of each piece of a window, for fitting. */
  public final List<Map<String, Double>> examples(EcgWindow window) {
    return measure(window, AtrialSignal.cancelled(window)).stream().map(this::features).toList();
  }

  /** Analyses a recording that has its beats. */
  public final Analysis analyze(Recording recording, Weights weights, EcgJudge judge) {
    EcgEvidence evidence = new EcgEvidence(name(), recording, judge, Runnable::run);
    List<WaveMeasures> windows =
        evidence.tiles().stream().flatMap(tile -> tile.waves.stream()).toList();
    if (windows.isEmpty()) {
      throw EcgEvidence.tooShort();
    }
    Analysis.Builder analysis = Analysis.builder(name(), recording);
    evidence.describe(analysis);
    List<M> pieces = new ArrayList<>();
    for (WaveMeasures waves : windows) {
      pieces.addAll(measure(waves.window(), waves.cancelled()));
      warnings(waves.window()).forEach(analysis::addWarningNote);
    }
    double[] logOdds =
        pieces.stream().mapToDouble(piece -> weights.logOdds(name(), features(piece))).toArray();
    Conclusion shared = evidence.conclusion(OptionalDouble.empty());
    if (shared.isFlutterOrFibrillation()) {
      score(pieces, logOdds, analysis);
      decide(pieces, logOdds, analysis);
      if (evidence.mostly(tile -> tile.pulse().isEven())
          && analysis.build().verdict() != Verdict.ATRIAL_FLUTTER) {
        analysis.addFinding(Finding.FIXED_RATIO_AMBIGUITY);
        analysis.verdictWithNote(
            Verdict.INDETERMINATE,
            Note.of(
                "TOO_EVEN_FOR_FIBRILLATION",
                "The pulse is too even for fibrillation, and this method can miss flutter waves that"
                    + " keep step with the beats."));
      }
    } else {
      shared.write(
          analysis,
          OptionalDouble.empty(),
          () -> StripAnalysis.prematureBeats(recording, judge.pulse()));
      score(pieces, logOdds, analysis);
    }
    return analysis.build();
  }

  /** Returns the median of a figure over the pieces. */
  final double median(List<M> pieces, ToDoubleFunction<M> figure) {
    return Series.median(pieces.stream().mapToDouble(figure).toArray());
  }
}
