package io.github.heatecg.models.internal.conduction;

import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.api.RrSequence;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One run of a model at one cycle length, lined up with a strip where it matches best. */
public final class Trial {
  /** The strip may start at any of a run's first so many R waves, to meet every block cycle. */
  private static final int STARTS = 16;

  private final ConductionModel model;
  private final double cycleLength;
  private final RrSequence strip;
  private final Ladder ladder;
  private final double[] simulated;
  private int firstBeat;
  private double offset;
  private double rmse = Double.POSITIVE_INFINITY;

  Trial(ConductionModel model, double cycleLength, RrSequence strip) {
    this.model = model;
    this.cycleLength = cycleLength;
    this.strip = strip;
    double horizon = strip.durationMillis() + (STARTS + 2) * strip.meanMillis();
    double[] atrialTimes = new double[(int) (horizon / cycleLength) + 1];
    Arrays.setAll(atrialTimes, beat -> beat * cycleLength);
    ladder = model.conduct(atrialTimes);
    simulated = ladder.ventricularTimesMillis();
    for (int start = 0; start < Math.min(STARTS, simulated.length - strip.size()); start++) {
      tryStart(start);
    }
  }

  private void tryStart(int start) {
    int beats = strip.size() + 1;
    double firstOffset = strip.beatTimeMillis(0) - simulated[start];
    double sum = 0;
    double squares = 0;
    for (int beat = 0; beat < beats; beat++) {
      double error = strip.beatTimeMillis(beat) - simulated[start + beat] - firstOffset;
      sum += error;
      squares += error * error;
    }
    double spread = Math.sqrt(Math.max(0, squares - sum * sum / beats) / beats);
    if (spread < rmse) {
      rmse = spread;
      firstBeat = start;
      offset = firstOffset + sum / beats;
    }
  }

  public ConductionModel model() {
    return model;
  }

  /** Returns the error, which is infinite if the model conducts too few beats. */
  double rmseMillis() {
    return rmse;
  }

  /** Returns the cycle length at which the same pattern would last as long as the strip. */
  double matchingCycleLengthMillis() {
    if (Double.isInfinite(rmse)) {
      return cycleLength;
    }
    double duration = simulated[firstBeat + strip.size()] - simulated[firstBeat];
    return cycleLength * strip.durationMillis() / duration;
  }

  /** Returns the part of the run that lies behind the strip, on the strip's time axis. */
  public Fit toFit() {
    int levels = ladder.levelCount();
    double[][] exits = new double[levels][];
    int first = firstBeat;
    int last = firstBeat + strip.size();
    for (int level = levels - 1; level >= 0; level--) {
      double[] all = ladder.exitTimesMillis(level);
      int[] conducted = IntStream.range(0, all.length).filter(i -> !Double.isNaN(all[i])).toArray();
      first = conducted[first];
      last = conducted[last];
      exits[level] = shifted(all, first, last);
    }
    Ladder part = Ladder.ofAtrialTimesMillis(shifted(ladder.atrialTimesMillis(), first, last));
    for (double[] level : exits) {
      part = part.plusLevel(level);
    }
    return Fit.builder(strip, cycleLength, part).build();
  }

  private double[] shifted(double[] times, int first, int last) {
    return Arrays.stream(times, first, last + 1).map(time -> time + offset).toArray();
  }
}
