package io.github.heatecg.examples;

import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.models.CellModel;
import io.github.heatecg.models.ConductionModels;
import io.github.heatecg.models.MembraneTrace;
import io.github.heatecg.models.ModelFitter;
import io.github.heatecg.models.Stimulus;
import java.util.stream.IntStream;

/** Runs two levels of block, fits a model to the result, and paces a Purkinje fibre. */
public final class RunModels {
  private RunModels() {}

  /** Runs the example. */
  public static void main(String[] args) {
    ConductionModel twoLevels =
        ConductionModels.inSeries(
            ConductionModels.linear(150, 40), ConductionModels.linear(380, 0));
    double[] atrialTimes = IntStream.range(0, 45).mapToDouble(beat -> beat * 256).toArray();
    RrSequence strip =
        RrSequence.ofBeatTimesMillis(twoLevels.conduct(atrialTimes).ventricularTimesMillis());
    System.out.println(strip);

    ModelFitter fitter =
        ModelFitter.of(twoLevels)
            .withCycleLengthMillis(220, 300)
            .withRange("level1.delayMillis", 50, 300)
            .withRange("level1.incrementMillis", 0, 100)
            .withRange("level2.delayMillis", 50, 600);
    fitter.fit(strip).ifPresent(System.out::println);

    MembraneTrace trace =
        CellModel.noble()
            .withParameter("leakMillisiemens", 0)
            .withStimulus(Stimulus.pulses(100, 3, 700))
            .simulate(5000);
    System.out.println(trace);
  }
}
