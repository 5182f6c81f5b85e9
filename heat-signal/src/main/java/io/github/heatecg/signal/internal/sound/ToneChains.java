package io.github.heatecg.signal.internal.sound;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Links tones that could be successive beeps of one device, by dynamic programming. Each link earns
 * 1, less what its tones differ by. A tone of another source needs two links to join a chain and
 * replaces one, so it stays out once each costs more than a half.
 */
final class ToneChains {
  private static final int MAX_LINK_MILLIS = 12_000;
  private static final int MAX_FREE_LINK_MILLIS = 3000;

  /** An oximeter's pitch moves by up to about a semitone for each percent of saturation. */
  private static final double USUAL_STEP_SEMITONES = 1.1;

  private static final double MAX_STEP_SEMITONES = 4;
  private static final double LEAP_COST_PER_SEMITONE = 1.5;

  private static final double PITCH_ERROR_HERTZ = 3;
  private static final double PITCH_CHANGE_COST = 0.55;
  private static final double COST_PER_SEMITONE = 0.12;

  /** Amplitudes and durations may differ freely by this factor. */
  private static final double FREE_FACTOR = 1.4;

  private static final double COST_PER_LOG_FACTOR = 0.7;

  private ToneChains() {}

  /**
   * Returns those of some tones, in order of their starts, that start together with a given one.
   */
  static List<Tone> together(Tone tone, List<Tone> tones) {
    return between(
        tone.startMillis() - Tone.TOGETHER_MILLIS,
        tone.startMillis() + Tone.TOGETHER_MILLIS,
        tones);
  }

  static List<Tone> between(int fromMillis, int toMillis, List<Tone> tones) {
    return tones.subList(
        firstFrom(fromMillis, tones), firstFrom(Math.max(fromMillis, toMillis + 1), tones));
  }

  private static int firstFrom(int millis, List<Tone> tones) {
    int low = 0;
    int high = tones.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tones.get(middle).startMillis() < millis) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the chain that earns most. */
  static List<Tone> best(List<Tone> tones) {
    double maxRatio = Math.pow(2, MAX_STEP_SEMITONES / 12);
    double[] scores = new double[tones.size()];
    int[] previous = new int[tones.size()];
    int best = -1;
    for (int i = 0; i < tones.size(); i++) {
      BeepSearch.checkInterrupt();
      Tone tone = tones.get(i);
      previous[i] = -1;
      int first = firstFrom(tone.startMillis() - MAX_LINK_MILLIS, tones);
      int end = firstFrom(tone.startMillis() - Tone.MIN_INTERVAL_MILLIS, tones);
      for (int j = end - 1; j >= first; j--) {
        double ratio = tone.hertz() / tones.get(j).hertz();
        if (scores[j] + 1 > scores[i] && ratio < maxRatio && ratio > 1 / maxRatio) {
          double score = scores[j] + 1 - cost(tones.get(j), tone);
          if (score > scores[i]) {
            scores[i] = score;
            previous[i] = j;
          }
        }
      }
      best = best < 0 || scores[i] > scores[best] ? i : best;
    }
    Deque<Tone> chain = new ArrayDeque<>();
    for (int i = best; i >= 0; i = previous[i]) {
      chain.addFirst(tones.get(i));
    }
    return List.copyOf(chain);
  }

  private static double cost(Tone earlier, Tone later) {
    double semitones = later.semitonesFrom(earlier);
    double errors = Math.abs(later.hertz() - earlier.hertz()) / PITCH_ERROR_HERTZ;
    return PITCH_CHANGE_COST * Math.min(1, errors * errors / 9)
        + COST_PER_SEMITONE * semitones
        + LEAP_COST_PER_SEMITONE * Math.max(0, semitones - USUAL_STEP_SEMITONES)
        + factorCost(later.amplitude() / earlier.amplitude())
        + factorCost((double) later.durationMillis() / earlier.durationMillis())
        + (later.startMillis() - earlier.startMillis() > MAX_FREE_LINK_MILLIS ? 1 : 0);
  }

  private static double factorCost(double factor) {
    return COST_PER_LOG_FACTOR * Math.max(0, Math.abs(Math.log(factor)) - Math.log(FREE_FACTOR));
  }
}
