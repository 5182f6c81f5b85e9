package io.github.heatecg.examples;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Recording;
import io.github.heatecg.core.Heat;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.signal.BeatDetector;
import io.github.heatecg.signal.Combined;
import java.nio.file.Path;

/** Analyses a simulated ECG, and finds its beats. */
public final class AnalyzeEcg {
  private AnalyzeEcg() {}

  public static void main(String[] args) {
    Recording recording = RecordingReader.withDefaults().read(Path.of("examples/data/ecg.csv"));
    Analysis analysis = Combined.of(Heat.withDefaults()).analyze(recording);
    System.out.println(analysis.verdict() + " " + analysis.measurements());

    Beats beats = BeatDetector.withDefaults().detect(recording.ecg().orElseThrow());
    System.out.println(beats.size() + " beats, " + beats.gaps().size() + " gaps");
  }
}
