package io.github.heatecg.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.Statistics;

/**
 * What one operation of a benchmark took. A figure that was not measured is NaN.
 *
 * @param name the class, the method and any parameters
 */
record Measured(String name, double meanMillis, double p99Millis, double kilobytes) {
  static Measured of(RunResult run) {
    BenchmarkParams params = run.getParams();
    StringBuilder name =
        new StringBuilder(params.getBenchmark().replace(Measured.class.getPackageName() + ".", ""));
    params.getParamsKeys().forEach(key -> name.append(' ').append(params.getParam(key)));
    double unitMillis = params.getTimeUnit().toNanos(1) / (double) TimeUnit.MILLISECONDS.toNanos(1);
    Statistics times = run.getPrimaryResult().getStatistics();
    double mean = params.getMode() == Mode.Throughput ? 1 / times.getMean() : times.getMean();
    Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Measured(
        name.toString(),
        unitMillis * mean,
        params.getMode() == Mode.SampleTime ? unitMillis * times.getPercentile(99) : Double.NaN,
        bytes == null ? Double.NaN : bytes.getScore() / 1000);
  }

  /** Returns a line for each limit that is exceeded, or whose figure was not measured. */
  List<String> breaches(Budget budget) {
    List<String> breaches = new ArrayList<>();
    check("mean time", meanMillis, budget.meanMillis(), "ms", breaches);
    check("99th percentile", p99Millis, budget.p99Millis(), "ms", breaches);
    check("allocation", kilobytes, budget.kilobytes(), "kB", breaches);
    return breaches;
  }

  private void check(String what, double value, double limit, String unit, List<String> breaches) {
    if (Double.isFinite(limit) && (value > limit || Double.isNaN(value))) {
      breaches.add(
          String.format(
              Locale.ROOT, "%s: %s is %.3f %s, its budget %s", name, what, value, unit, limit));
    }
  }
}
