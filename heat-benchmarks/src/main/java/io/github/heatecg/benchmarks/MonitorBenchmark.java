package io.github.heatecg.benchmarks;

import io.github.heatecg.core.Heat;
import io.github.heatecg.core.RhythmMonitor;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One beat of the streaming monitor, fed with all strips end to end. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 2, time = 5)
@State(Scope.Thread)
public class MonitorBenchmark {
  private final double[] intervals = Inputs.endToEnd(Inputs.strips());
  private int episodes;
  private final RhythmMonitor monitor = Heat.withDefaults().monitor(episode -> episodes++);
  private int position;
  private double clockMillis;

  /** Most beats are only stored, so the 99th percentile is that of the beats that end a window. */
  @Benchmark
  @Budget(meanMillis = 0.5, p99Millis = 10)
  public int beat() {
    position = (position + 1) % intervals.length;
    clockMillis += intervals[position];
    monitor.addBeatMillis(clockMillis);
    return episodes;
  }
}
