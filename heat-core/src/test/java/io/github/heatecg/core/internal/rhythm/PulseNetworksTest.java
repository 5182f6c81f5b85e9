package io.github.heatecg.core.internal.rhythm;

import static io.github.heatecg.testing.TrainerChecks.input;
import static io.github.heatecg.testing.TrainerChecks.outputs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PulseNetworksTest {
  @Test
  void giveTheOutputsOfPyTorch() throws IOException {
    PulseNetworks networks = PulseNetworks.fitted();

    assertThat(networks.reader().apply(input(12, 96)))
        .containsExactly(outputs(getClass().getResourceAsStream("pulse.check")), within(1e-3));
    assertThat(networks.head().apply(input(18, 1)))
        .containsExactly(outputs(getClass().getResourceAsStream("pulse-head.check")), within(1e-3));
  }
}
