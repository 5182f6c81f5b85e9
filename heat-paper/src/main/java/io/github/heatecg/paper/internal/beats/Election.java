package io.github.heatecg.paper.internal.beats;

import io.github.heatecg.paper.internal.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Decides which peaks of the vote are beats, and which can be neither accepted nor dismissed. */
final class Election {
  private static final double REFRACTORY_MILLIS = 180;

  /** A peak this soon after a beat may be its T wave, and this soon before one its P wave. */
  private static final double T_WAVE_MILLIS = 480;

  private static final double P_WAVE_MILLIS = 280;

  private static final double SURE_VOTE = 0.7;
  private static final double DOUBTFUL_VOTE = 0.45;
  private static final double MIN_VOTE = 0.3;
  private static final double ALIKE = 0.8;

  /** In a pause the largest ripple wins the vote; it is still tiny beside the beats elsewhere. */
  private static final double MIN_SHARE_OF_SMALL_BEAT = 0.3;

  /** Beats further apart are seldom in the same lead. */
  private static final double NEIGHBOUR_MILLIS = 3000;

  /** Within this of a row's end lie the remains of calibration pulses, labels and filters. */
  private static final double END_ZONE_MILLIS = 500;

  private static final double HALF_QRS_MILLIS = 50;

  private final Panel panel;
  private final TimeScale scale;
  private final double[] sharpVotes;
  private final double[] broadVotes;
  private final double[] sharpBursts;
  private final double[] broadBursts;
  private final NavigableSet<Integer> beats = new TreeSet<>();
  private final List<Integer> doubts = new ArrayList<>();

  Election(Panel panel, TimeScale scale) {
    this.panel = panel;
    this.scale = scale;
    sharpVotes = panel.votes(Voter::sharp);
    broadVotes = panel.votes(Voter::broad);
    sharpBursts = panel.burstsMillimeters(Voter::sharp);
    broadBursts = panel.burstsMillimeters(Voter::broad);
    int[] candidates = candidates();
    Arrays.stream(candidates).filter(x -> sharpVotes[x] >= SURE_VOTE).forEach(beats::add);
    for (int x : candidates) {
      if (!beats.contains(x)) {
        consider(x);
      } else if (likenessToBeats(x) < ALIKE && (isNearEnd(x) || isWaveOfBeat(x))) {
        beats.remove(x);
      }
    }
  }

  /** Returns the columns of the beats, in order. */
  List<Integer> beats() {
    return List.copyOf(beats);
  }

  /** Returns the columns of the peaks that may or may not be beats. */
  List<Integer> doubts() {
    return List.copyOf(doubts);
  }

  /** Returns the share of the beats that look like another. Peaks of noise seldom do. */
  double shareAlike() {
    return beats.stream().mapToDouble(x -> likenessToBeats(x) >= ALIKE ? 1 : 0).average().orElse(0);
  }

  private int[] candidates() {
    double[] support = new double[sharpVotes.length];
    Arrays.setAll(support, x -> sharpVotes[x] * Math.sqrt(sharpBursts[x]));
    int[] peaks =
        Series.peaks(
            Series.slidingMean(support, scale.columns(15)), scale.columns(REFRACTORY_MILLIS));
    double smallBeat =
        Series.quantile(
            Arrays.stream(peaks)
                .filter(x -> sharpVotes[x] >= SURE_VOTE)
                .mapToDouble(x -> broadBursts[x])
                .toArray(),
            0.3);
    return Arrays.stream(peaks)
        .filter(x -> Math.max(sharpVotes[x], broadVotes[x]) >= MIN_VOTE)
        .filter(x -> broadBursts[x] >= MIN_SHARE_OF_SMALL_BEAT * smallBeat)
        .filter(x -> millisFromEnd(x) >= HALF_QRS_MILLIS)
        .toArray();
  }

  private void consider(int x) {
    double vote = Math.max(sharpVotes[x], broadVotes[x]);
    if (vote < DOUBTFUL_VOTE) {
      return;
    }
    if (sharpVotes[x] >= DOUBTFUL_VOTE && likenessToBeats(x) >= ALIKE) {
      beats.add(x);
    } else if (!isNearEnd(x) && !isWaveOfBeat(x)) {
      boolean isWideBeat = vote >= SURE_VOTE && sharpVotes[x] >= MIN_VOTE;
      (isWideBeat ? beats : doubts).add(x);
    }
  }

  private List<Integer> neighbours(int x) {
    int reach = scale.columns(NEIGHBOUR_MILLIS);
    return beats.subSet(x - reach, x + reach).stream().filter(other -> other != x).toList();
  }

  private double likenessToBeats(int x) {
    return neighbours(x).stream()
        .mapToDouble(other -> panel.align(other, x).likeness())
        .max()
        .orElse(0);
  }

  private boolean isWaveOfBeat(int x) {
    Integer before = beats.lower(x);
    Integer after = beats.higher(x);
    return (before != null && scale.millis(x - before) < T_WAVE_MILLIS && belongsTo(before, x))
        || (after != null && scale.millis(after - x) < P_WAVE_MILLIS && belongsTo(after, x));
  }

  /**
   * A P or T wave is blunter than its QRS complex, and comes with every beat of the same shape. A
   * premature beat does not.
   */
  private boolean belongsTo(int beat, int wave) {
    if (sharpBursts[wave] > 0.7 * sharpBursts[beat] || broadBursts[wave] > broadBursts[beat]) {
      return false;
    }
    List<Integer> twins =
        neighbours(beat).stream()
            .filter(other -> panel.align(other, beat).likeness() >= ALIKE)
            .toList();
    return twins.isEmpty()
        || twins.stream()
            .map(twin -> twin + wave - beat)
            .filter(x -> x >= 0 && x < broadBursts.length)
            .anyMatch(
                x ->
                    Series.quantile(
                            Series.slice(broadBursts, x - scale.columns(30), x + scale.columns(30)),
                            1)
                        > 0.6 * broadBursts[wave]);
  }

  private boolean isNearEnd(int x) {
    return millisFromEnd(x) < END_ZONE_MILLIS
        && (beats.lower(x) == null || beats.higher(x) == null);
  }

  private double millisFromEnd(int x) {
    return scale.millis(Math.min(x - panel.start(), panel.end() - x));
  }
}
