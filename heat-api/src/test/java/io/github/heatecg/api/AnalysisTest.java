package io.github.heatecg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final Recording STRIP = Recording.of(RrSequence.ofMillis(400, 400, 400));

  @Test
  void gapsLeaveTheLongestRunAndAWarning() {
    Beats beats =
        Beats.ofTimesMillis(0, 800, 1600, 2400, 3200, 4000, 30_000, 30_800)
            .withGaps(List.of(new TimeSpan(900, 1000)));
    Recording recording = Recording.of(beats).plusWarnings(List.of("Odd date."));

    Analysis analysis =
        Analysis.builder("m", recording).verdict(Verdict.REGULAR, "Even.").score(0, 0.5).build();

    assertThat(beats.runs()).extracting(RrSequence::size).containsExactly(1, 3, 1);
    assertThat(analysis.intervals().beatTimesMillis()).containsExactly(1600, 2400, 3200, 4000);
    assertThat(analysis.warnings()).hasSize(2).startsWith("Odd date.");
    assertThat(analysis.warnings().get(1)).contains("4 of 8 beats");
  }

  @Test
  void aBuiltAnalysisNeverChanges() {
    Analysis.Builder builder =
        Analysis.builder("m", STRIP).verdict(Verdict.REGULAR, "Even.").score(1, 0.7);
    Analysis first = builder.build();
    builder.addWarning("Later.").addFinding(Finding.P_WAVES);
    first.toBuilder().addMeasurement("index", 1);

    assertThat(first.warnings()).isEmpty();
    assertThat(first.findings()).isEmpty();
    assertThat(first.measurements()).isEmpty();
    assertThat(first.rateClass()).isEqualTo(RateClass.TACHYCARDIA);
  }

  @Test
  void anAnalysisNeedsAVerdictAndAValidScore() {
    assertThatThrownBy(() -> Analysis.builder("m", STRIP).score(0, 0.5).build())
        .hasMessageContaining("verdict");
    assertThatThrownBy(() -> Analysis.builder("m", STRIP).score(Double.NaN, 0.5))
        .hasMessageContaining("score");
    assertThatThrownBy(() -> Analysis.builder("m", STRIP).score(0, 1.5))
        .hasMessage("flutterProbability must be from 0 to 1, not 1.5");
  }

  @Test
  void aWaveformHasNoIntervalsUntilItsBeatsAreFound() {
    Recording waveform = Recording.of(Ecg.of(Lead.ofMillivolts("II", 500, new double[10])));

    assertThatThrownBy(waveform::intervals)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("BeatDetector");
  }

  @Test
  void thePosteriorIsNormalised() {
    CycleLengthPosterior posterior =
        CycleLengthPosterior.ofMillis(new double[] {200, 201, 202}, new double[] {1, 6, 1});

    assertThat(posterior.modeMillis()).isEqualTo(201);
    assertThat(posterior.probabilityBetweenMillis(201, 300)).isEqualTo(0.875);
  }
}
