package io.github.heatecg.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BaselinesTest {
  @Test
  void periodicityCountsMultiplesOfTheShortestInterval() {
    RrSequence periodic = RrSequence.ofSeconds(0.6, 0.625, 0.75, 0.8, 0.9, 1.2, 1.775);
    assertThat(Periodicity.withDefaults().analyze(periodic).score()).isEqualTo(1);
    Analysis aperiodic =
        Periodicity.withDefaults().analyze(RrSequence.ofMillis(600, 626, 700, 850, 1500));
    assertThat(aperiodic.score()).isEqualTo(0.2);
    assertThat(aperiodic.verdict()).isEqualTo(Verdict.ATRIAL_FIBRILLATION);
  }

  @Test
  void poincareTellsIslandsFromAFanAtAnyLength() {
    Random random = new Random(1);
    for (int length : new int[] {20, 20_000}) {
      RrSequence islands =
          RrSequence.ofMillis(
              random
                  .ints(length, 1, 3)
                  .mapToDouble(k -> 480 * k + 5 * random.nextGaussian())
                  .toArray());
      RrSequence fan = RrSequence.ofMillis(random.doubles(length, 480, 960).toArray());
      assertThat(Poincare.withDefaults().analyze(islands).verdict())
          .isEqualTo(Verdict.ATRIAL_FLUTTER);
      assertThat(Poincare.withDefaults().analyze(fan).verdict())
          .isEqualTo(Verdict.ATRIAL_FIBRILLATION);
    }
  }

  @Test
  void poincareMeasuresTwoIslands() {
    var measurements =
        Poincare.withDefaults()
            .analyze(RrSequence.ofMillis(500, 900, 500, 900, 500))
            .measurements();
    assertThat(measurements.get("coincidentShare")).isCloseTo(2.0 / 6, within(1e-9));
    assertThat(measurements.get("sd1Millis")).isCloseTo(400 / Math.sqrt(2), within(1e-9));
    assertThat(measurements.get("sd2Millis")).isCloseTo(0, within(1e-9));
  }
}
