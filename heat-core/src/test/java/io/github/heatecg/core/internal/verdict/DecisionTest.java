package io.github.heatecg.core.internal.verdict;

import static io.github.heatecg.api.Rhythm.ATRIAL_FIBRILLATION;
import static io.github.heatecg.api.Rhythm.ATRIAL_FLUTTER;
import static io.github.heatecg.api.Rhythm.AV_BLOCK;
import static io.github.heatecg.api.Rhythm.OTHER_TACHYCARDIA;
import static io.github.heatecg.api.Rhythm.SINUS_RHYTHM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Rhythm;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionTest {
  private static final Map<String, Basis> BASES =
      Map.of(
          "waves", new Basis(true, false, false, 12, 80),
          "fast waves", new Basis(true, false, true, 24, 150),
          "pulse", new Basis(false, false, false, 8, 80),
          "short pulse", new Basis(false, false, false, 7, 80),
          "even pulse", new Basis(false, false, true, 7, 75),
          "fast pulse", new Basis(false, false, true, 22, 150),
          "measured", new Basis(false, true, true, 22, 150));

  /** The percentages are of flutter, fibrillation, sinus, premature, SVT, block, other, noise. */
  private static Decision decide(String basis, String percentages) {
    String[] each = percentages.split(" ", -1);
    return Decision.of(
        Probabilities.proportionalTo(rhythm -> Double.parseDouble(each[Likelihoods.index(rhythm)])),
        BASES.get(basis));
  }

  @ParameterizedTest
  @CsvSource({
    "waves, 62 38 0 0 0 0 0 0, ATRIAL_FLUTTER",
    "waves, 60 40 0 0 0 0 0 0, UNDETERMINED",
    "waves, 49 51 0 0 0 0 0 0, ATRIAL_FIBRILLATION",
    "waves, 67 0 33 0 0 0 0 0, ATRIAL_FLUTTER",
    "waves, 66 0 34 0 0 0 0 0, UNDETERMINED",
    "waves, 0 71 0 0 0 0 0 29, ATRIAL_FIBRILLATION",
    "waves, 0 69 0 0 0 0 0 31, UNDETERMINED",
    "waves, 69 0 0 0 0 0 0 31, UNDETERMINED",
    "waves, 0 0 69 0 0 0 0 31, SINUS_RHYTHM",
    "waves, 11 40 0 30 0 19 0 0, ATRIAL_FIBRILLATION",
    "waves, 11 40 0 49 0 0 0 0, UNDETERMINED",
    "waves, 9 40 0 51 0 0 0 0, PREMATURE_BEATS",
    "waves, 0 0 30 25 0 45 0 0, SINUS_RHYTHM",
    "waves, 0 0 25 30 0 45 0 0, PREMATURE_BEATS",
    "waves, 0 0 40 0 0 0 0 60, UNREADABLE",
    "waves, 0 0 30 0 0 45 25 0, UNDETERMINED",
    "fast waves, 24 0 0 0 76 0 0 0, OTHER_TACHYCARDIA",
    "fast waves, 26 0 0 0 74 0 0 0, EVEN_TACHYCARDIA",
    "fast waves, 40 0 0 0 30 0 30 0, UNDETERMINED",
    "fast waves, 0 0 90 0 10 0 0 0, SINUS_RHYTHM",
    "pulse, 54 0 46 0 0 0 0 0, ATRIAL_FLUTTER",
    "pulse, 45 8 0 47 0 0 0 0, UNDETERMINED",
    "pulse, 62 38 0 0 0 0 0 0, ATRIAL_FLUTTER",
    "pulse, 60 40 0 0 0 0 0 0, UNDETERMINED",
    "pulse, 29 71 0 0 0 0 0 0, UNDETERMINED",
    "pulse, 28 72 0 0 0 0 0 0, ATRIAL_FIBRILLATION",
    "pulse, 0 0 0 0 99 0 1 0, UNDETERMINED",
    "short pulse, 1 99 0 0 0 0 0 0, UNDETERMINED",
    "short pulse, 99 1 0 0 0 0 0 0, UNDETERMINED",
    "short pulse, 0 0 1 99 0 0 0 0, UNDETERMINED",
    "even pulse, 1 0 99 0 0 0 0 0, SINUS_RHYTHM",
    "even pulse, 99 0 1 0 0 0 0 0, UNDETERMINED",
    "even pulse, 0 99 1 0 0 0 0 0, UNDETERMINED",
    "fast pulse, 99 0 1 0 0 0 0 0, EVEN_TACHYCARDIA",
    "fast pulse, 1 0 99 0 0 0 0 0, EVEN_TACHYCARDIA",
    "fast pulse, 1 99 0 0 0 0 0 0, EVEN_TACHYCARDIA",
    "measured, 99 0 1 0 0 0 0 0, ATRIAL_FLUTTER"
  })
  void namesWhatIsProbableEnoughAndCanBeShown(String basis, String percentages, Rhythm expected) {
    assertThat(decide(basis, percentages).rhythm()).isEqualTo(expected);
  }

  @Test
  void theTwoKindsOfSinusRhythmCountTogether() {
    Decision decision = decide("waves", "0 10 50 40 0 0 0 0");

    assertThat(decision.probability()).isCloseTo(0.9, within(1e-9));
    assertThat(decision.remaining()).isEmpty();
  }

  @Test
  void anOpenAnswerListsWhatRemainsByProbability() {
    Decision decision = decide("waves", "9 11 35 0 0 45 0 0");

    assertThat(decision.remaining()).containsExactly(AV_BLOCK, SINUS_RHYTHM, ATRIAL_FIBRILLATION);
    assertThat(decision.probability()).isCloseTo(0.91, within(1e-9));
    assertThat(decide("short pulse", "2 98 0 0 0 0 0 0").remaining())
        .containsExactly(ATRIAL_FIBRILLATION, ATRIAL_FLUTTER);
  }

  @Test
  void anEvenTachycardiaNamesFlutterFirst() {
    Decision decision = decide("fast pulse", "5 10 80 0 5 0 0 0");

    assertThat(decision.remaining())
        .containsExactly(ATRIAL_FLUTTER, SINUS_RHYTHM, OTHER_TACHYCARDIA);
    assertThat(decision.probability()).isCloseTo(0.9, within(1e-9));
  }
}
