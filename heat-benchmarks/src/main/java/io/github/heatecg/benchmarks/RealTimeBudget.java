package io.github.heatecg.benchmarks;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that JMH's own arguments select, and exits 1 if a budget is broken. */
public final class RealTimeBudget {
  private static final String ROW = "%-52s %11s %9s %12s %10s%n";

  private RealTimeBudget() {}

  /** Runs the command. */
  public static void main(String[] arguments) {
    Collection<RunResult> runs;
    try {
      OptionsBuilder options = new OptionsBuilder();
      options.parent(new CommandLineOptions(arguments));
      runs =
          new Runner(options.addProfiler(GCProfiler.class).shouldFailOnError(true).build()).run();
    } catch (CommandLineOptionException | RunnerException e) {
      String message = e.getMessage();
      System.err.println(message == null ? "no benchmark matches" : message);
      System.exit(2);
      return;
    }
    List<String> breaches = new ArrayList<>();
    System.out.println("\nStrips: " + Inputs.origin());
    System.out.printf(ROW, "Benchmark", "mean ms", "p99 ms", "kB", "budget ms");
    for (RunResult run : runs) {
      Measured measured = Measured.of(run);
      Optional<Budget> budget = annotation(run, Budget.class);
      System.out.printf(
          ROW,
          measured.name(),
          text(measured.meanMillis()),
          text(measured.p99Millis()),
          text(measured.kilobytes()),
          text(budget.map(Budget::meanMillis).orElse(Double.NaN)));
      budget.ifPresent(limits -> breaches.addAll(measured.breaches(limits)));
    }
    runs.forEach(run -> annotation(run, Baseline.class).ifPresent(b -> printRatio(run, b, runs)));
    breaches.forEach(breach -> System.out.println("BROKEN " + breach));
    if (!breaches.isEmpty()) {
      System.exit(1);
    }
    System.out.println("Every budget is kept.");
  }

  private static void printRatio(RunResult slow, Baseline baseline, Collection<RunResult> runs) {
    String fastName = className(slow) + "." + baseline.of();
    for (RunResult fast : runs) {
      if (fast.getParams().getBenchmark().equals(fastName)) {
        System.out.printf(
            Locale.ROOT,
            "%s takes %.0f times as long as %s.%n",
            Measured.of(slow).name(),
            Measured.of(slow).meanMillis() / Measured.of(fast).meanMillis(),
            baseline.of());
      }
    }
  }

  private static <A extends Annotation> Optional<A> annotation(RunResult run, Class<A> kind) {
    String name = run.getParams().getBenchmark().substring(className(run).length() + 1);
    try {
      return Arrays.stream(Class.forName(className(run)).getMethods())
          .filter(method -> method.getName().equals(name) && method.isAnnotationPresent(kind))
          .map(method -> method.getAnnotation(kind))
          .findAny();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("benchmarks must be top-level classes", e);
    }
  }

  private static String className(RunResult run) {
    String benchmark = run.getParams().getBenchmark();
    return benchmark.substring(0, benchmark.lastIndexOf('.'));
  }

  private static String text(double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.3f", value);
  }
}
