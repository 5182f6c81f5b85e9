package io.github.heatecg.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedMethodsTest {
  private static final double END = 10_000;
  private static final double FLUTTER_HERTZ = 1000 / SimulatedHeart.FLUTTER_CYCLE_MILLIS;

  /** Conduction delays vary, so the flutter waves are not in step with the beats. */
  private static final Recording FLUTTER =
      SimulatedHeart.ventricles(SimulatedHeart.beats(400, END, 870, 560, 975, 700, 1090, 610))
          .plus(SimulatedHeart.sawtooth(0.12))
          .recording(END);

  private static final Recording FIBRILLATION = SimulatedHeart.fibrillation(END, 1).recording(END);

  static List<Discriminator> methods() {
    return List.of(
        FlutterIndex.withDefaults(), PhaseAnalysis.withDefaults(), SpectralAnalysis.withDefaults());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void tellsPlainCasesApart(Discriminator method) {
    Analysis flutter = method.analyze(FLUTTER);
    Analysis fibrillation = method.analyze(FIBRILLATION);

    assertThat(flutter.verdict()).isEqualTo(Verdict.ATRIAL_FLUTTER);
    assertThat(fibrillation.verdict()).isEqualTo(Verdict.ATRIAL_FIBRILLATION);
    assertThat(flutter.score()).isGreaterThan(fibrillation.score());
    assertThat(flutter.method()).isEqualTo(method.name());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void leavesAHealthyHeartAlone(Discriminator method) {
    Recording sinus = SimulatedHeart.sinus(SimulatedHeart.beats(400, END, 830)).recording(END);

    assertThat(method.analyze(sinus).verdict()).isEqualTo(Verdict.REGULAR);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void needsAWaveform(Discriminator method) {
    assertThat(method.needsWaveform()).isTrue();
    assertThatThrownBy(() -> method.analyze(RrSequence.ofMillis(600, 700, 800, 650, 720)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(method.name() + " method needs an ECG waveform");
  }

  @Test
  void phaseFindsThePeakAndTheLoops() {
    Analysis analysis = PhaseAnalysis.withDefaults().analyze(FLUTTER);

    assertThat(analysis.measurements().get("peakDb")).isGreaterThan(6);
    assertThat(analysis.measurements().get("peakHz")).isCloseTo(FLUTTER_HERTZ, within(0.05));
    assertThat(analysis.measurements()).containsEntry("coherentPlanes", 1.0);
  }

  @Test
  void spectralFindsANarrowPeakAtTheFlutterRate() {
    Analysis analysis = SpectralAnalysis.withDefaults().analyze(FLUTTER);

    assertThat(analysis.measurements().get("peakHz")).isCloseTo(FLUTTER_HERTZ, within(0.05));
    assertThat(analysis.measurements().get("peakWidthHz")).isLessThan(0.3);
  }

  @Test
  void missingLeadsAreSaid() {
    Recording oneLead = Recording.of(Ecg.of(FLUTTER.ecg().orElseThrow().leads().get(0)));

    assertThat(FlutterIndex.withDefaults().analyze(FLUTTER).warnings()).isEmpty();
    assertThat(FlutterIndex.withDefaults().analyze(oneLead).warnings())
        .anyMatch(text -> text.contains("II and V1"));
    assertThat(PhaseAnalysis.withDefaults().analyze(oneLead).warnings())
        .anyMatch(text -> text.contains("two axes"));
  }
}
