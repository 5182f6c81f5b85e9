package io.github.heatecg.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.TimeSpan;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeatEditsTest {
  private static final List<TimeSpan> GAPS = List.of(new TimeSpan(3000, 4000));
  private static final Recording FOUND =
      Recording.of(
          Beats.ofTimesMillis(0, 600, 1200.00049, 1800)
              .withVentricularBeats(1, 2)
              .withGaps(GAPS)
              .withTimingUncertaintyMillis(4));

  @Test
  void keepsWhatIsKnownOfTheBeatsThatWereLeftAlone() {
    Recording edited = BeatEdits.apply(FOUND, "0 300 650 1200 1800");

    Beats beats = edited.beats().orElseThrow();
    assertThat(beats.timesMillis()).containsExactly(0, 300, 650, 1200, 1800);
    assertThat(IntStream.range(0, beats.size()).filter(beats::isVentricular)).containsExactly(3);
    assertThat(beats.gaps()).isEqualTo(GAPS);
    assertThat(beats.timingUncertaintyMillis()).isEqualTo(4);
    assertThat(edited.warnings())
        .singleElement()
        .asString()
        .endsWith("1 added, 1 moved, 0 deleted.");
  }

  @Test
  void theSameBeatsAreNoEdit() {
    assertThat(BeatEdits.apply(FOUND, "0 600\r\n1200 1800")).isSameAs(FOUND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 600 x", "0 600 500", "0 600 NaN", "0 600 1e999"})
  void namesTheBeatThatIsWrong(String times) {
    assertThatThrownBy(() -> BeatEdits.apply(FOUND, times))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("beat 3");
  }
}
