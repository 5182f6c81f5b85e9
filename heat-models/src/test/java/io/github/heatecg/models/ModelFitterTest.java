package io.github.heatecg.models;

import static io.github.heatecg.models.ConductionModels.inSeries;
import static io.github.heatecg.models.ConductionModels.linear;
import static io.github.heatecg.models.ConductionModels.shrier;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Fit;
import io.github.heatecg.api.RrSequence;
import org.junit.jupiter.api.Test;

class ModelFitterTest {
  private final RrSequence alternating = Pacing.intervals(shrier(), 189, 60).slice(7, 23);
  private final ModelFitter recoveryCurve =
      ModelFitter.of(shrier())
          .withRange("refractoryMillis", 0, 200)
          .withRange("recoveryMillis", 50, 400)
          .withRange("recoveryTauMillis", 30, 300);

  /** The rhythm of Kehrle 2018, figure 5.4a, starting in the middle of a cycle. */
  @Test
  void findsFiveToFourOverTwoToOne() {
    RrSequence strip =
        Pacing.intervals(inSeries(linear(150, 40), linear(380, 0)), 256, 80).slice(3, 19);
    ModelFitter.Result result =
        ModelFitter.of(inSeries(linear(100, 0), linear(100, 0)))
            .withCycleLengthMillis(220, 300)
            .withRange("level1.delayMillis", 50, 300)
            .withRange("level1.incrementMillis", 0, 100)
            .withRange("level2.delayMillis", 50, 600)
            .fit(strip)
            .orElseThrow();
    assertThat(result.fit().cycleLengthMillis()).isCloseTo(256, within(0.1));
    assertThat(result.fit().rmseMillis()).isLessThan(0.1);
    assertThat(result.fit().ladder().levelCount()).isEqualTo(2);
    assertThat(result.model().parameters().get("level1.incrementMillis"))
        .isCloseTo(40, within(0.5));
  }

  @Test
  void onlyARecoveryCurveExplainsAlternation() {
    Fit fit = recoveryCurve.withCycleLengthMillis(150, 250).fit(alternating).orElseThrow().fit();
    assertThat(fit.cycleLengthMillis()).isCloseTo(189, within(0.1));
    assertThat(fit.rmseMillis()).isLessThan(1);
    ModelFitter classical =
        ModelFitter.of(linear(100, 0))
            .withCycleLengthMillis(150, 250)
            .withRange("delayMillis", 0, 400)
            .withRange("incrementMillis", 0, 200);
    assertThat(classical.fit(alternating).orElseThrow().fit().rmseMillis()).isGreaterThan(5);
  }

  @Test
  void repeatsExactly() {
    ModelFitter quick = recoveryCurve.withTrials(1000);
    assertThat(quick.fit(alternating).orElseThrow().fit().ladder())
        .isEqualTo(quick.fit(alternating).orElseThrow().fit().ladder());
  }

  @Test
  void aModelThatHardlyConductsHasNoFit() {
    assertThat(ModelFitter.of(linear(9000, 0)).withTrials(1000).fit(alternating)).isEmpty();
  }

  @Test
  void badRangesAreRefusedAtOnce() {
    assertThatThrownBy(() -> recoveryCurve.withRange("tau", 1, 2)).hasMessageContaining("'tau'");
    assertThatThrownBy(() -> recoveryCurve.withRange("delayMillis", 2, 1))
        .hasMessageContaining("delayMillis");
  }
}
