package io.github.heatecg.training;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.eval.Calibration;
import io.github.heatecg.eval.DeLong;
import io.github.heatecg.eval.Scores;
import io.github.heatecg.signal.internal.rhythm.Observation;
import io.github.heatecg.training.Corpus.Strip;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Prints the accuracy of one method on one set of cases. A refused case counts as a toss-up. */
final class WaveformReport {
  private static final double CYCLE_TOLERANCE_MILLIS = 5;
  private static final int CALIBRATION_BINS = 5;

  private record Outcome(Strip strip, Optional<Analysis> analysis) {
    boolean is(Verdict verdict) {
      return analysis.filter(result -> result.verdict() == verdict).isPresent();
    }

    double probability() {
      return analysis.map(Analysis::flutterProbability).orElse(0.5);
    }
  }

  private final PrintStream out;
  private final List<Outcome> outcomes;

  /** Analyses each case by a method that is given its observation and its fold. */
  WaveformReport(
      PrintStream out,
      List<WaveformCase> cases,
      BiFunction<Observation, Integer, Analysis> method) {
    this.out = out;
    this.outcomes =
        cases.stream()
            .map(
                c ->
                    new Outcome(
                        c.strip(), c.observation().map(seen -> method.apply(seen, c.fold()))))
            .toList();
  }

  WaveformReport printAucs() {
    printAuc("all", select(Strip::isFlutterOrFibrillation));
    printAuc("irregular", select(strip -> strip.isFlutterOrFibrillation() && strip.isIrregular()));
    return this;
  }

  WaveformReport printVerdicts() {
    out.println("  % of patients: " + Arrays.toString(Verdict.values()) + ", refused, first two");
    for (String label : List.of(Corpus.FLUTTER, Corpus.FIBRILLATION, Corpus.SINUS, Corpus.ECTOPY)) {
      List<Outcome> sample = select(strip -> strip.is(label));
      long patients = sample.stream().map(outcome -> outcome.strip().patient()).distinct().count();
      if (patients > 0) {
        out.printf(Locale.ROOT, "    %-6s %3d", label, patients);
        for (Verdict verdict : Verdict.values()) {
          out.printf(Locale.ROOT, "%6.1f", 100 * share(sample, outcome -> outcome.is(verdict)));
        }
        double refused = share(sample, outcome -> outcome.analysis().isEmpty());
        double either =
            share(sample, o -> o.is(Verdict.ATRIAL_FLUTTER) || o.is(Verdict.ATRIAL_FIBRILLATION));
        out.printf(Locale.ROOT, "%6.1f   %s%n", 100 * refused, Proportions.text(either, patients));
      }
    }
    return this;
  }

  WaveformReport printCalibration() {
    List<Outcome> sample = select(Strip::isFlutterOrFibrillation);
    Scores probabilities =
        scores(sample, Outcome::probability)
            .withWeights(StripWeights.evenWithinSources(strips(sample)));
    Calibration calibration = Calibration.of(probabilities, CALIBRATION_BINS);
    out.printf(Locale.ROOT, "  Brier score at an even prior: %.3f%n", calibration.brierScore());
    calibration.bins().forEach(bin -> out.println("    " + bin));
    return this;
  }

  void printCycleLengths() {
    List<Outcome> measured =
        select(s -> s.is(Corpus.FLUTTER) && s.isIrregular() && !Double.isNaN(s.fWaveCycleMillis()));
    long right = measured.stream().filter(WaveformReport::hasRightCycleLength).count();
    out.println(
        "  Fitted cycle length within 5 ms: "
            + right
            + " of "
            + measured.size()
            + " irregular records");
  }

  private static boolean hasRightCycleLength(Outcome outcome) {
    return outcome
        .analysis()
        .flatMap(Analysis::fit)
        .map(fit -> Math.abs(fit.cycleLengthMillis() - outcome.strip().fWaveCycleMillis()))
        .filter(error -> error <= CYCLE_TOLERANCE_MILLIS)
        .isPresent();
  }

  private void printAuc(String name, List<Outcome> sample) {
    Scores scores = scores(sample, outcome -> outcome.analysis().map(Analysis::score).orElse(0.0));
    out.printf(Locale.ROOT, "  AUC, %s: %s", name, DeLong.withDefaults().auc(scores));
    for (String source : strips(sample).stream().map(Strip::source).distinct().sorted().toList()) {
      double auc = scores.filter(i -> sample.get(i).strip().source().equals(source)).auc();
      out.printf(Locale.ROOT, "; %s %.3f", source, auc);
    }
    out.println();
  }

  private static double share(List<Outcome> sample, Predicate<Outcome> counts) {
    double[] weights = StripWeights.byPatient(strips(sample));
    return IntStream.range(0, weights.length)
            .mapToDouble(i -> counts.test(sample.get(i)) ? weights[i] : 0)
            .sum()
        / Arrays.stream(weights).sum();
  }

  private static Scores scores(List<Outcome> sample, ToDoubleFunction<Outcome> score) {
    return StripScores.of(strips(sample), sample.stream().mapToDouble(score).toArray());
  }

  private static List<Strip> strips(List<Outcome> sample) {
    return sample.stream().map(Outcome::strip).toList();
  }

  private List<Outcome> select(Predicate<Strip> wanted) {
    return outcomes.stream().filter(outcome -> wanted.test(outcome.strip())).toList();
  }
}
