package io.github.heatecg.benchmarks;

import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.Heat;
import io.github.heatecg.core.LeastSquares;
import io.github.heatecg.core.RhythmMonitor;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;

/** {@code tools/benchmark embedding}: prints the memory, worst cases and failure modes. */
public final class EmbeddingFigures {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int MONITORS = 50;
  private static final int REPEATS = 3;

  private EmbeddingFigures() {}

  /** Runs the command. */
  public static void main(String[] arguments) {
    List<RrSequence> strips = Inputs.strips();
    System.out.println("Strips: " + Inputs.origin());
    printMemory(strips);
    double[] real = Inputs.endToEnd(strips.subList(0, strips.size() / 3));
    printBeatTimes("strips end to end", real);
    printBeatTimes("random intervals of 100 to 10,000 ms", extremes());
    printSearchWork(strips);
    FailureModes.print();
  }

  private static void printMemory(List<RrSequence> strips) {
    long before = usedBytes();
    strips.subList(0, MONITORS).forEach(Heat.withDefaults()::analyze);
    long withHeat = usedBytes();
    strips.subList(0, MONITORS).forEach(LeastSquares.withDefaults()::analyze);
    long withSearch = usedBytes();
    List<RhythmMonitor> monitors = new ArrayList<>();
    while (monitors.size() < MONITORS) {
      RhythmMonitor monitor = Heat.withDefaults().monitor(episode -> {});
      feed(monitor, Inputs.endToEnd(strips.subList(monitors.size(), monitors.size() + 10)));
      monitors.add(monitor);
    }
    long withMonitors = usedBytes();
    // A later use keeps them from being collected before they are weighed.
    monitors.forEach(RhythmMonitor::finish);
    System.out.printf(
        Locale.ROOT,
        "Heap kept: Heat %.0f kB, LeastSquares %.0f kB, each monitor %.1f kB%n",
        (withHeat - before) / 1e3,
        (withSearch - withHeat) / 1e3,
        (withMonitors - withSearch) / 1e3 / MONITORS);
  }

  /** Each beat counts with its quickest of several runs: the cost of the input, not of noise. */
  private static void printBeatTimes(String input, double[] intervals) {
    double[] millis = new double[intervals.length];
    Arrays.fill(millis, Double.POSITIVE_INFINITY);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      RhythmMonitor monitor = Heat.withDefaults().monitor(episode -> {});
      double clockMillis = 0;
      for (int beat = 0; beat < intervals.length; beat++) {
        clockMillis += intervals[beat];
        millis[beat] = Math.min(millis[beat], cpuMillis(monitor::addBeatMillis, clockMillis));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "CPU time a beat, %s: mean %.3f ms, worst %.1f ms of %d beats%n",
        input,
        Arrays.stream(millis).average().orElseThrow(),
        Arrays.stream(millis).max().orElseThrow(),
        millis.length);
  }

  private static void printSearchWork(List<RrSequence> strips) {
    LeastSquares method = LeastSquares.withDefaults();
    double[] steps = strips.stream().mapToDouble(strip -> steps(method, strip)).toArray();
    double millis = cpuMillis(all -> all.forEach(method::fit), strips);
    double total = Arrays.stream(steps).sum();
    System.out.printf(
        Locale.ROOT,
        "Search steps a strip: mean %.0f, worst %.0f; %.0f ns a step%n",
        total / steps.length,
        Arrays.stream(steps).max().orElseThrow(),
        1e6 * millis / total);
  }

  private static double steps(LeastSquares method, RrSequence strip) {
    return method.analyze(strip).measurements().getOrDefault("searchSteps", Double.NaN);
  }

  /** Stretches of 44 beats, from very fast to very slow and from even to chaotic. */
  private static double[] extremes() {
    Random random = new Random(1);
    List<RrSequence> stretches = new ArrayList<>();
    for (double mean = 110; mean < 9000; mean *= 1.15) {
      for (double spread : new double[] {0.01, 0.1, 0.5, 0.9}) {
        double shortest = Math.max(RrSequence.MIN_INTERVAL_MILLIS, mean * (1 - spread));
        double longest = Math.min(RrSequence.MAX_INTERVAL_MILLIS, mean * (1 + spread));
        stretches.add(RrSequence.ofMillis(random.doubles(44, shortest, longest).toArray()));
      }
    }
    return Inputs.endToEnd(stretches);
  }

  private static void feed(RhythmMonitor monitor, double[] intervals) {
    Arrays.stream(RrSequence.ofMillis(intervals).beatTimesMillis()).forEach(monitor::addBeatMillis);
  }

  private static <T> double cpuMillis(Consumer<T> work, T input) {
    long start = THREADS.getCurrentThreadCpuTime();
    work.accept(input);
    return (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static long usedBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
