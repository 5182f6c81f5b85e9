package io.github.heatecg.app;

import static io.github.heatecg.app.Run.heat;
import static io.github.heatecg.app.Run.piped;
import static io.github.heatecg.app.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HolterCommandTest {
  private static final Path HOLTER = sample("holter.txt");

  @Test
  void printsTheSimulatedEpisodesAndTheirBurdens() throws IOException {
    Run run = heat("holter", HOLTER).succeeded();

    assertThat(run.out()).startsWith("start_ms,end_ms,verdict,cycle_length_ms\n");
    assertThat(run.column("verdict"))
        .containsExactly("REGULAR", "ATRIAL_FLUTTER", "ATRIAL_FIBRILLATION", "REGULAR");
    assertThat(Double.parseDouble(run.column("cycle_length_ms").get(1)))
        .isCloseTo(240, within(3.0));
    assertThat(run.column("cycle_length_ms").get(2)).isEmpty();
    assertThat(run.err())
        .containsPattern("Atrial flutter +2\\d\\.\\d% +0:0\\d:\\d\\d in 1 episode");
  }

  @Test
  void givesJsonAndDrawsTheTimeline(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("timeline.svg");

    JsonNode timeline = heat("holter", HOLTER, "--json", "--report", report).json();

    assertThat(timeline.at("/burden/REGULAR").asDouble()).isCloseTo(0.52, within(0.04));
    assertThat(report).content().contains("<svg");
  }

  @Test
  void takesAWaveform() throws IOException {
    assertThat(heat("holter", sample("ecg.csv")).succeeded().column("verdict"))
        .containsExactly("ATRIAL_FLUTTER");
  }

  @Test
  void refusesARecordingWithoutBeats() {
    piped("0.0\n".repeat(2500), "holter", "-", "--values=waveform", "--sampling-rate=250")
        .refusedWith("too few");
  }
}
