package io.github.heatecg.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RhythmFigureTest {
  @Test
  void theReportNamesWhatRemainsAndTheProbableRhythms() {
    assertThat(Figures.report(Samples.evenTachycardia()).svg())
        .contains(">Even tachycardia of unknown cause<")
        .contains("It may be: Atrial flutter; Sinus rhythm;")
        .contains("Sinus rhythm 50%; Atrial flutter 30%;", "Codes: EVEN; OFF.")
        .doesNotContain("ibrillation");
  }

  @Test
  void anUnreadableRecordingIsShownWithoutFigures() {
    Analysis analysis = Samples.unreadable();

    assertThat(List.of(Figures.report(analysis), Figures.ladder(analysis).withWidthPixels(320)))
        .allSatisfy(
            figure -> {
              assertThat(figure.svg())
                  .contains("Unreadable 97%")
                  .doesNotContain("/min", "Poincaré", "NaN");
              assertThat(figure.pdf()).isNotEmpty();
            });
  }

  @ParameterizedTest
  @EnumSource
  void everyRhythmIsTheHeading(Rhythm rhythm) {
    Analysis analysis =
        Samples.flutter().toBuilder().rhythm(rhythm, Note.of("WHY", "Because."), List.of()).build();

    assertThat(Figures.report(analysis).svg()).contains(">" + analysis.rhythmLabel());
  }

  @ParameterizedTest
  @CsvSource({"1007, bradycardia, 59.6", "1000, normal rate, 60", "598, tachycardia, 100.3"})
  void theRateAgreesWithTheClassInTheHeading(double millis, String rateClass, String rate) {
    Analysis analysis =
        Analysis.builder("m", Recording.of(RrSequence.ofMillis(millis, millis, millis)))
            .rhythm(Rhythm.SINUS_RHYTHM, Note.of("WHY", "Because."), List.of())
            .score(0, 0.5)
            .build();

    assertThat(Figures.report(analysis).svg())
        .contains(">Sinus rhythm, " + rateClass + "<", "Ventricles " + rate + "/min");
  }

  @Test
  void anAlertStandsOnceOnTheReportAndOnTheLadder() {
    Analysis wide =
        Samples.evenTachycardia().toBuilder().addFinding(Finding.WIDE_COMPLEXES).build();

    assertThat(Figures.report(wide).svg())
        .containsOnlyOnce("ventricular tachycardia is not excluded")
        .contains("Lead II is off");
    assertThat(Figures.ladder(wide).svg())
        .containsOnlyOnce("ventricular tachycardia is not excluded");
  }
}
