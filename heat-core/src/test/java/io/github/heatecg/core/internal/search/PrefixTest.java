package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefixTest {
  /**
   * Three R waves at inputs 0, 2 and 3, of which the last has the whole increment. At a period of
   * 300 the second is 20 late, and the increment takes up what it can of the third's lateness.
   */
  @ParameterizedTest(name = "the last R wave at {0}")
  @CsvSource({
    // The residuals are -10, 10 and 0.
    "1010, 100, 200, -40",
    // 0, 20 and -20.
    "880, 0, 800, 40",
    // -20, 0 and 20.
    "1240, 300, 800, -160"
  })
  void givesTheLeastErrorAndItsSlope(
      double lastMillis, double increment, double error, double slope) {
    Prefix prefix = threeWaves(lastMillis);

    assertThat(prefix.inputSum).isEqualTo(5);
    assertThat(prefix.incrementMillis(300)).isCloseTo(increment, within(1e-6));
    assertThat(prefix.squaredError(300, increment)).isCloseTo(error, within(1e-6));
    assertThat(prefix.errorSlope(300, increment)).isCloseTo(slope, within(1e-6));
  }

  private static Prefix threeWaves(double lastMillis) {
    Prefix one = new Prefix();
    Prefix two = new Prefix();
    Prefix three = new Prefix();
    one.extend(new Prefix(), new Step(0, 0, 0), 0);
    two.extend(one, new Step(2, 0, 0), 620);
    three.extend(two, new Step(1, 1, 0), lastMillis);
    return three;
  }
}
