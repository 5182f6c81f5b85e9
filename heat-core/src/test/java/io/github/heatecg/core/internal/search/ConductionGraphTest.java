package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.SearchSpace;
import org.junit.jupiter.api.Test;

class ConductionGraphTest {
  @Test
  void anInterruptionLeadsToEveryShareAfterEveryCountOfInputs() {
    SearchSpace upToFourToThree = SearchSpace.withDefaults().withMaxConductedPerCycle(3);

    Step[] steps = new ConductionGraph(BlockType.MAVB_1, upToFourToThree).stepsAcross(4, 5);

    assertThat(steps).extracting(Step::inputs).containsExactly(4, 4, 4, 5, 5, 5);
    assertThat(steps).extracting(Step::share).containsExactly(0.0, 0.5, 1.0, 0.0, 0.5, 1.0);
  }
}
