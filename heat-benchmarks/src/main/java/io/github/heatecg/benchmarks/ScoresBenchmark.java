package io.github.heatecg.benchmarks;

import io.github.heatecg.eval.DeLong;
import io.github.heatecg.eval.Roc;
import io.github.heatecg.eval.Scores;
import java.util.Random;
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
import org.openjdk.jmh.infra.Blackhole;

/** The evaluation of a million simulated scores. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 2, time = 3)
@State(Scope.Thread)
public class ScoresBenchmark {
  private static final int COUNT = 1_000_000;

  private final double[] values = new double[COUNT];
  private final boolean[] isFlutter = new boolean[COUNT];

  /** Draws the scores of the two rhythms one standard deviation apart. */
  public ScoresBenchmark() {
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      isFlutter[i] = random.nextBoolean();
      values[i] = random.nextGaussian(isFlutter[i] ? 1 : 0, 1);
    }
  }

  /** From plain arrays to the ROC curve, its Youden cutoff and DeLong's interval of the AUC. */
  @Benchmark
  @Budget(meanMillis = 1500)
  public void aMillion(Blackhole results) {
    Scores scores = Scores.higherMeansFlutter(values, isFlutter);
    results.consume(Roc.of(scores).youden());
    results.consume(DeLong.withDefaults().auc(scores));
  }
}
