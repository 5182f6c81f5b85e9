package io.github.heatecg.examples;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.Heat;
import io.github.heatecg.report.Curve;
import io.github.heatecg.report.Figures;
import io.github.heatecg.report.Json;
import java.nio.file.Path;
import java.util.List;

/** Writes a ladder diagram, a report and a plot into the current folder. */
public final class DrawFigures {
  private DrawFigures() {}

  public static void main(String[] args) {
    RrSequence intervals =
        RrSequence.ofMillis(552, 548, 818, 624, 816, 528, 526, 530, 814, 622, 818);
    Analysis analysis = Heat.withDefaults().analyze(intervals);

    Figures.ladder(analysis).write(Path.of("ladder.svg"));
    Figures.ladder(analysis).withWidthPixels(360).write(Path.of("ladder-phone.png"));
    Figures.report(analysis).withTitle("Bed 4").write(Path.of("report.pdf"));
    String json = Json.of(analysis);
    System.out.println(json);

    double[] falsePositiveRates = {0, 0.1, 0.3, 1};
    double[] sensitivities = {0, 0.6, 0.9, 1};
    Curve curve = Curve.of("My method", falsePositiveRates, sensitivities);
    Figures.roc(List.of(curve.withMark(0.3, 0.9, "Cutoff"))).write(Path.of("roc.pdf"));
  }
}
