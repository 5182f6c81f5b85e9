package io.github.heatecg.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Objective;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import io.github.heatecg.api.Verdict;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LeastSquaresTest {
  private static final LeastSquares METHOD = LeastSquares.withDefaults();
  private static final FlutterSimulator FLUTTER =
      FlutterSimulator.of(BlockType.MAVB_2A).withCycleLengthMillis(232).withSeed(3);
  private static final RrSequence CHAOS =
      RrSequence.ofMillis(new Random(1).doubles(22, 400, 900).toArray());

  @ParameterizedTest
  @EnumSource(Objective.class)
  void tellsFlutterFromChaos(Objective objective) {
    Analysis flutter =
        METHOD.withObjective(objective).analyze(FLUTTER.withJitterMillis(3).intervals(22));
    Analysis chaos = METHOD.withObjective(objective).analyze(CHAOS);

    assertThat(flutter.verdict()).isEqualTo(Verdict.ATRIAL_FLUTTER);
    assertThat(flutter.fit().orElseThrow().cycleLengthMillis()).isEqualTo(232);
    assertThat(flutter.flutterProbability()).isGreaterThan(0.5);
    assertThat(chaos.verdict()).isEqualTo(Verdict.ATRIAL_FIBRILLATION);
    assertThat(chaos.flutterProbability()).isLessThan(0.5);
    assertThat(chaos.score()).isEqualTo(-objective.errorMillis(chaos.fit().orElseThrow()));
  }

  @Test
  void recoversANoiselessLadderOnTheStripsOwnTimeAxis() {
    Fit truth = FLUTTER.simulate(22);
    double dayMillis = 86_400_000;
    double[] later =
        Arrays.stream(truth.intervals().beatTimesMillis()).map(t -> t + dayMillis).toArray();

    Fit fit = METHOD.fit(RrSequence.ofBeatTimesMillis(later)).orElseThrow();

    assertThat(fit.blockType()).contains(BlockType.MAVB_2A);
    assertThat(fit.rmseMillis()).isLessThan(1e-6);
    assertThat(fit.levels().get(1).totalIncrementMillis()).isCloseTo(0.3 * 464, within(1e-6));
    assertThat(fit.ladder().atrialTimesMillis()[0]).isCloseTo(dayMillis, within(1e-6));
  }

  @Test
  void fourTimes240RivalsThreeTimes320() {
    Analysis analysis = METHOD.analyze(even(960));
    Fit fit = analysis.fit().orElseThrow();

    assertThat(fit.cycleLengthMillis()).isEqualTo(240);
    assertThat(fit.blockType()).contains(BlockType.MAVB_2A);
    assertThat(fit.rivals()).anyMatch(r -> r.cycleLengthMillis() == 320 && r.rmseMillis() < 0.001);
    assertThat(analysis.findings()).contains(Finding.FIXED_RATIO_AMBIGUITY);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void tiesGoToFewerLevels(Objective objective) {
    // 2 x 300 on one level, or 3 x 200 on two.
    Fit fit = METHOD.withObjective(objective).fit(even(600)).orElseThrow();

    assertThat(fit.blockType()).contains(BlockType.MAVB_1);
    assertThat(fit.cycleLengthMillis()).isEqualTo(300);
    assertThat(fit.rivals()).anyMatch(r -> r.cycleLengthMillis() == 200 && r.rmseMillis() < 0.001);
  }

  /**
   * The last of 11 beats at 2 x 300 is 88 ms late. That steepens their regression line by 88 * 5 /
   * 110 ms a beat, to 2 x 302, and the RMSE grows alike on both sides of it.
   */
  @ParameterizedTest
  @CsvSource({"RMSE, 302, 296 308 290 314", "MAE, 300, 306 294 312"})
  void eachObjectiveHasItsOwnBestAndRivalsMoreThan5MillisApart(
      Objective objective, double best, String rivals) {
    SearchSpace twoToOne =
        SearchSpace.withDefaults()
            .withBlockTypes(BlockType.MAVB_1)
            .withMaxConductedPerCycle(1)
            .withCycleLengthMillis(290, 314)
            .withLongestIntervalAllowanceMillis(1000, 1)
            .withMaxRmseMillis(1000);
    RrSequence strip = RrSequence.ofMillis(600, 600, 600, 600, 600, 600, 600, 600, 600, 688);

    Fit fit =
        METHOD
            .withSearchSpace(twoToOne)
            .withObjective(objective)
            .withRivalMarginMillis(100)
            .fit(strip)
            .orElseThrow();

    assertThat(fit.cycleLengthMillis()).isEqualTo(best);
    assertThat(fit.rivals())
        .extracting(rival -> String.valueOf((int) rival.cycleLengthMillis()))
        .containsExactly(rivals.split(" ", -1));
  }

  @Test
  void meanAbsoluteErrorIgnoresOneMistimedBeat() {
    double[] times = FLUTTER.intervals(22).beatTimesMillis();
    times[9] += 23;

    Fit fit =
        METHOD.withObjective(Objective.MAE).fit(RrSequence.ofBeatTimesMillis(times)).orElseThrow();

    assertThat(fit.residualsMillis()[9]).isCloseTo(23, within(1e-6));
    assertThat(Objective.MAE.errorMillis(fit)).isCloseTo(1, within(1e-6));
    assertThat(Objective.NMSE.errorMillis(fit))
        .isCloseTo(23 / (times[22] - times[0]), within(1e-9));
  }

  @Test
  void usesTheFirst22IntervalsUnlessTold() {
    RrSequence strip = FLUTTER.withJitterMillis(4).intervals(70);

    assertThat(METHOD.analyze(strip).intervals()).isEqualTo(strip.first(22));
    assertThat(METHOD.analyze(strip).warnings()).anyMatch(w -> w.contains("first 22 of 70"));
    Fit longest = METHOD.withMaxIntervals(64).fit(strip).orElseThrow();
    assertThat(longest.residualsMillis()).hasSize(65);
    assertThat(longest.cycleLengthMillis()).isEqualTo(232);
  }

  @Test
  void needsSixRWaves() {
    assertThat(METHOD.analyze(CHAOS.first(5)).findings()).contains(Finding.FEW_INTERVALS);
    assertThatThrownBy(() -> METHOD.analyze(CHAOS.first(4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 6 R waves");
  }

  @Test
  void hasNoFitAboveTheCeiling() {
    double least = METHOD.fit(CHAOS).orElseThrow().rmseMillis();
    SearchSpace space = SearchSpace.withDefaults();
    Analysis analysis =
        METHOD.withSearchSpace(space.withMaxRmseMillis(least - 0.01)).analyze(CHAOS);

    assertThat(analysis.fit()).isEmpty();
    assertThat(analysis.verdict()).isEqualTo(Verdict.ATRIAL_FIBRILLATION);
    assertThat(METHOD.withSearchSpace(space.withMaxRmseMillis(least + 0.01)).fit(CHAOS))
        .isPresent();
  }

  @Test
  void makesNoClaimWhereNoCycleLengthIsPossible() {
    Analysis analysis = METHOD.analyze(even(5000));

    assertThat(analysis.fit()).isEmpty();
    assertThat(analysis.verdict()).isEqualTo(Verdict.INDETERMINATE);
    assertThat(analysis.reason()).contains("longest interval");
  }

  @Test
  void searchesTheWidestSpace() {
    SearchSpace widest =
        SearchSpace.withDefaults()
            .withCycleLengthMillis(100, 1000)
            .withMaxConductedPerCycle(12)
            .withMaxRatioChange(12)
            .withLongestIntervalAllowanceMillis(1000, 0)
            .withMaxRmseMillis(1000);
    RrSequence strip = CHAOS.first(8);

    Fit fit = METHOD.withSearchSpace(widest).fit(strip).orElseThrow();

    assertThat(fit.isProvedOptimal()).isTrue();
    assertThat(fit.rmseMillis()).isLessThan(METHOD.fit(strip).orElseThrow().rmseMillis());
  }

  @Test
  void namesABadSetting() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> METHOD.withRivalMarginMillis(Double.NaN))
        .withMessage("rivalMarginMillis must be from 0 to 100, not NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> METHOD.withWorkLimit(0))
        .withMessageContaining("workLimit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> METHOD.withMaxIntervals(65))
        .withMessage("maxIntervals must be from 5 to 64, not 65");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SearchSpace.withDefaults().withCycleLengthMillis(300, 200))
        .withMessage("maxCycleLengthMillis must be from 300 to 1000, not 200");
  }

  private static RrSequence even(double millis) {
    double[] intervals = new double[22];
    Arrays.fill(intervals, millis);
    return RrSequence.ofMillis(intervals);
  }
}
