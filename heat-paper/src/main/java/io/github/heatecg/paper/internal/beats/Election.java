package io.github.heatecg.paper.internal.beats;

import static io.github.heatecg.paper.internal.beats.Match.ALIKE;

import io.github.heatecg.paper.internal.Series;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Decides which peaks of the vote are beats, and which can be neither accepted nor dismissed. */
final class Election {
  private static final double REFRACTORY_MILLIS = 180;

  /** A peak this soon after a beat may be its T wave, and this soon before one its P wave. */
  private static final double T_WAVE_MILLIS = 480;

  private static final double P_WAVE_MILLIS = 280;

  /** Premature beats seldom come sooner than this, and T waves seldom peak later than that. */
  private static final double MIN_COUPLING_MILLIS = 270;

  private static final double USUAL_T_WAVE_MILLIS = 370;

  private static final double SURE_VOTE = 0.7;
  private static final double DOUBTFUL_VOTE = 0.45;
  private static final double MIN_VOTE = 0.3;
  private static final double MAX_WAVE_SHARE = 0.65;
  private static final double MAX_LATE_WAVE_SHARE = 0.5;

  /** Waves are smaller than complexes, so noise leaves them less alike. */
  private static final double ECHO = 0.6;

  /** In a pause the largest ripple wins the vote; it is still tiny beside the beats elsewhere. */
  private static final double MIN_SHARE_OF_SMALL_BEAT = 0.3;

  /** Beats further apart are seldom in the same lead. */
  private static final double NEIGHBOUR_MILLIS = 3000;

  /** Within this of a row's end lie the remains of calibration pulses, labels and filters. */
  private static final double END_ZONE_MILLIS = 500;

  private static final double FLUTTER_CYCLE_MILLIS = 240;
  private static final double HALF_QRS_MILLIS = 50;

  private final Panel panel;
  private final TimeScale scale;
  private final double[] sharpVotes;
  private final double[] broadVotes;
  private final double[] sharpBursts;
  private final double[] broadBursts;
  private final NavigableSet<Integer> beats = new TreeSet<>();
  private final NavigableSet<Integer> doubts = new TreeSet<>();

