package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.CycleLengthPosterior;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.evidence.CycleGrid;
import io.github.heatecg.core.internal.evidence.CyclePrior;
import io.github.heatecg.core.internal.evidence.Window;
import io.github.heatecg.core.internal.parallel.SharedWork;
import io.github.heatecg.core.internal.verdict.Likelihoods;
import io.github.heatecg.core.internal.verdict.Probabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/** The evidence of all windows of a strip, and the ladder that it points to. */
public final class StripEvidence {
  /** What is kept of one window. */
  private record WindowReading(
      RrSequence intervals, Likelihoods likelihoods, boolean even, int cyclePeak) {}

  /** How many windows are weighed at once. It bounds the memory that a long strip needs. */
  private static final int BATCH_WINDOWS = 64;

  private static final int MAX_CYCLE_LENGTHS = 3;

  /** The posterior probability that makes another cycle length a close rival. */
  private static final double RIVAL_PROBABILITY = 0.1;

  private final Judge judge;
  private final Beats beats;
  private final List<WindowReading> readings = new ArrayList<>();
  private final double[] cycleWeights;
  private final PulseEvidence firstWindow;

  /** Weighs a strip of three intervals or more, which is a run of the given beats. */
  public StripEvidence(Judge judge, RrSequence strip, Beats beats, Executor executor) {
    this.judge = judge;
    this.beats = beats;
    cycleWeights = new double[judge.cyclePrior().gridSize()];
    List<RrSequence> windows = Window.split(strip).stream().map(Window::intervals).toList();
    firstWindow = weigh(windows.get(0));
    add(firstWindow);
    for (int from = 1; from < windows.size(); from += BATCH_WINDOWS) {
      List<RrSequence> batch =
          windows.subList(from, Math.min(windows.size(), from + BATCH_WINDOWS));
      SharedWork.map(batch, this::weigh, executor).forEach(this::add);
    }
  }

  /** Returns the likelihoods of each window. */
  public List<Likelihoods> likelihoods() {
    return readings.stream().map(WindowReading::likelihoods).toList();
  }

  /** Returns whether at least half the windows are regular by the user's limit. */
  public boolean isEven() {
    return 2 * readings.stream().filter(WindowReading::even).count() >= readings.size();
  }

  /** Returns how probable each cycle length is. */
  public CycleLengthPosterior cycleLengthPosterior() {
    CyclePrior prior = judge.cyclePrior();
    return CycleLengthPosterior.ofMillis(
        IntStream.rangeClosed(prior.minMillis(), prior.maxMillis()).asDoubleStream().toArray(),
        CycleGrid.normalized(cycleWeights));
  }

  /** Returns the ladder of the likeliest cycle length, in the window that shows it best. */
  public Optional<Fit> fit() {
    List<Integer> peaks =
        CycleGrid.peaks(CycleGrid.normalized(cycleWeights), MAX_CYCLE_LENGTHS, RIVAL_PROBABILITY);
    Comparator<WindowReading> nearest =
        Comparator.comparingInt(r -> Math.abs(r.cyclePeak() - peaks.get(0)));
    WindowReading best =
        readings.stream()
            .min(nearest.thenComparingDouble(reading -> -reading.likelihoods().flutterScore()))
            .orElseThrow();
    PulseEvidence evidence = best.equals(readings.get(0)) ? firstWindow : weigh(best.intervals());
    return new LadderFinder(beats, best.intervals(), evidence.weighFlutter(), judge.cyclePrior())
        .fit(peaks);
  }

  private PulseEvidence weigh(RrSequence window) {
    SharedWork.stopIfInterrupted();
    PulseEvidence evidence = new PulseEvidence(judge, window, beats);
    evidence.weighFlutter();
    return evidence;
  }

  /** One false beat splits an interval in two, and must not lend an even pulse a pattern. */
  private boolean isEvenButForOneBeat(PulseEvidence evidence) {
    double[] times = evidence.intervals().beatTimesMillis();
    int spare = 1;
    for (int beat = 2; beat < times.length - 1; beat++) {
      if (times[beat + 1] - times[beat - 1] < times[spare + 1] - times[spare - 1]) {
        spare = beat;
      }
    }
    double spareMillis = times[spare];
    Beats others =
        Beats.ofTimesMillis(Arrays.stream(times).filter(t -> t != spareMillis).toArray());
    return evidence.isEven()
        || (others.runs().size() == 1
            && others.runs().get(0).size() == others.size() - 1
            && judge.isRegular(others.runs().get(0)));
  }

  private void add(PulseEvidence evidence) {
    double[] posterior = evidence.weighFlutter().cyclePosterior();
    Likelihoods likelihoods = evidence.likelihoods();
    readings.add(
        new WindowReading(
            evidence.intervals(),
            likelihoods,
            isEvenButForOneBeat(evidence),
            CycleGrid.peak(posterior)));
    CycleGrid.add(
        cycleWeights, posterior, Probabilities.USUAL.given(likelihoods).of(Rhythm.ATRIAL_FLUTTER));
  }
}
