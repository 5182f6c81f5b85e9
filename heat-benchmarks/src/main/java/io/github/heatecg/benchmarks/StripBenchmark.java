package io.github.heatecg.benchmarks;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.core.Heat;
import io.github.heatecg.core.LeastSquares;
import io.github.heatecg.models.Scholz2014;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The whole analysis of one strip on one thread. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 3, time = 5)
public class StripBenchmark {
  private static final LeastSquares LEAST_SQUARES = LeastSquares.withDefaults();

  /** The exact search, with its rivals, ladder and verdict. */
  @Benchmark
  @Budget(meanMillis = 5, p99Millis = 25, kilobytes = 50)
  public Analysis leastSquares(StripCycle strips) {
    return LEAST_SQUARES.analyze(strips.next());
  }

  /** The default method: evidence and triage. */
  @Benchmark
  @Budget(meanMillis = 10)
  public Analysis evidence(StripCycle strips) {
    return Heat.withDefaults().analyze(strips.next());
  }

  /** The grid search of Scholz 2014. */
  @Benchmark
  @Budget(meanMillis = 1000, p99Millis = 1000)
  public Analysis scholz2014(StripCycle strips) {
    return Scholz2014.withDefaults().analyze(strips.next());
  }
}
