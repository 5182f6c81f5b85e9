package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.Ladder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchStretchTest {
  private static final ConductionRatio THREE_TO_TWO = new ConductionRatio(3, 2);
  private static final BlockLevel UPPER = BlockLevel.typeI(10, 0, List.of(THREE_TO_TWO));
  private static final BlockLevel LOWER = BlockLevel.twoToOne(5);

  @Test
  void aLoneBeatAddsNoCycle() {
    BlockLevel guess = BlockLevel.typeI(10, 0, List.of(BlockLevels.TWO_TO_ONE));

    List<BlockLevel> levels =
        SearchStretch.joinedLevels(
            List.of(
                new SearchStretch(List.of(guess), 0, 0),
                new SearchStretch(List.of(UPPER.withStartPosition(1)), 4, 6),
                new SearchStretch(List.of(UPPER), 10, 11)));

    assertThat(levels)
        .containsExactly(
            BlockLevel.typeI(10, 0, List.of(THREE_TO_TWO, THREE_TO_TWO)).withStartPosition(1));
  }

  /** The upper level would pass the beat at 700, but must drop it before a new cycle at 800. */
  @Test
  void betweenStretchesTheUpperLevelCarriesOnAndTheLowerBlocks() {
    Ladder newCycle = resumingWith(UPPER);
    Ladder midCycle = resumingWith(UPPER.withStartPosition(1));

    assertThat(newCycle.entryTimesMillis(1)).containsExactly(10, 110, 310, 410, 610, 810);
    assertThat(midCycle.entryTimesMillis(1)).containsExactly(10, 110, 310, 410, 610, 710, 810);
    assertThat(newCycle.ventricularTimesMillis()).containsExactly(15, 315, 815);
    assertThat(midCycle.ventricularTimesMillis()).containsExactly(15, 315, 815);
  }

  private static Ladder resumingWith(BlockLevel upper) {
    return SearchStretch.joinedLadder(
        List.of(
            new SearchStretch(List.of(UPPER, LOWER), 0, 3),
            new SearchStretch(List.of(upper, LOWER), 8, 8)),
        IntStream.rangeClosed(0, 8).mapToDouble(beat -> 100 * beat).toArray());
  }
}
