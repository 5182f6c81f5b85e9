package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.RrSequence;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConductedBeatsTest {
  @ParameterizedTest(name = "{0} beats, of which number {1} is ventricular")
  @CsvSource({"7, 0, true", "7, 6, true", "7, 3, true", "6, 0, false", "6, 5, false"})
  void needsSixConductedBeats(int count, int ventricular, boolean enough) {
    assertThat(conducted(even(count).withVentricularBeats(ventricular)).isPresent())
        .isEqualTo(enough);
  }

  @Test
  void needsFourIntervalsThatNoVentricularBeatInterrupts() {
    assertThat(conducted(even(8).withVentricularBeats(2, 5))).isEmpty();
    assertThat(conducted(even(9).withVentricularBeats(2, 5)).orElseThrow().unbrokenMillis())
        .containsExactly(600, 600, 600, 600);
  }

  @ParameterizedTest
  @CsvSource({"-1.1, 0", "-1, 2", "1, 2", "1.1, 0"})
  void aFlagHoldsForABeatWithinAMillisecond(double shiftMillis, int flagged) {
    Beats beats = even(9).withVentricularBeats(0, 8);
    RrSequence shifted =
        RrSequence.ofBeatTimesMillis(
            Arrays.stream(beats.timesMillis()).map(time -> time + shiftMillis).toArray());

    assertThat(ConductedBeats.of(shifted, beats).orElseThrow().ectopicTimesMillis())
        .hasSize(flagged);
  }

  private static Beats even(int count) {
    return Beats.ofTimesMillis(
        IntStream.rangeClosed(1, count).mapToDouble(beat -> 600 * beat).toArray());
  }

  private static Optional<ConductedBeats> conducted(Beats beats) {
    return ConductedBeats.of(RrSequence.ofBeatTimesMillis(beats.timesMillis()), beats);
  }
}
