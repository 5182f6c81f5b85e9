package io.github.heatecg.training;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.Heat;
import io.github.heatecg.core.LeastSquares;
import io.github.heatecg.eval.Calibration;
import io.github.heatecg.eval.DeLong;
import io.github.heatecg.eval.Scores;
import io.github.heatecg.training.Corpus.Strip;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Prints the accuracy of the evidence method, each strip analysed by a fit that has not seen it.
 */
final class EvidenceReport {
  private static final double CYCLE_TOLERANCE_MILLIS = 5;
  private static final int CALIBRATION_BINS = 5;

  private final List<Strip> strips;
  private final Map<String, Analysis> analyses = new HashMap<>();

  EvidenceReport(List<Strip> strips, Function<String, Heat> methodForPatient) {
    this.strips = strips;
    strips.forEach(
        s -> analyses.put(s.id(), methodForPatient.apply(s.patient()).analyze(s.intervals())));
  }

  void print(PrintStream out) {
    List<Strip> scored = select(Strip::isFlutterOrFibrillation);
    printAuc(out, "all", scored);
    printAuc(out, "irregular", scored.stream().filter(Strip::isIrregular).toList());
    printCalibration(out, scored);
    printVerdicts(out);
    printCycleLengths(out);
  }

  private void printAuc(PrintStream out, String name, List<Strip> sample) {
    Scores evidence = scores(sample, strip -> of(strip).score());
    Scores published =
        scores(sample, s -> LeastSquares.withDefaults().analyze(s.intervals()).score());
    out.println("AUC, " + name + ": " + DeLong.withDefaults().auc(evidence));
    out.println("  gain over least squares: " + DeLong.withDefaults().compare(evidence, published));
    for (String source : sample.stream().map(Strip::source).distinct().sorted().toList()) {
      double auc = evidence.filter(i -> sample.get(i).source().equals(source)).auc();
      out.printf(Locale.ROOT, "  %s: %.3f%n", source, auc);
    }
  }

  private void printCalibration(PrintStream out, List<Strip> sample) {
    Scores probabilities =
        scores(sample, strip -> of(strip).flutterProbability())
            .withWeights(StripWeights.evenWithinSources(sample));
    Calibration calibration = Calibration.of(probabilities, CALIBRATION_BINS);
    out.printf(Locale.ROOT, "Brier score at an even prior: %.3f%n", calibration.brierScore());
    calibration.bins().forEach(bin -> out.println("  " + bin));
  }

  private void printVerdicts(PrintStream out) {
    out.println(
        "Verdicts, % of patients: " + Arrays.toString(Verdict.values()) + ", the first two");
    for (String label : List.of(Corpus.FLUTTER, Corpus.FIBRILLATION, Corpus.SINUS, Corpus.ECTOPY)) {
      List<Strip> sample = select(strip -> strip.is(label));
      StringBuilder row = new StringBuilder(String.format("  %-7s", label));
      for (Verdict verdict : Verdict.values()) {
        row.append(String.format(Locale.ROOT, "%6.1f", 100 * share(sample, v -> v == verdict)));
      }
      double either =
          share(sample, v -> v == Verdict.ATRIAL_FLUTTER || v == Verdict.ATRIAL_FIBRILLATION);
      out.println(
          row
              + "   "
              + Proportions.text(either, sample.stream().map(Strip::patient).distinct().count()));
    }
  }

  private void printCycleLengths(PrintStream out) {
    List<Strip> measured =
        select(s -> s.is(Corpus.FLUTTER) && s.isIrregular() && !Double.isNaN(s.fWaveCycleMillis()));
    long right = measured.stream().filter(this::hasRightCycleLength).count();
    out.printf(
        "Cycle length within 5 ms: %d of %d irregular strips, %s%n",
        right,
        measured.size(),
        Proportions.text((double) right / measured.size(), measured.size()));
  }

  private boolean hasRightCycleLength(Strip strip) {
    return of(strip)
        .fit()
        .filter(
            fit ->
                Math.abs(fit.cycleLengthMillis() - strip.fWaveCycleMillis())
                    <= CYCLE_TOLERANCE_MILLIS)
        .isPresent();
  }

  private double share(List<Strip> sample, Predicate<Verdict> counts) {
    double[] weights = StripWeights.byPatient(sample);
    return IntStream.range(0, weights.length)
            .filter(i -> counts.test(of(sample.get(i)).verdict()))
            .mapToDouble(i -> weights[i])
            .sum()
        / Arrays.stream(weights).sum();
  }

  private static Scores scores(List<Strip> sample, ToDoubleFunction<Strip> score) {
    boolean[] isFlutter = new boolean[sample.size()];
    IntStream.range(0, sample.size()).forEach(i -> isFlutter[i] = sample.get(i).is(Corpus.FLUTTER));
    return Scores.higherMeansFlutter(sample.stream().mapToDouble(score).toArray(), isFlutter)
        .withPatients(sample.stream().map(Strip::patient).toArray(String[]::new))
        .withSources(sample.stream().map(Strip::source).toArray(String[]::new))
        .weightedByPatient();
  }

  private Analysis of(Strip strip) {
    return Objects.requireNonNull(analyses.get(strip.id()));
  }

  private List<Strip> select(Predicate<Strip> wanted) {
    return strips.stream().filter(wanted).toList();
  }
}
