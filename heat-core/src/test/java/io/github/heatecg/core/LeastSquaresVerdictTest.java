package io.github.heatecg.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Objective;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.internal.search.ErrorCalibration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the method says of errors that are known by hand. */
class LeastSquaresVerdictTest {
  /** Its one candidate is a beat every 600 ms. */
  private static final SearchSpace TWO_TO_ONE =
      SearchSpace.withDefaults()
          .withBlockTypes(BlockType.MAVB_1)
          .withMaxConductedPerCycle(1)
          .withCycleLengthMillis(300, 300)
          .withLongestIntervalAllowanceMillis(1000, 1)
          .withMaxRmseMillis(40);

  private static final LeastSquares METHOD =
      LeastSquares.withDefaults().withSearchSpace(TWO_TO_ONE);

  @ParameterizedTest
  @CsvSource({
    "-0.01, ATRIAL_FLUTTER, FIT_WITHIN_CUTOFF",
    "0.01, ATRIAL_FIBRILLATION, FIT_BEYOND_CUTOFF"
  })
  void theVerdictTurnsAtTheCutoff(double beyondMillis, Verdict verdict, String code) {
    double cutoff = ErrorCalibration.of(Objective.RMSE).cutoffMillis();

    Analysis analysis = METHOD.analyze(offBy(cutoff + beyondMillis, 12));

    assertThat(analysis.verdict()).isEqualTo(verdict);
    assertThat(analysis.reasonNote().code()).isEqualTo(code);
    assertThat(analysis.measurements()).contains(entry("cutoffMillis", cutoff));
  }

  /** NMSE is the square of the RMSE over the 6600 ms from the first fitted beat to the last. */
  @ParameterizedTest
  @CsvSource({
    "RMSE, 3.26, '3.3 ms, under', %.1f",
    "MAE, 29.96, '30.0 ms, not under', %.1f",
    "NMSE, 3, '0.0014 ms, under', %.4f",
    "NMSE, 33, '0.1650 ms, not under', %.4f"
  })
  void theReasonGivesTheErrorAndTheCutoff(
      Objective objective, double offMillis, String comparison, String format) {
    double cutoff = ErrorCalibration.of(objective).cutoffMillis();

    Analysis analysis = METHOD.withObjective(objective).analyze(offBy(offMillis, 12));

    assertThat(analysis.reason())
        .endsWith(
            String.format(
                Locale.ROOT,
                "%s of %s the cutoff of " + format + " ms.",
                objective,
                comparison,
                cutoff));
    assertThat(analysis.reasonNote().values())
        .containsOnly(
            entry("objective", objective.name()),
            entry("errorMillis", -analysis.score()),
            entry("cutoffMillis", cutoff));
  }

  @Test
  void theProbabilityIsLogisticInTheError() {
    // Odds of 4 that halve with every 10 ms.
    ErrorCalibration calibration = new ErrorCalibration(11, Math.log(4), -Math.log(2) / 10);

    assertThat(calibration.flutterProbability(0)).isCloseTo(0.8, within(1e-12));
    assertThat(calibration.flutterProbability(20)).isCloseTo(0.5, within(1e-12));
    assertThat(calibration.flutterProbability(40)).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void fibrillationIsDoubtfulWhileFlutterIsTheMoreProbable() {
    ErrorCalibration calibration = ErrorCalibration.of(Objective.RMSE);
    double evenOdds = -calibration.intercept() / calibration.slopePerMillis();

    assertThat(warnings(METHOD.analyze(offBy(evenOdds - 0.1, 12))))
        .containsExactly("CUTOFF_STRICT");
    assertThat(warnings(METHOD.analyze(offBy(evenOdds + 0.1, 12)))).isEmpty();
  }

  /** Intervals of 2 and 3 cycles in turn have a spread of 20%. */
  @Test
  void onlyAnEvenRhythmMayBeSinusRhythm() {
    Analysis even = METHOD.analyze(offBy(5, 12));
    Analysis uneven =
        LeastSquares.withDefaults()
            .analyze(RrSequence.ofMillis(500, 750, 500, 750, 500, 750, 500, 750));

    assertThat(even.findings()).containsExactly(Finding.FIXED_RATIO_AMBIGUITY);
    assertThat(warnings(even)).containsExactly("METHOD_BLIND_TO_EVEN_RHYTHM");
    assertThat(uneven.verdict()).isEqualTo(Verdict.ATRIAL_FLUTTER);
    assertThat(uneven.findings()).isEmpty();
    assertThat(warnings(uneven)).isEmpty();
  }

  @Test
  void thePauseAroundAVentricularBeatDoesNotMakeARhythmUneven() {
    Beats beats = Beats.of(offBy(0, 12)).withVentricularBeats(5);

    Analysis analysis = METHOD.analyze(Recording.of(beats));

    assertThat(warnings(analysis))
        .containsExactly("METHOD_BLIND_TO_EVEN_RHYTHM", "VENTRICULAR_BEATS_NOT_FITTED");
    assertThat(analysis.warningNotes().get(1).values()).containsOnly(entry("beats", 1.0));
  }

  @Test
  void withoutAFitTheScoreIsThatOfTheGreatestError() {
    RrSequence strip = offBy(50, 12);
    Recording bigeminy = Recording.of(Beats.of(strip).withVentricularBeats(1, 3, 5, 7, 9));

    assertThat(METHOD.analyze(strip).reasonNote().code()).isEqualTo("NO_FIT");
    assertThat(METHOD.analyze(strip).score()).isEqualTo(-40);
    assertThat(METHOD.analyze(bigeminy).score()).isEqualTo(-40);
    assertThat(METHOD.withObjective(Objective.NMSE).analyze(strip).score())
        .isCloseTo(-40.0 * 40 / 6500, within(1e-12));
  }

  @Test
  void warnsOfFewerThan8IntervalsAndOfMoreThanAreUsed() {
    RrSequence strip = offBy(30, 24);

    assertThat(warnings(METHOD.analyze(strip.first(7)))).containsExactly("FEW_INTERVALS");
    assertThat(warnings(METHOD.analyze(strip.first(8)))).isEmpty();
    assertThat(warnings(METHOD.analyze(strip.first(22)))).isEmpty();
    assertThat(warnings(METHOD.analyze(strip))).containsExactly("FIRST_INTERVALS_USED");
  }

  /** Returns beats 600 ms apart that are late and early in turn, which is their RMSE and MAE. */
  private static RrSequence offBy(double millis, int beats) {
    return RrSequence.ofBeatTimesMillis(
        IntStream.range(0, beats)
            .mapToDouble(beat -> 600 * beat + (beat % 2 == 0 ? millis : -millis))
            .toArray());
  }

  private static List<String> warnings(Analysis analysis) {
    return analysis.warningNotes().stream().map(Note::code).toList();
  }
}
