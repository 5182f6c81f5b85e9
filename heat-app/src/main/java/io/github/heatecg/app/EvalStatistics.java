package io.github.heatecg.app;

import io.github.heatecg.api.InputException;
import io.github.heatecg.eval.Bootstrap;
import io.github.heatecg.eval.Calibration;
import io.github.heatecg.eval.Comparison;
import io.github.heatecg.eval.DeLong;
import io.github.heatecg.eval.Estimate;
import io.github.heatecg.eval.Evaluation;
import io.github.heatecg.eval.OperatingPoint;
import io.github.heatecg.eval.Roc;
import io.github.heatecg.eval.Scores;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The statistics that {@code eval} was asked for, which its text, JSON and plot all share. */
record EvalStatistics(
    double confidence, DeLong deLong, Bootstrap bootstrap, boolean resamples, Cutoff cutoff) {
  enum Cutoff {
    YOUDEN,
    CORNER
  }

  static final class Options {
    @Option(
        names = "--cutoff",
        paramLabel = "RULE",
        description = "youden (the default), or corner for the point nearest to no errors.")
    private Cutoff cutoff = Cutoff.YOUDEN;

    @Option(
        names = "--confidence",
        paramLabel = "LEVEL",
        description = "Of all intervals. Default: 0.95.")
    private double confidence = 0.95;

    @Option(
        names = "--bootstrap",
        paramLabel = "N",
        description = "Resample patients N times for AUC intervals and tests. Default: DeLong's.")
    private @Nullable Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "Of the bootstrap. Default: 1.")
    private long seed = 1;

    EvalStatistics chosen() {
      Bootstrap bootstrap =
          new Settings<>(Bootstrap.withDefaults().withSeed(seed))
              .set("--confidence", confidence, Bootstrap::withConfidence)
              .set("--bootstrap", replicates, Bootstrap::withReplicates)
              .get();
      DeLong deLong = DeLong.withDefaults().withConfidence(confidence);
      return new EvalStatistics(confidence, deLong, bootstrap, replicates != null, cutoff);
    }
  }

  Estimate auc(Evaluation evaluation) {
    Scores scores = comparable(evaluation);
    return resamples ? bootstrap.estimate(scores, Scores::auc) : deLong.auc(scores);
  }

  /** Compares AUCs, unless the two are the same evaluation. */
  Optional<Comparison> compare(Evaluation evaluation, Evaluation reference) {
    if (evaluation.predictions().equals(reference.predictions())) {
      return Optional.empty();
    }
    Scores first = comparable(evaluation);
    Scores second = comparable(reference);
    return Optional.of(
        resamples ? bootstrap.compare(first, second, Scores::auc) : deLong.compare(first, second));
  }

  OperatingPoint operatingPoint(Evaluation evaluation) {
    Roc roc = Roc.of(evaluation.scores());
    return (cutoff == Cutoff.YOUDEN ? roc.youden() : roc.closestCorner())
        .withConfidence(confidence);
  }

  /** The methods' probabilities assume an even prior, so they are judged at one. */
  static Calibration calibration(Evaluation evaluation) {
    return Calibration.of(evaluation.probabilities().atEvenPrior());
  }

  /** Pools the sources where none of them has both rhythms. */
  private static Scores comparable(Evaluation evaluation) {
    Scores scores = evaluation.scores();
    try {
      var unused = scores.auc();
      return scores;
    } catch (InputException noSourceHasBoth) {
      return scores.pooled();
    }
  }
}
