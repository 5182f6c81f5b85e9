package io.github.heatecg.core.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Note;
import io.github.heatecg.api.Rhythm;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReasonsTest {
  @ParameterizedTest
  @CsvSource({
    "100.4, 100.4",
    "100.01, 100.1",
    "100.6, 101",
    "99.6, 100",
    "59.99, 59.9",
    "60.4, 60"
  })
  void aRateIsNeverRoundedOutOfItsClass(double perMinute, String shown) {
    Decision decision = new Decision(Rhythm.SINUS_RHYTHM, 1, List.of());

    Note reason =
        new Reasons(decision, new Basis(true, false, true, 12, perMinute))
            .reason(OptionalDouble.empty(), 0);

    assertThat(reason.text()).endsWith(" at " + shown + " beats a minute.");
    assertThat(reason.values()).containsEntry("beatsPerMinute", Double.valueOf(shown));
  }
}
