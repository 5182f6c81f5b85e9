package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
  /** Borrows more than the pool holds, so that the last one is new whatever ran before. */
  @ParameterizedTest
  @ValueSource(ints = {33, 34, ExactSearch.MAX_INTERVALS + 1})
  void hasRoomForEveryBeatAndABoundBeyondTheLast(int beats) {
    for (int count = 0; count <= Runtime.getRuntime().availableProcessors(); count++) {
      Workspace memory = Workspace.borrow(beats);

      assertThat(memory.prefixes).hasSizeGreaterThanOrEqualTo(beats).doesNotContainNull();
      assertThat(memory.restBound.length).isGreaterThan(beats);
      assertThat(memory.leastRestBound).hasSizeGreaterThan(beats);
    }
  }
}
