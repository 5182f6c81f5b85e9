package io.github.heatecg.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.RrSequence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlutterSimulatorTest {
  private static final FlutterSimulator ONE_LEVEL = FlutterSimulator.of(BlockType.MAVB_1);

  @Test
  void twoToOneThenFourToThreeGivesTheIntervalsOfTheDefinition() {
    List<BlockLevel> levels =
        List.of(
            BlockLevel.twoToOne(50),
            BlockLevel.typeI(380, 120, List.of(new ConductionRatio(4, 3))));

    RrSequence strip = FlutterSimulator.of(levels).withCycleLengthMillis(250).intervals(5);

    assertThat(strip.intervalsMillis()).containsExactly(560, 560, 880, 560, 560);
  }

  @ParameterizedTest
  @EnumSource(BlockType.class)
  void aSeedFixesTheBeatsWhateverTheLength(BlockType type) {
    FlutterSimulator simulator =
        FlutterSimulator.of(type).withJitterMillis(5).withDriftMillis(0.3).withSeed(9);

    assertThat(simulator.intervals(200).first(10)).isEqualTo(simulator.intervals(10));
    assertThat(simulator.withSeed(10).intervals(10)).isNotEqualTo(simulator.intervals(10));
    assertThat(simulator.simulate(10).ladder().levelCount()).isEqualTo(type.levels());
  }

  @Test
  void jitterHasItsSizeAndLeavesThePatternAlone() {
    Fit truth = ONE_LEVEL.withJitterMillis(7).simulate(5000);

    assertThat(truth.rmseMillis()).isCloseTo(7, within(0.3));
    assertThat(truth.ladder()).isEqualTo(ONE_LEVEL.simulate(5000).ladder());
  }

  @Test
  void driftWandersWithinAFifthOfTheCycleLength() {
    RrSequence atria =
        RrSequence.ofBeatTimesMillis(
            ONE_LEVEL.withDriftMillis(5).simulate(3000).ladder().atrialTimesMillis());

    assertThat(atria.standardDeviationMillis()).isGreaterThan(10);
    for (double interval : atria.intervalsMillis()) {
      assertThat(interval).isCloseTo(240, within(48.001));
    }
  }

  @Test
  void theGreatestJitterStillGivesPossibleIntervals() {
    assertThat(ONE_LEVEL.withJitterMillis(100).intervals(5000).size()).isEqualTo(5000);
  }

  @Test
  void namesABadSetting() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ONE_LEVEL.withTotalIncrementMillis(241).intervals(5))
        .withMessage("totalIncrementMillis must be from 0 to 240, not 241");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ONE_LEVEL.intervals(0))
        .withMessageContaining("number of intervals");
    BlockLevel silent = BlockLevel.typeII(0, List.of(new ConductionRatio(1_000_000, 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FlutterSimulator.of(List.of(silent)).intervals(5))
        .withMessageContaining("block too many");
  }
}
