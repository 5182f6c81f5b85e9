package io.github.heatecg.examples;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.SearchSpace;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.FlutterSimulator;
import io.github.heatecg.core.Heat;
import io.github.heatecg.core.LeastSquares;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.signal.Combined;
import java.nio.file.Path;

/** The common calls, one after another, on simulated samples. */
public final class UseTheLibrary {
  private UseTheLibrary() {}

  public static void main(String[] args) {
    intervals();
    files();
    longRecording();
    exactSearch();
    badInput();
  }

  private static void intervals() {
    RrSequence strip = RrSequence.ofMillis(537, 521, 826, 630, 803, 529, 528, 535, 821, 544, 553);
    Analysis analysis = Heat.withDefaults().analyze(strip);
    System.out.println(analysis.verdict());
    System.out.println(analysis.flutterProbability());
    System.out.println(analysis.fit().map(Fit::cycleLengthMillis));
    analysis.warnings().forEach(System.out::println);

    Heat tuned = Heat.withDefaults().withFlutterPrior(0.2).withCycleLengthMillis(200, 350);
    System.out.println(tuned.analyze(strip));
  }

  private static void files() {
    Discriminator best = Combined.auto(Heat.withDefaults());
    Recording recording = RecordingReader.withDefaults().read(Path.of("examples/data/ecg.csv"));
    System.out.println(best.analyze(recording));

    double[] millivolts = recording.ecg().orElseThrow().leads().get(0).samples();
    Ecg ecg = Ecg.of(Lead.ofMillivolts("II", 250, millivolts));
    System.out.println(best.analyze(Recording.of(ecg)));
  }

  private static void longRecording() {
    Recording holter = RecordingReader.withDefaults().read(Path.of("examples/data/holter.txt"));
    Beats beats = holter.beats().orElseThrow();
    Timeline timeline = Heat.withDefaults().timeline(beats);
    timeline.episodes().forEach(System.out::println);
    System.out.println(timeline.burden(Verdict.ATRIAL_FIBRILLATION));
  }

  private static void exactSearch() {
    RrSequence strip =
        FlutterSimulator.of(BlockType.MAVB_2B).withJitterMillis(5).withSeed(7).intervals(22);
    SearchSpace space = SearchSpace.withDefaults().withCycleLengthMillis(200, 350);
    Fit fit = LeastSquares.withDefaults().withSearchSpace(space).fit(strip).orElseThrow();
    System.out.println(fit + ", proved optimal: " + fit.isProvedOptimal());
    fit.levels().forEach(System.out::println);
    fit.rivals().forEach(System.out::println);
  }

  private static void badInput() {
    try {
      System.out.println(RrSequence.ofMillis(0.537, 0.521, 0.826));
    } catch (InputException refused) {
      System.out.println(refused.getMessage());
    }
  }
}
