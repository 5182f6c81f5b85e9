package io.github.heatecg.core.internal.search;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Objective;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import io.github.heatecg.api.Verdict;
import java.util.Locale;
import java.util.Optional;

/** Turns the result of a search into a verdict, a score and warnings. */
public final class FitVerdict {
  private static final int FEW_INTERVALS = 8;

  /** A strip whose standard deviation is below this share of its mean interval is even. */
  private static final double EVEN_SPREAD = 0.05;

  private final Objective objective;
  private final SearchSpace space;
  private final Calibration calibration;

  /** Prepares verdicts by one measure of error. */
  public FitVerdict(Objective objective, SearchSpace space) {
    this.objective = objective;
    this.space = space;
    this.calibration = Calibration.of(objective);
  }

  /** Finishes the analysis of a recording with so many intervals, whose start was searched. */
  public Analysis complete(Analysis.Builder analysis, int recordedIntervals, SearchResult result) {
    RrSequence strip = result.strip();
    Optional<Fit> fit = result.fit(objective);
    double error = fit.map(objective::errorMillis).orElseGet(() -> ceilingError(strip));
    analysis
        .score(-error, calibration.flutterProbability(error))
        .addMeasurement("cutoffMillis", calibration.cutoffMillis())
        .addMeasurement("searchSteps", (double) result.steps());
    fit.ifPresent(analysis::fit);
    if (fit.isPresent() && error < calibration.cutoffMillis()) {
      accept(analysis, error, strip);
    } else if (!result.isComplete()) {
      analysis.verdict(
          Verdict.INDETERMINATE, "The search reached its work limit before it found a good fit.");
    } else if (fit.isPresent()) {
      reject(analysis, error);
    } else if (result.steps() == 0) {
      analysis.verdict(
          Verdict.INDETERMINATE,
          "The longest interval rules out every cycle length, so there was nothing to fit.");
    } else {
      analysis.verdict(
          Verdict.ATRIAL_FIBRILLATION,
          "No regular atrial rhythm with AV block in the search space fits the beats.");
    }
    if (!result.isComplete()) {
      analysis.addWarning("The search reached its work limit, so a better fit may exist.");
    }
    noteLength(analysis, strip.size(), recordedIntervals);
    return analysis.build();
  }

  private void accept(Analysis.Builder analysis, double errorMillis, RrSequence strip) {
    analysis.verdict(Verdict.ATRIAL_FLUTTER, comparison(errorMillis, "under"));
    if (strip.standardDeviationMillis() < EVEN_SPREAD * strip.meanMillis()) {
      analysis
          .addFinding(Finding.FIXED_RATIO_AMBIGUITY)
          .addWarning(
              "The rhythm is even, and this method cannot tell flutter with a fixed ratio from"
                  + " sinus rhythm.");
    }
  }

  private void reject(Analysis.Builder analysis, double errorMillis) {
    analysis.verdict(Verdict.ATRIAL_FIBRILLATION, comparison(errorMillis, "not under"));
    if (calibration.flutterProbability(errorMillis) > 0.5) {
      analysis.addWarning(
          "The cutoff is strict, and flutter often leaves an error of this size: the verdict is"
              + " doubtful.");
    }
  }

  private static void noteLength(Analysis.Builder analysis, int used, int recorded) {
    if (used < recorded) {
      analysis.addWarning("Only the first " + used + " of " + recorded + " intervals were used.");
    }
    if (used < FEW_INTERVALS) {
      analysis
          .addFinding(Finding.FEW_INTERVALS)
          .addWarning("With only " + used + " intervals, fibrillation often fits well too.");
    }
  }

  /** Returns the error of residuals that all equal the greatest RMSE. */
  private double ceilingError(RrSequence strip) {
    double rmse = space.maxRmseMillis();
    return objective == Objective.NMSE ? rmse * rmse / strip.durationMillis() : rmse;
  }

  private String comparison(double errorMillis, String relation) {
    return "The best regular atrial rhythm with AV block leaves an "
        + objective
        + " of "
        + text(errorMillis)
        + ", "
        + relation
        + " the cutoff of "
        + text(calibration.cutoffMillis())
        + ".";
  }

  private String text(double errorMillis) {
    String format = objective == Objective.NMSE ? "%.4f ms" : "%.1f ms";
    return String.format(Locale.ROOT, format, errorMillis);
  }
}
