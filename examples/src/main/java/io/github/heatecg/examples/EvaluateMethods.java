package io.github.heatecg.examples;

import io.github.heatecg.core.Heat;
import io.github.heatecg.eval.Bootstrap;
import io.github.heatecg.eval.Case;
import io.github.heatecg.eval.DeLong;
import io.github.heatecg.eval.Evaluation;
import io.github.heatecg.eval.Label;
import io.github.heatecg.eval.Roc;
import io.github.heatecg.eval.Scores;
import io.github.heatecg.io.StripTable;
import io.github.heatecg.models.Periodicity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Scores plain numbers, and then compares two methods on a labelled table. */
public final class EvaluateMethods {
  private EvaluateMethods() {}

  /** Runs the example. */
  public static void main(String[] args) {
    double[] errorsMillis = {6, 9, 31, 14, 28, 44, 12, 37};
    boolean[] isFlutter = {true, true, true, true, false, false, false, false};
    Scores scores =
        Scores.lowerMeansFlutter(errorsMillis, isFlutter)
            .withPatients("a", "a", "b", "c", "d", "d", "e", "f")
            .weightedByPatient();
    System.out.println(Roc.of(scores).youden());
    System.out.println(Bootstrap.withDefaults().estimate(scores, Scores::auc));

    List<Case> cases = new ArrayList<>();
    for (StripTable.Row row : StripTable.read(Path.of("examples/data/strips.csv"))) {
      row.label()
          .flatMap(Label::parse)
          .map(label -> Case.of(row.recording(), label).withPatient(row.patient().orElse("")))
          .ifPresent(cases::add);
    }
    Evaluation evidence = Evaluation.of(Heat.withDefaults(), cases);
    Evaluation baseline = Evaluation.of(Periodicity.withDefaults(), cases);
    System.out.println(DeLong.withDefaults().compare(evidence.scores(), baseline.scores()));
  }
}
