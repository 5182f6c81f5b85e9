package io.github.heatecg.models;

import static io.github.heatecg.models.ConductionModels.inSeries;
import static io.github.heatecg.models.ConductionModels.linear;
import static io.github.heatecg.models.ConductionModels.mobitz;
import static io.github.heatecg.models.ConductionModels.squareRoot;
import static io.github.heatecg.models.ConductionModels.wenckebach;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.api.Ladder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicalModelsTest {
  private static final double CYCLE_LENGTH = 200;

  /**
   * The identities of Kehrle 2018, 2.4. Each level is "delay increment", with the ratio it gives.
   */
  @ParameterizedTest(name = "{0}:1 is {1}")
  @CsvSource({
    "3, 3:2 2:1,         190 20; 300 0",
    "4, 2:1 2:1,         250 0; 500 0",
    "5, 5:4 2:1 2:1,     175 10; 300 0; 700 0",
    "6, 3:2 2:1 2:1,     190 20; 300 0; 700 0",
    "6, 2:1 3:2 2:1,     250 0; 390 20; 600 0",
    "7, 7:6 3:2 2:1 2:1, 195.5 1; 100 110; 420 0; 900 0",
    "7, 7:6 2:1 3:2 2:1, 195.5 1; 300 0; 350 100; 700 0",
    "8, 2:1 2:1 2:1,     250 0; 500 0; 900 0"
  })
  void advancedBlockIsSimpleBlockOnSeveralLevels(int ratio, String ratios, String settings) {
    ConductionModel[] levels =
        Arrays.stream(settings.split("; ", -1))
            .map(level -> level.split(" ", -1))
            .map(level -> linear(Double.parseDouble(level[0]), Double.parseDouble(level[1])))
            .toArray(ConductionModel[]::new);
    int atrialBeats = 12 * ratio;
    Ladder ladder =
        Pacing.ladder(
            inSeries(Arrays.copyOf(levels, Math.min(3, levels.length))), CYCLE_LENGTH, atrialBeats);
    if (levels.length == 4) {
      // Only 7:1 takes a fourth level, which a series does not offer.
      ladder =
          ladder.plusLevel(levels[3].conduct(ladder.ventricularTimesMillis()).exitTimesMillis(0));
    }
    String[] levelRatios = ratios.split(" ", -1);
    for (int level = 0; level < levels.length; level++) {
      int inputs = Character.digit(levelRatios[level].charAt(0), 10);
      double[] exits = ladder.exitTimesMillis(level);
      for (int input = 0; input < exits.length; input++) {
        assertThat(Double.isNaN(exits[input]))
            .as("level %d blocks input %d", level + 1, input)
            .isEqualTo(input % inputs == inputs - 1);
      }
    }
    assertThat(Pacing.differences(ladder.ventricularTimesMillis()))
        .hasSize(11)
        .containsOnly(ratio * CYCLE_LENGTH);
  }

  /** The four criteria of Kehrle 2018, 2.2.1, for cycles of 4:3, 5:4 and 6:5. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void squareRootModelIsTypicalWenckebach(int conducted) {
    ConductionModel model = squareRoot(120, 80 / Math.sqrt(conducted - 1.1));
    assertThat(Pacing.pattern(model, CYCLE_LENGTH, 2 * conducted + 2))
        .isEqualTo(("x".repeat(conducted) + ".").repeat(2));
    double[] delays = Pacing.delays(model, CYCLE_LENGTH, conducted);
    double[] increments = Pacing.differences(delays);
    double[] rr = Pacing.intervals(model, CYCLE_LENGTH, conducted + 2).intervalsMillis();

    assertThat(Arrays.stream(increments)).as("the delay lengthens").allMatch(step -> step > 0);
    assertThat(Arrays.stream(Pacing.differences(Arrays.copyOf(rr, conducted - 1))))
        .as("RR intervals shorten")
        .allMatch(step -> step < 0);
    assertThat(Arrays.stream(increments).skip(1))
        .as("the first increment is the largest")
        .allMatch(step -> step < increments[0]);
    assertThat(rr[conducted - 1])
        .as("the pause is two cycles less all increments")
        .isCloseTo(2 * CYCLE_LENGTH - Arrays.stream(increments).sum(), within(1e-9));
  }

  @Test
  void linearModelIsAtypicalWithEqualIntervals() {
    assertThat(Pacing.intervals(linear(120, 30), CYCLE_LENGTH, 7).intervalsMillis())
        .containsExactly(230, 230, 230, 310, 230);
  }

  @Test
  void aBeatThatArrivesAsTheLastOneLeavesIsBlocked() {
    assertThat(Pacing.pattern(linear(200, 0), CYCLE_LENGTH, 4)).isEqualTo("x.x.");
    assertThat(Pacing.pattern(linear(199, 0), CYCLE_LENGTH, 4)).isEqualTo("xxxx");
    assertThat(Pacing.pattern(linear(450, 0), CYCLE_LENGTH, 6)).isEqualTo("x..x..");
  }

  @Test
  void mobitzOverWenckebachIsTwoToOneThenFourToThree() {
    assertThat(
            Pacing.intervals(inSeries(mobitz(50, 250), wenckebach(50, 40, 130)), 240, 11)
                .intervalsMillis())
        .containsExactly(520, 520, 880, 520);
  }

  @Test
  void wenckebachLetsNoBeatOvertake() {
    assertThat(Pacing.pattern(wenckebach(50, 450, 500), CYCLE_LENGTH, 5)).isEqualTo("xx..x");
  }

  @Test
  void aSeriesNamesParametersByLevel() {
    ConductionModel series = inSeries(linear(100, 10), mobitz(50, 300));
    assertThat(series.withParameter("level2.delayMillis", 60))
        .hasToString(
            "linear+mobitz level1.delayMillis=100 level1.incrementMillis=10"
                + " level2.delayMillis=60 level2.refractoryMillis=300");
    assertThatThrownBy(() -> series.withParameter("delayMillis", 1))
        .hasMessageContaining("choose level1.delayMillis");
    assertThatThrownBy(() -> inSeries(series, series)).hasMessageContaining("not 4");
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> linear(-1, 0))
        .hasMessage("delayMillis must be from 0 to 10000, not -1");
    assertThatThrownBy(() -> linear(1, 0).conduct(new double[] {0, 200, 200}))
        .hasMessage("atrial beat 3 is not after the one before");
  }
}