  Election(Panel panel, TimeScale scale) {
    this.panel = panel;
    this.scale = scale;
    sharpVotes = panel.votes(Voter::sharp);
    broadVotes = panel.votes(Voter::broad);
    sharpBursts = panel.burstsMillimeters(Voter::sharp);
    broadBursts = panel.burstsMillimeters(Voter::broad);
    int[] candidates = candidates();
    Arrays.stream(candidates).filter(x -> sharpVotes[x] >= SURE_VOTE).forEach(beats::add);
    // The second round is for the twins of beats that the first accepted.
    for (int round = 0; round < 2; round++) {
      for (int x : candidates) {
        if (!beats.contains(x)) {
          consider(x);
        }
      }
    }
    beats().forEach(this::challenge);
    dismissLeadMarks();
    Lookalikes.between(beats(), panel.voters(), scale).forEach(this::admit);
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
    Arrays.setAll(
        support,
        x ->
            sharpVotes[x] * Math.sqrt(sharpBursts[x])
                + broadVotes[x] * Math.sqrt(broadBursts[x]) / 2);
    double[] smoothed = Series.slidingMean(support, scale.columns(15));
    int[] peaks =
        Arrays.stream(Series.peaks(smoothed, scale.columns(REFRACTORY_MILLIS)))
            .filter(panel::isLegibleNear)
            .toArray();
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

  /** Judges a peak that is not sharp enough to be a beat for that alone. */
  private void consider(int x) {
    doubts.remove(x);
    double vote = Math.max(sharpVotes[x], broadVotes[x]);
    if (vote < DOUBTFUL_VOTE) {
      if (isAloneInPause(x) && !isWaveOfBeat(x)) {
        doubts.add(x);
      }
      return;
    }
    if (sharpVotes[x] >= MIN_VOTE && likenessToBeats(x) >= ALIKE) {
      beats.add(x);
    } else if (!isNearEnd(x) && !isWaveOfBeat(x)) {
      boolean isWideBeat = broadVotes[x] >= SURE_VOTE && sharpVotes[x] >= MIN_VOTE;
      (isWideBeat ? beats : doubts).add(x);
    }
  }

  private void dismissLeadMarks() {
    LeadMarks marks = new LeadMarks(panel, beats(), scale);
    for (int x : Stream.concat(beats.stream(), doubts.stream()).toList()) {
      LeadMarks.Finding finding = marks.judge(x, beats);
      if (finding != LeadMarks.Finding.NO) {
        beats.remove(x);
        doubts.remove(x);
      }
      if (finding == LeadMarks.Finding.PERHAPS) {
        doubts.add(x);
      }
    }
  }

  /** Takes in a complex that lost the vote, in place of any odd peak that overshadowed it. */
  private void admit(Lookalikes.Find find) {
    int x = find.column();
    int reach = scale.columns(REFRACTORY_MILLIS);
    NavigableSet<Integer> rivals = beats.subSet(x - reach, true, x + reach, true);
    if (rivals.isEmpty() ? isSqueezedIn(x) : rivals.stream().anyMatch(this::resemblesNeighbour)) {
      return;
    }
    if (find.isSure()) {
      rivals.clear();
      doubts.subSet(x - reach, x + reach).clear();
      beats.add(x);
    } else if (rivals.isEmpty()) {
      doubts.add(x);
    }
  }

  /** Judges a beat that is unlike others: a premature beat, or else a label or an artefact. */
  private void challenge(int x) {
    if (likenessToBeats(x) < ALIKE && (isNearEnd(x) || isWaveOfBeat(x))) {
      beats.remove(x);
    } else if (isSqueezedIn(x) && !resemblesNeighbour(x)) {
      beats.remove(x);
      doubts.add(x);
    }
  }

  /** Labels and separators have twins too, but a column of leads away. */
  private boolean resemblesNeighbour(int x) {
    return Stream.of(beats.lower(x), beats.higher(x))
        .anyMatch(other -> other != null && panel.mostRowsMatch(other, x));
  }

  /** Returns whether the beats on either side would make an ordinary interval without this one. */
  private boolean isSqueezedIn(int x) {
    Integer before = beats.lower(x);
    Integer after = beats.higher(x);
    return before != null
        && after != null
        && (after - before < 1.2 * usualInterval()
            || scale.millis(Math.min(x - before, after - x)) < MIN_COUPLING_MILLIS);
  }

  /** A small premature beat leaves a pause, as block does; but flutter waves come in trains. */
  private boolean isAloneInPause(int x) {
    Integer before = beats.lower(x);
    Integer after = beats.higher(x);
    return before != null
        && after != null
        && after - before > 1.5 * usualInterval()
        && DoubleStream.of(-FLUTTER_CYCLE_MILLIS, FLUTTER_CYCLE_MILLIS)
            .allMatch(lag -> panel.align(x, x + (int) (lag / scale.millis(1))).likeness() < ECHO);
  }

  /** Returns the median interval, in columns. */
  double usualInterval() {
    List<Integer> all = beats();
    double[] intervals = new double[all.size() - 1];
    Arrays.setAll(intervals, i -> all.get(i + 1) - all.get(i));
    return Series.median(intervals);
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
    boolean isLate = scale.millis(wave - beat) > USUAL_T_WAVE_MILLIS;
    double share = sharpBursts[wave] / sharpBursts[beat];
    if (isLate
        ? Math.max(share, broadBursts[wave] / broadBursts[beat]) > MAX_LATE_WAVE_SHARE
        : share > MAX_WAVE_SHARE) {
      return false;
    }
    double[] echoes =
        neighbours(beat).stream()
            .filter(twin -> twin != wave && panel.align(twin, beat).likeness() >= ALIKE)
            .mapToDouble(twin -> panel.likenessBeside(beat, twin, wave - beat))
            .toArray();
    return echoes.length == 0 || Series.median(echoes) >= ECHO;
  }

  private boolean isNearEnd(int x) {
    return millisFromEnd(x) < END_ZONE_MILLIS
        && (beats.lower(x) == null || beats.higher(x) == null);
  }

  private double millisFromEnd(int x) {
    return scale.millis(Math.min(x - panel.start(), panel.end() - x));
  }
}
