package io.github.heatecg.app;

import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.InputException;
import io.github.heatecg.eval.Case;
import io.github.heatecg.eval.Evaluation;
import io.github.heatecg.eval.Prediction;
import io.github.heatecg.io.StripTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Runs methods on every labelled row of a table. Waveforms are let go as soon as they are used. */
final class EvalRun {
  /** One method's evaluation, on whole recordings and by the number of intervals. */
  record Result(String method, Evaluation all, NavigableMap<Integer, Evaluation> sweep) {}

  private record Outcome(List<Prediction> byMethod, Optional<Case> forSweep) {}

  private final EvalTable table;
  private final List<Discriminator> methods;
  private final boolean methodsAreOptional;
  private final List<Result> results = new ArrayList<>();
  private final List<String> warnings;

  /** If the methods are optional, one that can analyse no row is left out with a warning. */
  EvalRun(EvalTable table, List<Discriminator> methods, boolean methodsAreOptional) {
    this.table = table;
    this.methods = methods;
    this.methodsAreOptional = methodsAreOptional;
    warnings = new ArrayList<>(table.warnings());
  }

  void execute(List<Integer> sweptLengths, int threads, Progress progress)
      throws InterruptedException {
    if (Progress.isOnTerminal()) {
      progress.start(table.scoredRowCount() + (long) methods.size() * sweptLengths.size());
    }
    List<Outcome> outcomes = inParallel(table.scoredRows(), this::analyze, threads, progress);
    List<Case> strips = outcomes.stream().flatMap(row -> row.forSweep().stream()).toList();
    for (int index = 0; index < methods.size(); index++) {
      int column = index;
      Discriminator method = methods.get(index);
      Optional<Evaluation> all =
          evaluate(method, outcomes.stream().map(row -> row.byMethod().get(column)).toList());
      NavigableMap<Integer, Evaluation> sweep = new TreeMap<>();
      inParallel(
              sweptLengths.iterator(),
              n -> Evaluation.sweep(method, strips, n, n),
              threads,
              progress)
          .forEach(sweep::putAll);
      all.ifPresent(evaluation -> results.add(new Result(method.name(), evaluation, sweep)));
    }
    if (results.isEmpty()) {
      throw new InputException(warnings.get(warnings.size() - methods.size()));
    }
  }

  EvalTable table() {
    return table;
  }

  List<Result> results() {
    return results;
  }

  List<String> warnings() {
    return warnings;
  }

  private Outcome analyze(StripTable.Row row) {
    Case subject = EvalTable.read(row);
    return new Outcome(
        methods.stream().map(method -> Prediction.of(method, subject)).toList(),
        subject.intervalsOnly());
  }

  private Optional<Evaluation> evaluate(Discriminator method, List<Prediction> predictions) {
    List<String> refusals = predictions.stream().flatMap(p -> p.refusal().stream()).toList();
    if (refusals.size() == predictions.size()) {
      String complaint = method.name() + " can analyse no row: " + refusals.get(0);
      if (!methodsAreOptional) {
        throw new InputException(complaint);
      }
      warnings.add(complaint);
      return Optional.empty();
    }
    if (!refusals.isEmpty()) {
      warnings.add(
          method.name()
              + " refused "
              + refusals.size()
              + " of "
              + predictions.size()
              + " rows, which get its median score; the first: "
              + refusals.get(0));
    }
    return Optional.of(Evaluation.of(predictions));
  }

  private static <T, R> List<R> inParallel(
      Iterator<T> inputs, Function<T, R> task, int threads, Progress progress)
      throws InterruptedException {
    List<R> all = new ArrayList<>();
    try (var ordered = new OrderedResults<>(inputs, task, threads)) {
      for (Optional<R> next = ordered.next(); next.isPresent(); next = ordered.next()) {
        all.add(next.get());
        progress.step();
      }
    }
    return all;
  }
}
