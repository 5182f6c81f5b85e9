package org.example.consumer;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Recording;
import io.github.heatecg.core.Heat;
import io.github.heatecg.eval.Scores;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.models.Catalog;
import io.github.heatecg.report.Figures;
import io.github.heatecg.report.Json;
import io.github.heatecg.signal.BeatDetector;
import io.github.heatecg.signal.Combined;
import java.nio.file.Path;

/** Analyses the files that it is given, with something from each library. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] files) {
    RecordingReader reader = RecordingReader.withDefaults();
    Discriminator method = Combined.auto(Heat.withDefaults());
    for (String file : files) {
      Recording recording = BeatDetector.withDefaults().annotate(reader.read(Path.of(file)));
      Analysis analysis = method.analyze(recording);
      System.out.println(analysis);
      System.out.println(Json.of(analysis).length() + " characters of JSON");
      System.out.println(Figures.report(analysis).pdf().length + " bytes of PDF");
    }
    System.out.println(Catalog.discriminators().stream().map(Discriminator::name).toList());
    System.out.println(Scores.higherMeansFlutter(new double[] {2, 1}, new boolean[] {true, false}));
  }
}
