package io.github.heatecg.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Objective;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class LeastSquaresPropertiesTest {
  private static final double ROUNDING_MILLIS = 1e-3;
  private static final LeastSquares METHOD = LeastSquares.withDefaults();

  @Property(tries = 10, seed = "1")
  void equalsBruteForceOverAllCycleLengths(
      @ForAll @IntRange(min = 300, max = 1100) int meanMillis,
      @ForAll @IntRange(max = 40) int spreadPercent,
      @ForAll long seed) {
    SearchSpace upToTwoLevels =
        SearchSpace.withDefaults()
            .withBlockTypes(
                BlockType.MAVB_1, BlockType.MAVB_2A, BlockType.MAVB_2B, BlockType.MAVB_2C);
    assertEqualsBruteForce(strip(5, meanMillis, spreadPercent, seed), upToTwoLevels);
  }

  /** Three levels have so many patterns that brute force can afford only a few cycle lengths. */
  @Property(tries = 8, seed = "6")
  void equalsBruteForceWithThreeLevels(
      @ForAll @IntRange(min = 188, max = 240) int cycleLength,
      @ForAll @IntRange(min = 1000, max = 1200) int meanMillis,
      @ForAll @IntRange(max = 40) int spreadPercent,
      @ForAll long seed) {
    assertEqualsBruteForce(
        strip(5, meanMillis, spreadPercent, seed),
        SearchSpace.withDefaults().withCycleLengthMillis(cycleLength, cycleLength + 2));
  }

  /** From 12 R waves on, suffix bounds are used; on nearly even strips, dominance prunes most. */
  @Property(tries = 12, seed = "2")
  void equalsBruteForceWhereEveryBoundIsAtWork(
      @ForAll @IntRange(min = 200, max = 330) int cycleLength,
      @ForAll @IntRange(min = 1, max = 10) int spreadPercent,
      @ForAll long seed) {
    SearchSpace space =
        SearchSpace.withDefaults()
            .withBlockTypes(BlockType.MAVB_1, BlockType.MAVB_2A, BlockType.MAVB_2B)
            .withMaxConductedPerCycle(3)
            .withMaxRatioChange(1)
            .withCycleLengthMillis(cycleLength - 3, cycleLength + 3);
    assertEqualsBruteForce(strip(11, 3 * cycleLength, spreadPercent, seed), space);
  }

  @Property(tries = 12, seed = "7")
  void equalsBruteForceWithAnotherLimitOnRatioChanges(
      @ForAll @IntRange(max = 1) int maxRatioChange, @ForAll long seed) {
    SearchSpace space =
        SearchSpace.withDefaults()
            .withBlockTypes(BlockType.MAVB_1)
            .withMaxRatioChange(maxRatioChange);
    assertEqualsBruteForce(strip(6, 450, 30, seed), space);
  }

  @Property(tries = 200, seed = "3", maxDiscardRatio = 10)
  void isNeverWorseThanThePlantedTruth(
      @ForAll BlockType type,
      @ForAll @IntRange(min = 188, max = 400) int cycleLength,
      @ForAll @IntRange(max = 188) int incrementMillis,
      @ForAll @IntRange(max = 25) int jitterMillis,
      @ForAll @IntRange(min = 5, max = 22) int intervals,
      @ForAll long seed) {
    Fit truth =
        FlutterSimulator.of(type)
            .withCycleLengthMillis(cycleLength)
            .withTotalIncrementMillis(incrementMillis)
            .withJitterMillis(jitterMillis)
            .withSeed(seed)
            .simulate(intervals);
    SearchSpace space = SearchSpace.withDefaults();
    Assume.that(cycleLength >= space.minCycleLengthMillis(type, truth.intervals()));
    Assume.that(cycleLength <= space.maxCycleLengthMillis(type, truth.intervals()));

    Fit fit = METHOD.fit(truth.intervals()).orElseThrow();

    assertThat(fit.isProvedOptimal()).isTrue();
    assertThat(fit.rmseMillis()).isLessThanOrEqualTo(truth.rmseMillis() + ROUNDING_MILLIS);
  }

  @Property(tries = 150, seed = "4")
  void replayingTheLevelsGivesTheLadder(
      @ForAll Objective objective,
      @ForAll @IntRange(min = 300, max = 1300) int meanMillis,
      @ForAll @IntRange(max = 40) int spreadPercent,
      @ForAll long seed) {
    RrSequence strip = strip(12, meanMillis, spreadPercent, seed);
    Fit fit = METHOD.withObjective(objective).fit(strip).orElseThrow();
    FlutterSimulator replay =
        FlutterSimulator.of(fit.levels()).withCycleLengthMillis(fit.cycleLengthMillis());

    assertThat(replay.conduct(fit.ladder().atrialTimesMillis())).isEqualTo(fit.ladder());
    assertThat(replay.intervals(strip.size()).intervalsMillis())
        .containsExactly(
            RrSequence.ofBeatTimesMillis(fit.ladder().ventricularTimesMillis()).intervalsMillis(),
            within(1e-6));
    assertObeysTheLevelDefinitions(fit);
  }

  @Property(tries = 60, seed = "5")
  void otherObjectivesAreNoWorseThanTheRmseOptimum(
      @ForAll Objective objective,
      @ForAll @IntRange(min = 400, max = 1000) int meanMillis,
      @ForAll long seed) {
    RrSequence strip = strip(12, meanMillis, 25, seed);
    Fit chosen = METHOD.withObjective(objective).fit(strip).orElseThrow();

    assertThat(objective.errorMillis(chosen))
        .isLessThanOrEqualTo(objective.errorMillis(METHOD.fit(strip).orElseThrow()) + 1e-8);
    assertThat(chosen.isProvedOptimal()).isEqualTo(objective == Objective.RMSE);
  }

  private static RrSequence strip(int intervals, int meanMillis, int spreadPercent, long seed) {
    double reach = meanMillis * spreadPercent / 100.0;
    return RrSequence.ofMillis(
        new Random(seed).doubles(intervals).map(u -> meanMillis + reach * (2 * u - 1)).toArray());
  }

  private static void assertEqualsBruteForce(RrSequence strip, SearchSpace space) {
    double[] rmse = BruteForceFit.rmseByCycleLength(strip, space);
    double least = Arrays.stream(rmse).min().orElseThrow();
    Optional<Fit> fit = METHOD.withSearchSpace(space).fit(strip);
    if (least > space.maxRmseMillis()) {
      assertThat(fit).isEmpty();
      return;
    }
    assertThat(fit.orElseThrow().rmseMillis()).isCloseTo(least, within(ROUNDING_MILLIS));

    // Each rival is exact, and each cycle length within the margin has one as good near it.
    List<Fit.Rival> reported = new ArrayList<>(fit.orElseThrow().rivals());
    assertThat(reported)
        .allSatisfy(
            rival ->
                assertThat(rival.rmseMillis())
                    .isCloseTo(rmse[(int) rival.cycleLengthMillis()], within(ROUNDING_MILLIS))
                    .isLessThan(least + 2 + ROUNDING_MILLIS))
        .isSortedAccordingTo(Comparator.comparingLong(r -> Math.round(r.rmseMillis() * 100)));
    reported.add(new Fit.Rival(fit.orElseThrow().cycleLengthMillis(), BlockType.MAVB_1, least));
    double close = Math.min(least + 2, space.maxRmseMillis()) - ROUNDING_MILLIS;
    for (int cycleLength : IntStream.range(0, rmse.length).filter(i -> rmse[i] < close).toArray()) {
      assertThat(reported)
          .anyMatch(
              rival ->
                  Math.abs(rival.cycleLengthMillis() - cycleLength) <= 5
                      && rival.rmseMillis() <= rmse[cycleLength] + ROUNDING_MILLIS);
    }
  }

  private static void assertObeysTheLevelDefinitions(Fit fit) {
    BlockType type = fit.blockType().orElseThrow();
    int upperLevels = type == BlockType.MAVB_2A ? 1 : 0;
    BlockLevel typeI = fit.levels().get(upperLevels);
    assertThat(fit.levels()).hasSize(type.levels());
    assertThat(typeI.delayMillis() + typeI.totalIncrementMillis())
        .isCloseTo((upperLevels + 1) * fit.cycleLengthMillis(), within(1e-9));
    int before = typeI.ratios().get(0).conducted();
    for (ConductionRatio ratio : typeI.ratios()) {
      assertThat(ratio.inputs()).isEqualTo(ratio.conducted() + 1);
      assertThat(ratio.conducted())
          .isCloseTo(before, within(2))
          .isLessThanOrEqualTo(type.compareTo(BlockType.MAVB_2C) < 0 ? 6 : 2);
      before = ratio.conducted();
    }
  }
}
