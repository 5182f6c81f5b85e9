package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Searches all along a chain for its beep shape, and sorts what it finds by how sure it is. */
final class BeepCandidates {
  /** Shares of the chain's typical likeness. */
  private static final double PERFECT_SHARE = 0.95;

  private static final double SURE_SHARE = 0.85;
  private static final double FAIR_SHARE = 0.7;
  private static final double DOUBTFUL_SHARE = 0.4;

  /** How many times louder or softer than its neighbours a beep is, as a rule and at most. */
  private static final double USUAL_GAIN_FACTOR = 2;

  private static final double MAX_GAIN_FACTOR = 4;
  private static final double CRISP_ERROR_MILLIS = 0.8;

  /** A beep's weakest partial has at least this share of the gain of its clearest. */
  private static final double MIN_PARTIAL_SHARE = 0.3;

  private static final double MAX_SEMITONES_OFF = 1.1;

  private final BeepShape shape;
  private final double typicalLikeness;
  private final List<Beep> sure = new ArrayList<>();
  private final List<Beep> doubtful = new ArrayList<>();

  private BeepCandidates(BeepShape shape, double typicalLikeness) {
    this.shape = shape;
    this.typicalLikeness = typicalLikeness;
  }

  static BeepCandidates find(Sound sound, BeepShape shape, List<Tone> chain, List<Tone> allTones) {
    List<Beep> known = chain.stream().map(tone -> bestNear(tone, shape)).toList();
    BeepCandidates candidates =
        new BeepCandidates(shape, Series.quantile(Beep.values(known, Beep::likeness), 0.7));
    if (candidates.typicalLikeness < BeepTrain.MIN_TYPICAL_LIKENESS) {
      return candidates;
    }
    // A beep that was under way when the recording began has no onset to time.
    int earliest = Partial.SEARCH_MILLIS;
    int latest = (int) sound.durationMillis() - Partial.MARGIN_MILLIS;
    for (int i = 0; i < chain.size(); i++) {
      BeepSearch.checkInterrupt();
      Tone tone = chain.get(i);
      double gain = Beep.typicalGain(known, i);
      int from = i == 0 ? earliest : chain.get(i - 1).startMillis();
      int to = i + 1 == chain.size() ? latest : chain.get(i + 1).startMillis();
      candidates.scan(tone.hertz(), Math.max(earliest, from), Math.min(latest, to), gain);
      // While the pitch moves, a beep that the chain skipped may have one of its own.
      boolean pitchMoves = pitchMoves(known, i, candidates.typicalLikeness);
      for (Tone other : ToneChains.between(Math.max(earliest, from), to, allTones)) {
        if (pitchMoves && other.semitonesFrom(tone) < MAX_SEMITONES_OFF) {
          candidates.grade(bestNear(other, shape), gain);
        }
      }
    }
    return candidates;
  }

  List<Beep> sure() {
    return sure;
  }

  /** Returns places that have about a beep's loudness, but whose shape other sound has spoilt. */
  List<Beep> doubtful() {
    return doubtful;
  }

  private static boolean pitchMoves(List<Beep> known, int index, double typicalLikeness) {
    return Beep.around(known, index).stream()
        .filter(beep -> beep.likeness() > SURE_SHARE * typicalLikeness)
        .anyMatch(beep -> !Tone.samePitch(beep.hertz(), known.get(index).hertz()));
  }

  private void scan(double hertz, int from, int to, double typicalGain) {
    if (from >= to) {
      return;
    }
    BeepShape.Stretch stretch = shape.listen(hertz, from, to);
    double[] likenesses = likenesses(stretch, from, to);
    for (int i = 1; i + 1 < likenesses.length; i++) {
      if (likenesses[i] > Math.max(DOUBTFUL_SHARE * typicalLikeness, likenesses[i - 1])
          && likenesses[i] >= likenesses[i + 1]) {
        grade(stretch.beep(from + i), typicalGain);
      }
    }
  }

  /** The better a beep's shape agrees, the more its loudness may differ from its neighbours'. */
  private void grade(Beep beep, double typicalGain) {
    double share = beep.likeness() / typicalLikeness;
    double factor = Math.max(beep.gain() / typicalGain, typicalGain / beep.gain());
    if (share < DOUBTFUL_SHARE || factor > MAX_GAIN_FACTOR) {
      return;
    }
    boolean usualGain = factor < USUAL_GAIN_FACTOR;
    boolean complete = beep.leastGain() > MIN_PARTIAL_SHARE * beep.gain();
    // A room reshapes a beep at each new pitch, but leaves its first milliseconds alone.
    boolean crisp = beep.errorMillis() < CRISP_ERROR_MILLIS;
    if (share > PERFECT_SHARE
        ? usualGain || complete
        : (share > SURE_SHARE || crisp) && usualGain && complete) {
      sure.add(beep);
    } else if ((share > FAIR_SHARE || usualGain || crisp) && beep.leastGain() > 0) {
      doubtful.add(beep);
    }
  }

  private static Beep bestNear(Tone tone, BeepShape shape) {
    int from = tone.startMillis() - Tone.TOGETHER_MILLIS;
    int to = tone.startMillis() + Tone.TOGETHER_MILLIS;
    BeepShape.Stretch stretch = shape.listen(tone.hertz(), from, to);
    double[] likenesses = likenesses(stretch, from, to);
    return stretch.beep(from + Series.argMax(likenesses, 0, likenesses.length));
  }

  private static double[] likenesses(BeepShape.Stretch stretch, int from, int to) {
    return IntStream.rangeClosed(from, to).mapToDouble(t -> stretch.match(t).likeness()).toArray();
  }
}
