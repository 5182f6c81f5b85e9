package io.github.heatecg.training;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.eval.Calibration;
import io.github.heatecg.eval.OperatingPoint;
import io.github.heatecg.eval.Roc;
import io.github.heatecg.eval.Scores;
import io.github.heatecg.models.Catalog;
import io.github.heatecg.models.internal.Logistic;
import io.github.heatecg.training.Corpus.Strip;
import io.github.heatecg.training.LogisticRegression.Example;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * {@code tools/train reference-methods}: refits the two numbers that turn each reference method's
 * score into a probability, and prints how they do on unseen patients and how long a strip takes.
 */
public final class ReferenceMethodsTraining {
  private static final Path SOURCE =
      Path.of("heat-models/src/main/java/io/github/heatecg/models/internal/Logistic.java");

  private final List<Strip> strips;
  private final Map<String, Double> scoresById = new HashMap<>();
  private final DoubleSummaryStatistics cpuMillis = new DoubleSummaryStatistics();
  private int cutShort;

  private ReferenceMethodsTraining(Discriminator method, List<Strip> strips) {
    this.strips = strips;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (Strip strip : strips) {
      long start = threads.getCurrentThreadCpuTime();
      Analysis analysis = method.analyze(strip.intervals());
      cpuMillis.accept((threads.getCurrentThreadCpuTime() - start) / 1e6);
      scoresById.put(strip.id(), analysis.score());
      cutShort += analysis.warnings().stream().anyMatch(w -> w.contains("limit on work")) ? 1 : 0;
    }
  }

  /** Runs the command. */
  public static void main(String[] arguments) throws IOException {
    List<Strip> strips = Corpus.strips().stream().filter(Strip::isFlutterOrFibrillation).toList();
    for (String name : List.of("periodicity", "poincare", "scholz2014")) {
      var training = new ReferenceMethodsTraining(Catalog.discriminator(name), strips);
      Logistic fitted = training.fit(strips);
      write(name.toUpperCase(Locale.ROOT), fitted);
      System.out.println(name + ": " + fitted + "\n" + training.report());
    }
  }

  private Logistic fit(List<Strip> training) {
    double[] weights = StripWeights.evenWithinSources(training);
    List<Example> examples =
        IntStream.range(0, weights.length)
            .mapToObj(
                i ->
                    new Example(
                        new double[] {score(training.get(i))},
                        training.get(i).is(Corpus.FLUTTER),
                        weights[i]))
            .toList();
    double[] line = LogisticRegression.fit(examples, 0);
    return new Logistic(-line[1] / line[0], line[0]);
  }

  private double score(Strip strip) {
    return scoresById.getOrDefault(strip.id(), Double.NaN);
  }

  private String report() {
    List<Logistic> withoutFold =
        IntStream.range(0, Folds.COUNT)
            .mapToObj(fold -> strips.stream().filter(s -> Folds.of(s.patient()) != fold).toList())
            .map(this::fit)
            .toList();
    double[] probabilities = new double[strips.size()];
    boolean[] flutter = new boolean[strips.size()];
    for (int i = 0; i < flutter.length; i++) {
      Strip strip = strips.get(i);
      probabilities[i] =
          withoutFold.get(Folds.of(strip.patient())).flutterProbability(score(strip));
      flutter[i] = strip.is(Corpus.FLUTTER);
    }
    Scores heldOut =
        Scores.higherMeansFlutter(probabilities, flutter)
            .withPatients(strips.stream().map(Strip::patient).toArray(String[]::new));
    return describe("all", heldOut)
        + describe("irregular", heldOut.filter(i -> strips.get(i).isIrregular()))
        + String.format(
            Locale.ROOT,
            "  CPU time a strip: mean %.1f ms, longest %.0f ms; %d of %d reached a limit on work",
            cpuMillis.getAverage(),
            cpuMillis.getMax(),
            cutShort,
            strips.size());
  }

  private static String describe(String which, Scores probabilities) {
    Scores even = probabilities.weightedByPatient().atEvenPrior();
    OperatingPoint midpoint = Roc.of(even).at(0.5);
    return String.format(
        Locale.ROOT,
        "  unseen patients, %s strips: Brier %.3f, %s%n",
        which,
        Calibration.of(even).brierScore(),
        midpoint);
  }

  private static void write(String constant, Logistic fitted) throws IOException {
    String declaration = constant + " = new Logistic";
    String source = Files.readString(SOURCE);
    if (!source.contains(declaration)) {
      throw new IOException(SOURCE + " does not declare " + constant);
    }
    String numbers = String.format(Locale.ROOT, "(%.4g, %.4g)", fitted.midpoint(), fitted.slope());
    Files.writeString(SOURCE, source.replaceFirst(declaration + "\\(.*\\)", declaration + numbers));
  }
}
