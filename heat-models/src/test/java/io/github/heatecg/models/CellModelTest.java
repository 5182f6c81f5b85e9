package io.github.heatecg.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.InputException;
import io.github.heatecg.models.MembraneTrace.Cycle;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellModelTest {
  private final CellModel axon = CellModel.hodgkinHuxley();

  /** The expected values come from SciPy's LSODA at a tolerance of 1e-10. */
  @ParameterizedTest
  @CsvSource({
    "noble,          leakMillisiemens,       0.075,   6000, 564.164, 23.37, -81.58",
    "noble,          leakMillisiemens,       0,       9000, 839.507, 28.10, -84.67",
    "noble,          sodiumMillisiemens,     380,     6000, 584.685, 14.09, -81.45",
    "hodgkin-huxley, leakReversalMillivolts, -54.387, 200,  14.636,  30.43, -74.90"
  })
  void steadyRhythm(
      String model,
      String parameter,
      double value,
      double duration,
      double period,
      double peak,
      double trough) {
    Cycle cycle =
        named(model).withParameter(parameter, value).simulate(duration).lastCycle().orElseThrow();
    assertThat(cycle.periodMillis()).isCloseTo(period, within(0.001));
    assertThat(cycle.peakMillivolts()).isCloseTo(peak, within(0.006));
    assertThat(cycle.troughMillivolts()).isCloseTo(trough, within(0.006));
  }

  @ParameterizedTest
  @CsvSource({
    "noble, -48",
    "noble, -50",
    "noble, -8",
    "hodgkin-huxley, -40",
    "hodgkin-huxley, -55"
  })
  void rateFunctionsAreSmoothThroughTheirSingularities(String model, double millivolts) {
    double[] at =
        named(model).withParameter("startMillivolts", millivolts).simulate(2).voltagesMillivolts();
    double[] beside =
        named(model)
            .withParameter("startMillivolts", millivolts + 1e-9)
            .simulate(2)
            .voltagesMillivolts();
    assertThat(at).containsExactly(beside, within(1e-5)).doesNotContain(Double.NaN);
  }

  @Test
  void theAxonRestsUnlessDriven() {
    MembraneTrace trace = axon.withStimulus(Stimulus.none()).simulate(100);
    assertThat(Arrays.stream(trace.voltagesMillivolts())).allMatch(v -> Math.abs(v + 65) < 0.02);
    assertThat(trace.lastCycle()).isEmpty();
    assertThat(trace.sodiumActivation()[0]).isCloseTo(0.0529, within(1e-4));
    assertThat(trace.sodiumInactivation()[0]).isCloseTo(0.5961, within(1e-4));
    assertThat(trace.potassiumActivation()[0]).isCloseTo(0.3177, within(1e-4));
  }

  @Test
  void pulsesFireAllOrNothing() {
    assertThat(spikes(Stimulus.pulse(2, 1))).isEmpty();
    assertThat(spikes(Stimulus.pulse(1000, 0.02).withStartMillis(50)))
        .containsExactly(new double[] {50.5}, within(0.5));
    assertThat(Pacing.differences(spikes(Stimulus.pulses(20, 1, 30))))
        .containsExactly(new double[] {30, 30, 30}, within(0.05));
    assertThat(spikes(Stimulus.pulse(-10, 20))[0]).as("anode break").isBetween(20.0, 30.0);
  }

  @Test
  void samplingCoversTheDurationAndLeavesSpikesAlone() {
    MembraneTrace coarse = axon.withSamplingStepMillis(5).simulate(50);
    assertThat(coarse.timesMillis()).hasSize(11).startsWith(0, 5).endsWith(50);
    assertThat(coarse.spikeTimesMillis())
        .hasSize(4)
        .isEqualTo(axon.simulate(50).spikeTimesMillis());
    assertThat(axon.withSamplingStepMillis(0.1).simulate(0.3).voltagesMillivolts())
        .hasSize(4)
        .doesNotContain(0);
  }

  @Test
  void badSettingsAreNamed() {
    assertThatThrownBy(() -> axon.withParameter("gNa", 1))
        .hasMessageContaining("sodiumMillisiemens");
    assertThatThrownBy(() -> axon.simulate(Double.NaN)).hasMessageContaining("durationMillis");
    assertThatThrownBy(() -> axon.simulate(100_000)).hasMessageContaining("at least 0.05 ms");
    assertThatThrownBy(() -> axon.withStimulus(Stimulus.constant(-1000)).simulate(100))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too stiff");
  }

  private double[] spikes(Stimulus stimulus) {
    return axon.withStimulus(stimulus).simulate(100).spikeTimesMillis();
  }

  private CellModel named(String model) {
    return model.equals("noble") ? CellModel.noble() : axon;
  }
}
