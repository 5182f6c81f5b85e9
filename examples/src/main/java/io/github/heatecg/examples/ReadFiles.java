package io.github.heatecg.examples;

import io.github.heatecg.api.Lead;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.Recording;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.io.StripTable;
import java.nio.file.Path;

/** Reads an ECG file, a list that needs a hint, and a table of strips. */
public final class ReadFiles {
  private ReadFiles() {}

  /** Runs the example. */
  public static void main(String[] args) {
    RecordingReader reader = RecordingReader.withDefaults();
    Recording recording = reader.read(Path.of("examples/data/ecg.csv"));
    System.out.println(recording.description() + " " + recording.warnings());
    Lead lead = recording.ecg().orElseThrow().lead("II").orElseThrow();
    double[] firstSecond = lead.samples(0, (int) lead.hertz());
    System.out.println(firstSecond.length + " samples in " + lead.unit());

    ReadOptions indices =
        ReadOptions.withDefaults().withUnit(ReadOptions.Unit.SAMPLES).withSamplingRateHertz(250);
    Recording beats = reader.withOptions(indices).readText("0 134 264 471 628 829 961 1093");
    System.out.println(beats.intervals());

    for (StripTable.Row row : StripTable.read(Path.of("examples/data/strips.csv"))) {
      System.out.println(row.id() + ": " + row.recording().intervals());
    }
  }
}
