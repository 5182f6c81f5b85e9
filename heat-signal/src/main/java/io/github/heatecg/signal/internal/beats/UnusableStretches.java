package io.github.heatecg.signal.internal.beats;

import static io.github.heatecg.signal.internal.beats.Grid.samples;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where beats cannot be told from noise, or nothing was recorded. */
final class UnusableStretches {
  /** A shorter dropout cannot hide a QRS complex. */
  private static final int MIN_DROPOUT = samples(40);

  /** A stretch this long without a beat is no pause: the heart is not being recorded. */
  private static final int MAX_PAUSE = samples(10_000);

  /** Noise of this height can hide a beat, and is taken to if it goes on for this long. */
  private static final double MAX_PAUSE_NOISE = 0.35;

  private static final int MAX_NOISY_PAUSE = samples(1200);

  /** A beat is judged together with this many either side. */
  private static final int NEIGHBOURS = 3;

  /** Beats are believed if they stand this far above the noise, or else are this much alike. */
  private static final double CLEAR_HEIGHT = 3.5;

  private static final double CLEAR_LIKENESS = 0.8;

  /** Beats that stand no higher than this are the ripple of a steady tone, however alike. */
  private static final double MIN_HEIGHT = 1.5;

  /** Next to an unusable stretch, only a beat that is this much like others is believed. */
  private static final double FAMILIAR_LIKENESS = 0.9;

  private static final int QRS_REACH = samples(100);

  private UnusableStretches() {}

  /** Returns the samples that are unusable. */
  static BitSet find(QrsActivity activity, List<Candidate> beats) {
    int length = activity.height.length;
    BitSet unusable = dropouts(activity.missing);
    double[] heights =
        beats.stream().mapToDouble(beat -> beat.height() / (beat.noise() + 1e-9)).toArray();
    double[] likenesses = beats.stream().mapToDouble(Candidate::likeness).toArray();
    for (int i = 0; i <= beats.size(); i++) {
      int previous = i == 0 ? 0 : Math.min(length, beats.get(i - 1).sample() + QRS_REACH);
      int own = i == beats.size() ? length : Math.max(previous, beats.get(i).sample() - QRS_REACH);
      if (beats.isEmpty() || own - previous > MAX_PAUSE || hidesBeats(activity, previous, own)) {
        unusable.set(previous, own);
      }
      if (i < beats.size() && isNoise(around(heights, i), around(likenesses, i))) {
        unusable.set(
            previous, i + 1 == beats.size() ? length : beats.get(i + 1).sample() - QRS_REACH);
      }
    }
    coverDoubtfulNeighbours(unusable, activity, beats);
    return unusable;
  }

  /** Extends each stretch over a beat that it cuts short, or that is the first or last of noise. */
  private static void coverDoubtfulNeighbours(
      BitSet unusable, QrsActivity activity, List<Candidate> beats) {
    BitSet core = (BitSet) unusable.clone();
    for (Candidate beat : beats) {
      int sample = beat.sample();
      int reach = beat.likeness() < FAMILIAR_LIKENESS ? 2 * QRS_REACH : QRS_REACH / 2;
      int before = core.previousSetBit(sample);
      int after = core.nextSetBit(sample);
      if (before >= 0 && sample - before <= reach) {
        unusable.set(before, Math.min(activity.height.length, sample + QRS_REACH));
      }
      if (after >= 0 && after - sample <= reach) {
        unusable.set(Math.max(0, sample - QRS_REACH), after);
      }
    }
  }

  /** Returns whether a stretch without beats is too long and too loud to be taken for a pause. */
  private static boolean hidesBeats(QrsActivity activity, int from, int to) {
    return IntStream.range(from, to).filter(i -> activity.noise(i) > MAX_PAUSE_NOISE).count()
        > MAX_NOISY_PAUSE;
  }

  private static boolean isNoise(double height, double likeness) {
    return height < MIN_HEIGHT || (height < CLEAR_HEIGHT && likeness < CLEAR_LIKENESS);
  }

  private static double around(double[] values, int beat) {
    return Series.quantile(values, beat - NEIGHBOURS, beat + NEIGHBOURS + 1, 0.5);
  }

  private static BitSet dropouts(BitSet missing) {
    BitSet dropouts = new BitSet();
    for (int from = missing.nextSetBit(0); from >= 0; ) {
      int to = missing.nextClearBit(from);
      dropouts.set(from, to, to - from >= MIN_DROPOUT);
      from = missing.nextSetBit(to);
    }
    return dropouts;
  }
}
