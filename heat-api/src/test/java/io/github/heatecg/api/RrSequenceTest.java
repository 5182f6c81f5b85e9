package io.github.heatecg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RrSequenceTest {
  @Test
  void everyUnitGivesTheSameIntervals() {
    RrSequence millis = RrSequence.ofMillis(500, 750);

    assertThat(RrSequence.ofSeconds(0.5, 0.75)).isEqualTo(millis).hasSameHashCodeAs(millis);
    assertThat(RrSequence.ofBeatTimesMillis(0, 500, 1250)).isEqualTo(millis);
    assertThat(RrSequence.ofBeatTimesSeconds(0, 0.5, 1.25)).isEqualTo(millis);
    assertThat(RrSequence.ofSampleIndices(new int[] {0, 180, 450}, 360)).isEqualTo(millis);
  }

  @Test
  void aSliceKeepsItsTimesAndUncertainty() {
    RrSequence slice =
        RrSequence.ofBeatTimesMillis(1000, 1500, 2100, 2800)
            .withTimingUncertaintyMillis(3)
            .slice(1, 3);

    assertThat(slice.beatTimesMillis()).containsExactly(1500, 2100, 2800);
    assertThat(slice.timingUncertaintyMillis()).isEqualTo(3);
    assertThat(slice.meanMillis()).isEqualTo(650);
    assertThat(slice.standardDeviationMillis()).isEqualTo(50);
    assertThat(slice.beatsPerMinute()).isCloseTo(92.3077, within(1e-4));
  }

  @Test
  void noArrayIsShared() {
    double[] given = {500, 600};
    RrSequence intervals = RrSequence.ofMillis(given);
    given[0] = 1;
    intervals.intervalsMillis()[1] = 1;

    assertThat(intervals).hasToString("2 RR intervals: 500 600 ms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | is 0 ms; intervals must be positive",
        "-600 | is -600 ms; intervals must be positive",
        "NaN | is not a number",
        "0.8 | is 0.8 ms, outside 100 to 10000 ms (are these seconds?)",
        "60000 | is 60000 ms, outside 100 to 10000 ms",
        "Infinity | is Infinity ms, outside 100 to 10000 ms"
      })
  void anImpossibleIntervalIsNamed(double interval, String fault) {
    assertThatThrownBy(() -> RrSequence.ofMillis(600, interval, 600))
        .isInstanceOf(InputException.class)
        .hasMessage("RR interval 2 of 3 " + fault);
  }

  @Test
  void oneBeatMakesNoInterval() {
    assertThatThrownBy(() -> RrSequence.ofBeatTimesMillis(5)).hasMessageContaining("two beats");
  }
}
