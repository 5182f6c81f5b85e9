package io.github.heatecg.signal.internal.rhythm;

import static io.github.heatecg.testing.TrainerChecks.input;
import static io.github.heatecg.testing.TrainerChecks.outputs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.core.internal.rhythm.Judge;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EcgNetworksTest {
  @Test
  void giveTheOutputsOfPyTorch() throws IOException {
    EcgJudge judge = EcgJudge.fitted(Judge.fitted());
    double[] echoes = IntStream.range(0, 202).mapToDouble(Math::sin).toArray();

    assertThat(judge.leadReader().apply(input(3, 96), echoes))
        .containsExactly(outputs(getClass().getResourceAsStream("lead.check")), within(1e-3));
    assertThat(judge.head().apply(input(71, 1)))
        .containsExactly(outputs(getClass().getResourceAsStream("ecg-head.check")), within(1e-3));
  }

  @Test
  void weighUnder500Kilobytes() {
    assertThat(Resources.text("lead.txt").length() + Resources.text("ecg-head.txt").length())
        .isLessThan(400_000);
  }
}
