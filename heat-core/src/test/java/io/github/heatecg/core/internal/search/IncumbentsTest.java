package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import java.util.List;
import org.junit.jupiter.api.Test;

class IncumbentsTest {
  private static final SearchSpace SPACE = SearchSpace.withDefaults();

  /** About the last digit of the sums of squared times that an error is the difference of. */
  private static final double ROUNDING = 1e-9;

  private final Incumbents incumbents =
      new Incumbents(ConductedBeats.all(RrSequence.ofMillis(600, 600, 600, 600, 600)), SPACE);

  @Test
  void aCycleLengthGoesToFewerLevelsUnlessMoreAreBetterBeyondRounding() {
    assertThat(holderAfter(BlockType.MAVB_2C, 50)).isEqualTo(BlockType.MAVB_2C);
    assertThat(holderAfter(BlockType.MAVB_3, 50 - ROUNDING)).isEqualTo(BlockType.MAVB_2C);
    assertThat(holderAfter(BlockType.MAVB_1, 50 + ROUNDING)).isEqualTo(BlockType.MAVB_1);
    assertThat(holderAfter(BlockType.MAVB_3, 49.999)).isEqualTo(BlockType.MAVB_3);
  }

  @Test
  void tiesAreRankedByLevelsAndThenByCycleLength() {
    offer(BlockType.MAVB_3, 200, 50 - ROUNDING);
    offer(BlockType.MAVB_2A, 220, 50 + ROUNDING);
    offer(BlockType.MAVB_2A, 240, 50);
    offer(BlockType.MAVB_3, 260, 49.999);

    assertThat(incumbents.ranking(1))
        .extracting(CandidatePattern::cycleLengthMillis)
        .containsExactly(260, 220, 240, 200);
  }

  private BlockType holderAfter(BlockType type, double squaredError) {
    offer(type, 300, squaredError);
    return incumbents.ranking(0).get(0).type();
  }

  private void offer(BlockType type, int cycleMillis, double squaredError) {
    incumbents.offer(
        new CandidatePattern(
            new ConductionGraph(type, SPACE), cycleMillis, List.of(), squaredError));
  }
}
