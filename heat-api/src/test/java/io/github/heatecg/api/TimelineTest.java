package io.github.heatecg.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static final Episode SINUS = Episode.ofMillis(0, 3000, Verdict.REGULAR);

  @Test
  void burdenLeavesGapsOut() {
    Timeline timeline =
        Timeline.of(List.of(SINUS, Episode.ofMillis(9000, 10_000, Verdict.ATRIAL_FLUTTER)));

    assertThat(timeline.burden(Verdict.ATRIAL_FLUTTER)).isEqualTo(0.25);
    assertThat(timeline).hasToString("2 episodes: Atrial flutter 25%, Regular rhythm 75%");
    assertThat(Timeline.of(List.of()).burden(Verdict.REGULAR)).isZero();
  }

  @Test
  void episodesMayNotOverlap() {
    assertThatThrownBy(() -> Timeline.of(List.of(SINUS, SINUS))).hasMessageContaining("episode 1");
  }
}
