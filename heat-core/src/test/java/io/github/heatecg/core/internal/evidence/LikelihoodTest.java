package io.github.heatecg.core.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.RrSequence;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Ratios of likelihoods mean something only if each is a true density, whose integral is 1. */
class LikelihoodTest {
  private static final Parameters PARAMETERS = Parameters.fitted();
  private static final CyclePrior PRIOR = CyclePrior.of(170, 400, PARAMETERS);
  private static final double[] PAST = {520, 480, 790, 515};

  @Test
  void fibrillationIsADensity() {
    assertThat(massOfNextInterval(new FibrillationModel(PARAMETERS)::logLikelihood))
        .isCloseTo(1, within(0.005));
  }

  @Test
  void repetitionIsADensity() {
    FibrillationModel base = new FibrillationModel(PARAMETERS);

    assertThat(
            massOfNextInterval(
                w -> base.logLikelihood(w) + RepetitionModel.logRatio(w, base.densities(w))))
        .isCloseTo(1, within(0.005));
  }

  @Test
  void breathingIsADensity() {
    assertThat(massOfNextInterval(BreathingModel::logLikelihood)).isCloseTo(1, within(0.005));
  }

  @Test
  void sinusRhythmIsNearlyADensity() {
    SinusModel model = new SinusModel(PARAMETERS);

    // The soft edge of prematurity cuts some mass off.
    assertThat(massOfNextInterval(window -> model.read(window).logLikelihood()))
        .isBetween(0.9, 1.02);
  }

  @ParameterizedTest
  @EnumSource(BlockType.class)
  void eachBlockTypeIsADensity(BlockType type) {
    assertThat(massOfNextInterval(Conduction.ofBlockType(type, PARAMETERS))).isBetween(0.85, 1.02);
  }

  @Test
  void theOneLevelFamiliesAreDensities() {
    assertThat(massOfNextInterval(Conduction.ofFixedRatio())).isBetween(0.85, 1.02);
    assertThat(massOfNextInterval(Conduction.ofRatioDependentDelay(PARAMETERS)))
        .isBetween(0.85, 1.02);
    // Its Jacobian takes the delay as known, so the recovery curve is only roughly one.
    assertThat(massOfNextInterval(Conduction.ofRecoveryCurve(PARAMETERS))).isBetween(0.85, 1.2);
  }

  @ParameterizedTest
  @CsvSource({
    "MAVB_1, 21, 1, 2",
    "MAVB_2A, 21, 2, 4",
    "MAVB_2B, 21, 2, 4",
    "MAVB_2C, 3, 1, 4",
    "MAVB_3, 3, 1, 8"
  })
  void chainsSpanTheRatiosOfTheirLevels(
      BlockType type, int states, int fewestCycles, int mostCycles) {
    Chain chain = BlockChains.of(type, PARAMETERS);
    var cycles =
        IntStream.range(0, chain.stateCount())
            .flatMap(
                state -> Arrays.stream(chain.stepsFrom(state)).mapToInt(Chain.Step::atrialCycles))
            .summaryStatistics();

    assertThat(chain.stateCount()).isEqualTo(states);
    assertThat(cycles.getMin()).isEqualTo(fewestCycles);
    assertThat(cycles.getMax()).isEqualTo(mostCycles);
  }

  /** The beam drops the lightest hypotheses, and with them a little mass. */
  private static double massOfNextInterval(Conduction conduction) {
    var jitter = Jitter.kinds(PARAMETERS);

    return massOfNextInterval(
        window -> new ForwardFilter(window, PRIOR, jitter).logLikelihood(conduction));
  }

  private static double massOfNextInterval(ToDoubleFunction<Window> logLikelihood) {
    double past = logLikelihood.applyAsDouble(new Window(RrSequence.ofMillis(PAST)));
    double[] intervals = Arrays.copyOf(PAST, PAST.length + 1);
    double mass = 0;
    for (double next = 100; next < 10_000; next *= 1.004) {
      intervals[PAST.length] = next;
      double joint = logLikelihood.applyAsDouble(new Window(RrSequence.ofMillis(intervals)));
      mass += Math.exp(joint - past) * next * Math.log(1.004);
    }
    return mass;
  }
}
