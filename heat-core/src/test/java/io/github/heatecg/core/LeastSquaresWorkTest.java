package io.github.heatecg.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The amount of work, its limit, its threads and its interruption. */
class LeastSquaresWorkTest {
  private static final LeastSquares METHOD = LeastSquares.withDefaults();
  private static final List<RrSequence> STRIPS = simulatedStrips();
  private static final RrSequence CHAOS = STRIPS.get(1);

  /** The bounds are about 10% above what the search takes. Lower them when it improves. */
  @Test
  void workOnAFixedSetDoesNotGrow() {
    LongSummaryStatistics steps =
        STRIPS.stream().mapToLong(strip -> steps(METHOD.analyze(strip))).summaryStatistics();

    assertThat(steps.getAverage()).isBetween(1_000.0, 24_500.0);
    assertThat(steps.getMax()).isLessThan(131_000);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 700, 6_000, 25_000, Long.MAX_VALUE})
  void resultsAreIdenticalOnAnyThreadsAndWithinTheLimit(long limit) {
    LeastSquares limited = METHOD.withWorkLimit(limit);
    ExecutorService one = Executors.newFixedThreadPool(1);
    ExecutorService many = Executors.newFixedThreadPool(5);
    Executor stalled = task -> {};
    Executor closed =
        task -> {
          throw new RejectedExecutionException();
        };
    try {
      for (RrSequence strip : STRIPS.subList(0, 12)) {
        Analysis alone = limited.analyze(strip);
        assertThat(steps(alone)).isLessThanOrEqualTo(limit);
        for (Executor executor : List.of(one, many, stalled, closed)) {
          assertThat(exactParts(limited.withExecutor(executor).analyze(strip)))
              .isEqualTo(exactParts(alone));
        }
      }
    } finally {
      one.shutdown();
      many.shutdown();
    }
  }

  @Test
  void aSearchThatIsCutShortSaysSoAndNeverClaimsFibrillation() {
    Analysis whole = METHOD.analyze(CHAOS);
    Analysis cut = METHOD.withWorkLimit(steps(whole) / 2).analyze(CHAOS);

    assertThat(whole.verdict()).isEqualTo(Verdict.ATRIAL_FIBRILLATION);
    assertThat(cut.verdict()).isEqualTo(Verdict.INDETERMINATE);
    assertThat(cut.fit().map(Fit::isProvedOptimal)).contains(false);
    assertThat(cut.warnings()).anyMatch(warning -> warning.contains("work limit"));
  }

  @Test
  void theExecutorIsGivenWork() {
    AtomicInteger tasks = new AtomicInteger();

    assertThat(METHOD.withExecutor(task -> tasks.incrementAndGet()).fit(CHAOS)).isPresent();
    assertThat(tasks).hasPositiveValue();
  }

  @Test
  void anInterruptDuringTheSearchEndsItAndIsKept() {
    List<Object> expected = exactParts(METHOD.analyze(CHAOS));
    LeastSquares interrupting = METHOD.withExecutor(task -> Thread.currentThread().interrupt());

    assertThatThrownBy(() -> interrupting.fit(CHAOS)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(exactParts(METHOD.analyze(CHAOS))).isEqualTo(expected);
  }

  @Test
  void anInterruptedThreadDoesNotSearch() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> METHOD.fit(CHAOS)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Returns values whose {@code equals} compares every bit of an analysis. */
  private static List<Object> exactParts(Analysis analysis) {
    return List.of(
        analysis.verdict(),
        analysis.score(),
        analysis.flutterProbability(),
        analysis.measurements(),
        analysis.fit().map(f -> List.of(f.ladder(), f.levels(), f.rivals(), f.isProvedOptimal())));
  }

  private static long steps(Analysis analysis) {
    return analysis.measurements().get("searchSteps").longValue();
  }

  /** Flutter, chaos and nearly even rhythms in turn: the last are the hardest. */
  private static List<RrSequence> simulatedStrips() {
    Random random = new Random(2);
    List<BlockType> types = List.of(BlockType.values());
    List<RrSequence> strips = new ArrayList<>();
    for (int round = 0; round < 40; round++) {
      BlockType type = types.get(round % types.size());
      strips.add(FlutterSimulator.of(type).withJitterMillis(8).withSeed(round).intervals(22));
      for (double spread : new double[] {0.4, 0.03}) {
        double[] intervals = new double[22];
        for (int i = 0; i < intervals.length; i++) {
          intervals[i] = (600 + 13 * round) * (1 + spread * (2 * random.nextDouble() - 1));
        }
        strips.add(RrSequence.ofMillis(intervals));
      }
    }
    return strips;
  }
}
