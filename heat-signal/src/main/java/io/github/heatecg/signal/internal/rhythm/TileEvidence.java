package io.github.heatecg.signal.internal.rhythm;

import com.google.common.primitives.Doubles;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.rhythm.PulseEvidence;
import io.github.heatecg.core.internal.verdict.Likelihoods;
import io.github.heatecg.signal.internal.atrial.EcgWindow;
import io.github.heatecg.signal.internal.atrial.Stretch;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What one tile of an ECG says of each rhythm: by its leads, its atrial waves and its pulse. */
public final class TileEvidence {
  /** The pulse is weighed over at most this many intervals, as in a strip. */
  private static final int MAX_INTERVALS = 32;

  /** Our measure leaves out the slow ends: it gives about 63 ms for a normal complex of 90 ms. */
  private static final double WIDE_QRS_MILLIS = 92;

  /**
   * No hand-held ECG that the head learns from shows flutter, so it takes many leads for a sign of
   * flutter. That is taken back: these log odds for each unit of the log of their number.
   */
  private static final double FLUTTER_EXCESS_BY_LEADS = 0.25;

  private static final int FLUTTER_ODDS_OUTPUT = 1;

  private static final int RHYTHMS = Likelihoods.RHYTHMS.size();

  private final EcgJudge judge;
  private final Tile tile;
  private final LeadReadings readings;
  private final List<String> leftOut;
  private final boolean paced;
  private final PulseEvidence pulse;
  final Optional<WaveMeasures> waves;

  private TileEvidence(
      EcgJudge judge,
      List<Lead> leads,
      Beats beats,
      Tile tile,
      Stretch stretch,
      LeadReadings readings) {
    this.judge = judge;
    this.tile = tile;
    this.readings = readings;
    int[] kept = readings.keptLeads();
    leftOut =
        IntStream.range(0, leads.size())
            .filter(lead -> Arrays.binarySearch(kept, lead) < 0)
            .mapToObj(lead -> leads.get(lead).name())
            .toList();
    Stretch readable = stretch.keeping(kept);
    paced = readable.hasPacingSpikes();
    waves = EcgWindow.of(readable).map(WaveMeasures::of);
    pulse = new PulseEvidence(judge.pulse().knowing(plainCycle()), pulseWindow(tile), beats);
    pulse.weighedIfInDoubt();
  }

  /** Reads a tile, unless no lead shows its beats. */
  public static Optional<TileEvidence> of(
      EcgJudge judge, List<Lead> leads, Beats beats, Tile tile) {
    Stretch stretch = Stretch.read(leads, beats, tile.span());
    return LeadReadings.of(stretch, judge.leadReader())
        .map(readings -> new TileEvidence(judge, leads, beats, tile, stretch, readings));
  }

  /** Returns the intervals of a tile that its pulse is judged by. */
  public static RrSequence pulseWindow(Tile tile) {
    return tile.intervals().first(Math.min(MAX_INTERVALS, tile.intervals().size()));
  }

  /** Returns the tile. */
  public Tile tile() {
    return tile;
  }

  /** Returns what its intervals say. */
  public PulseEvidence pulse() {
    return pulse;
  }

  /** Returns the cycle length of the atrial waves, if they are plain. */
  public Optional<MeasuredCycleLength> plainCycle() {
    return waves.flatMap(WaveMeasures::plainCycle);
  }

  /** Returns whether the usual QRS complex is wide. */
  public boolean isWide() {
    return pulse.ventricularShare() > 0.5
        || waves.filter(measures -> measures.window().qrsMillis() >= WIDE_QRS_MILLIS).isPresent();
  }

  /** Returns whether a pacemaker's spikes keep step with the beats. */
  public boolean isPaced() {
    return paced;
  }

  List<String> leadsLeftOut() {
    return leftOut;
  }

  int leadCount() {
    return readings.keptLeads().length;
  }

  /**
   * Returns the likelihoods.
   *
   * @param pulseScore another method's log odds of flutter against fibrillation, in place of ours
   */
  public Likelihoods likelihoods(OptionalDouble pulseScore) {
    double[] outputs = judge.head().apply(features(pulseScore));
    outputs[FLUTTER_ODDS_OUTPUT] -= FLUTTER_EXCESS_BY_LEADS * StrictMath.log(leadCount());
    return Likelihoods.ofHead(outputs);
  }

  /**
   * Returns the input of the head, of which the first 33 tell flutter from fibrillation. One lead
   * shows less than many, so each of those comes a second time, multiplied by how many leads there
   * are. The wave measures are 0 if no lead spans the tile.
   */
  public double[] features(OptionalDouble pulseScore) {
    Likelihoods ours = pulse.likelihoodsBeneath();
    double shift = (pulseScore.orElse(ours.flutterScore()) - ours.flutterScore()) / 2;
    Likelihoods ofPulse =
        ours.with(Rhythm.ATRIAL_FLUTTER, ours.log(Rhythm.ATRIAL_FLUTTER) + shift)
            .with(Rhythm.ATRIAL_FIBRILLATION, ours.log(Rhythm.ATRIAL_FIBRILLATION) - shift);
    double[] beats = {
      2 * Math.sqrt(pulse.ventricularShare()),
      2 * StrictMath.log(600 / tile.intervals().meanMillis())
    };
    double[] measures =
        waves.map(WaveMeasures::features).orElseGet(() -> new double[WaveMeasures.FEATURES]);
    double[] ofLeads = readings.features().toArray();
    double[] pulseFeatures = ofPulse.features();
    double meanLead = ofLeads[0] - ofLeads[1];
    double bestLeads = ofLeads[RHYTHMS] - ofLeads[RHYTHMS + 1];
    double byPulse = pulseFeatures[0] - pulseFeatures[1];
    double alone = waves.isPresent() ? 0 : 1;
    double[] flutterScores = {
      meanLead, bestLeads, byPulse, alone * meanLead, alone * bestLeads, alone * byPulse
    };
    double[] all = Doubles.concat(flutterScores, measures, ofLeads, pulseFeatures, beats);
    double[] ofFlutter = Arrays.copyOf(all, flutterScores.length + WaveMeasures.FLUTTER_FEATURES);
    double leads = readings.amount();
    return Doubles.concat(new double[] {leads}, Series.scaled(ofFlutter, leads), all);
  }
}
