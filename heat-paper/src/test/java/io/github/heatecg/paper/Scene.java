package io.github.heatecg.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Recording;

/** A printout before a camera. Tests change either, then read the picture. */
final class Scene {
  final SimulatedPrintout printout;
  SimulatedCamera camera = new SimulatedCamera();

  Scene(SimulatedEcg ecg, SimulatedPrintout.Layout layout) {
    printout = new SimulatedPrintout(ecg);
    printout.layout = layout;
  }

  /** Returns the smallest scene: a scan of one strip of an irregular rhythm. */
  static Scene strip() {
    return new Scene(SimulatedEcg.irregular(1), SimulatedPrintout.Layout.STRIP);
  }

  Recording read() {
    return PrintoutReader.withDefaults()
        .withPaperSpeedMillimetersPerSecond(printout.millimetersPerSecond)
        .read(camera.jpeg(printout));
  }

  /** Checks that a recording has exactly this scene's intervals, in order. */
  void assertShownBy(Recording recording, double toleranceMillis) {
    assertThat(recording.intervals().intervalsMillis())
        .containsExactly(printout.ecg.intervalsMillis(), within(toleranceMillis));
  }
}
