package io.github.heatecg.examples;

import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.RecordingReader;
import java.nio.file.Path;

/** Reads the files named as arguments, and then a simulated list that needs a hint. */
public final class ReadFiles {
  private ReadFiles() {}

  /** Runs the example. */
  public static void main(String[] args) {
    RecordingReader reader = RecordingReader.withDefaults();
    for (String file : args) {
      Recording recording = reader.read(Path.of(file));
      System.out.println(recording.description() + " " + recording.warnings());
    }

    ReadOptions indices =
        ReadOptions.withDefaults().withUnit(ReadOptions.Unit.SAMPLES).withSamplingRateHertz(250);
    Recording beats = reader.withOptions(indices).readText("0 134 264 471 628 829 961 1093");
    System.out.println(beats.intervals());
  }
}
