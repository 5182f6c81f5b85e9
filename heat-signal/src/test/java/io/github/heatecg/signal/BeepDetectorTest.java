package io.github.heatecg.signal;

import static io.github.heatecg.signal.SimulatedWard.HERTZ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.signal.SimulatedWard.Disturbance;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BeepDetectorTest {
  private static final BeepDetector DETECTOR = BeepDetector.withDefaults();

  private static Recording detect(SimulatedWard ward) {
    return DETECTOR.detect(ward.samples(), HERTZ);
  }

  /** Returns a quiet ward whose beeps have this pitch, 80 ms long. */
  private static SimulatedWard beeping(double pitch, double... timesMillis) {
    SimulatedWard ward = new SimulatedWard(1, Set.of(), 0);
    Arrays.stream(timesMillis).forEach(time -> ward.addTone(time, 80, pitch, 1, 0));
    return ward;
  }

  @Test
  void givesOnsetsAndWarnsOfThePulse() {
    double[] times = {300, 780.5, 1500, 1740.25, 3400, 4000};

    Recording recording = detect(beeping(880, times));

    assertThat(recording.beats().orElseThrow().timesMillis()).containsExactly(times, within(4.0));
    assertThat(recording.intervals().size()).isEqualTo(5);
    assertThat(recording.description()).isEqualTo("monitor beeps at about 880 Hz");
    assertThat(recording.warnings())
        .singleElement()
        .asString()
        .contains("pulse and not the R wave");
  }

  @Test
  void passesOnMoreUncertaintyFromANoisyRecording() {
    double quiet = detect(new SimulatedWard(2, Set.of())).intervals().timingUncertaintyMillis();
    double noisy =
        detect(new SimulatedWard(2, Set.of(Disturbance.NOISE)))
            .intervals()
            .timingUncertaintyMillis();

    assertThat(quiet).isCloseTo(2, within(0.05));
    assertThat(noisy).isGreaterThan(quiet + 0.1);
  }

  @Test
  void leavesOutAnIntervalInWhichABeepMayBeHidden() {
    SimulatedWard ward = beeping(880, 300, 810, 1290, 1800, 2310, 2790, 3300, 3820, 4300);
    ward.addTone(2000, 600, 890, 30, 0);

    Recording recording = detect(ward);

    Beats beats = recording.beats().orElseThrow();
    assertThat(beats.gaps()).hasSize(1);
    assertThat(beats.runs())
        .allSatisfy(run -> assertThat(run.meanMillis()).isBetween(480.0, 520.0));
    assertThat(recording.warnings()).anyMatch(warning -> warning.contains("may hide a beep"));
  }

  @Test
  void keepsABeepThatFollowsAFaintToneOfItsPitch() {
    SimulatedWard ward = beeping(880, 300, 810, 1290, 1800, 2310, 2790);
    ward.addTone(1200, 300, 880, 0.1, 0);

    assertThat(detect(ward).beats().orElseThrow().timeMillis(2)).isCloseTo(1290, within(5.0));
  }

  @Test
  void warnsOfBeepsThatRepeatLikeAClock() {
    Recording recording = detect(beeping(880, 300, 1100, 1900, 2700, 3500, 4300));

    assertThat(recording.warnings()).anyMatch(warning -> warning.contains("an alarm's"));
  }

  @Test
  void warnsOfASecondMonitor() {
    SimulatedWard ward = beeping(880, 300, 810, 1390, 1800, 2410, 2890, 3500, 4020);
    for (double time : new double[] {150, 1000, 1620, 2600, 3260, 4210}) {
      ward.addTone(time, 80, 1300, 1, 0);
    }

    assertThat(detect(ward).warnings()).anyMatch(warning -> warning.contains("beeps too"));
  }

  @ParameterizedTest
  @EnumSource(names = {"NOISE", "HUM", "SPEECH", "ALARM"})
  void refusesSoundWithoutBeeps(Disturbance sound) {
    for (int seed = 0; seed < 3; seed++) {
      SimulatedWard ward = new SimulatedWard(seed, Set.of(sound), 0);

      assertThatThrownBy(() -> detect(ward))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("closer to the monitor");
    }
  }

  @Test
  void refusesSilenceAndSoundBeyondTheLimits() {
    assertThatThrownBy(() -> DETECTOR.detect(new double[HERTZ], HERTZ))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("silent");
    assertThatThrownBy(() -> DETECTOR.detect(new double[0], HERTZ))
        .hasMessageContaining("no sound");
    assertThatThrownBy(() -> DETECTOR.detect(new double[] {1, 2}, HERTZ))
        .hasMessageContaining("no monitor beeps");
    assertThatThrownBy(() -> DETECTOR.detect(new double[9], 500)).hasMessageContaining("500 Hz");
    assertThatThrownBy(() -> DETECTOR.detect(new double[21 * 60 * 4000], 4000))
        .hasMessageContaining("20 minutes");
  }

  @Test
  void stopsWhenInterrupted() {
    SimulatedWard ward = new SimulatedWard(1, Set.of());
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> detect(ward)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
