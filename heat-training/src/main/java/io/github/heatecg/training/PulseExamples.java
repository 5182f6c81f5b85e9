package io.github.heatecg.training;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.FlutterSimulator;
import io.github.heatecg.core.internal.evidence.Window;
import io.github.heatecg.core.internal.rhythm.PulseChannels;
import io.github.heatecg.core.internal.rhythm.PulseEvidence;
import io.github.heatecg.core.internal.simulation.Dice;
import io.github.heatecg.core.internal.simulation.Hearts;
import io.github.heatecg.signal.internal.rhythm.Tile;
import io.github.heatecg.signal.internal.rhythm.TileEvidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What the networks of RR intervals learn from: strips, Holter days, ECGs and simulated hearts. */
final class PulseExamples {
  private static final double READER_MADE_PATIENTS = 400;
  private static final double HEAD_MADE_PATIENTS = 40;

  /** Made ectopy is worth more: few real patients have enough to pass for another rhythm. */
  private static final double MADE_ECTOPY_PATIENTS = 700;

  /** Fibrillation is seldom slow in the data, and would be taken for sinus rhythm where it is. */
  private static final double SLOWED_SHARE = 0.15;

  private static final int READER_STRIPS_PER_HOLTER_RHYTHM = 1000;
  private static final int HEAD_STRIPS_PER_HOLTER_RHYTHM = 100;
  private static final int ORDERLY_ECTOPY_ROUNDS = 500;
  private static final double MADE_MILLIS = 45_000;
  private static final int MAX_INTERVALS = 32;
  private static final int MIN_INTERVALS = 3;

  /** The share of beats that a good detector misses or doubles. */
  private static final double FAULT_RATE = 0.004;

  /** Beat times are coarsened to these steps, so that a source's own step tells nothing. */
  private static final List<Double> CLOCK_STEPS_MILLIS = List.of(1.0, 1.0, 2.0, 4.0, 7.8125, 10.0);

  private final List<StripCase> real;
  private final Effort effort;
  private final Dice dice = new Dice(2);
  private int madeCount;

  PulseExamples(List<EcgCase> ecgs, Effort effort) {
    this.effort = effort;
    real = new ArrayList<>(effort.sample(StripCase.real(), StripCase::truth));
    for (EcgCase ecg : ecgs) {
      Beats beats = ecg.recording().beats().orElseThrow();
      for (Tile tile : Tile.along(beats, ecg.leads().get(0).durationMillis())) {
        real.add(new StripCase(ecg.truth(), TileEvidence.pulseWindow(tile)));
      }
    }
  }

  Examples forReader() {
    Examples examples = withMade(READER_MADE_PATIENTS);
    for (StripCase strip : varied(8, READER_STRIPS_PER_HOLTER_RHYTHM, 12_000)) {
      examples.add(strip.truth(), PulseChannels.of(strip.intervals()));
    }
    return examples;
  }

  /** Each strip is read by a network that has not seen it, before and after flutter is weighed. */
  Examples forHead(TrainedNetworks fits) {
    List<StripCase> strips = varied(2, HEAD_STRIPS_PER_HOLTER_RHYTHM, 600);
    // Most made ectopy is chaotic, but it is the orderly kind that passes for block or flutter.
    for (int round = 0; round < effort.of(ORDERLY_ECTOPY_ROUNDS); round++) {
      Beats beats = new Hearts(dice, MADE_MILLIS, false).of(Rhythm.PREMATURE_BEATS).beats();
      StripCase strip = new StripCase(made(Rhythm.PREMATURE_BEATS), last(beats, Window.USUAL_SIZE));
      addVaried(strips, strip, FAULT_RATE);
    }
    List<List<double[]>> features =
        strips.parallelStream()
            .map(
                strip -> {
                  PulseEvidence evidence =
                      new PulseEvidence(
                          fits.without(strip.truth().fold()).pulse(),
                          strip.intervals(),
                          Beats.of(strip.intervals()));
                  double[] before = evidence.features();
                  evidence.weighFlutter();
                  return List.of(before, evidence.features());
                })
            .toList();
    Examples examples = withMade(HEAD_MADE_PATIENTS);
    for (int i = 0; i < strips.size(); i++) {
      for (double[] each : features.get(i)) {
        examples.add(strips.get(i).truth(), each);
      }
    }
    return examples;
  }

  private static Examples withMade(double patients) {
    return new Examples(
        rhythm -> rhythm == Rhythm.PREMATURE_BEATS ? MADE_ECTOPY_PATIENTS : patients);
  }

  private List<StripCase> varied(int copies, int perHolterRhythm, int madeRounds) {
    List<StripCase> strips = new ArrayList<>(real);
    for (int copy = 1; copy < copies; copy++) {
      real.forEach(strip -> addVaried(strips, strip, FAULT_RATE));
    }
    for (String source : Corpus.HOLTER_SOURCES) {
      HolterExcerpts.strips(source, Math.max(1, effort.of(perHolterRhythm)))
          .forEach(strip -> addVaried(strips, strip, FAULT_RATE));
    }
    for (int round = 0; round < effort.of(madeRounds); round++) {
      for (Rhythm rhythm : EcgVariants.MADE) {
        Truth truth = made(rhythm);
        double faults = rhythm == Rhythm.UNREADABLE ? dice.between(0.3, 0.7) : FAULT_RATE;
        addVaried(strips, new StripCase(truth, simulate(rhythm)), faults);
      }
    }
    return strips;
  }

  private Truth made(Rhythm rhythm) {
    int fold = Holdout.FOLDS.get(++madeCount % Folds.COUNT).bit();
    return Truth.made(rhythm, "made-" + madeCount, fold);
  }

  private void addVaried(List<StripCase> strips, StripCase strip, double faultRate) {
    double stretch = dice.logBetween(0.92, 1.08);
    if (strip.truth().label().equals(Corpus.FIBRILLATION) && dice.chance(SLOWED_SHARE)) {
      stretch =
          Math.max(1, Math.min(1.8, dice.between(900, 1600) / strip.intervals().meanMillis()));
    }
    vary(strip.intervals(), stretch, faultRate)
        .ifPresent(varied -> strips.add(new StripCase(strip.truth(), varied)));
  }

  private RrSequence simulate(Rhythm rhythm) {
    int length = dice.chance(0.5) ? 22 : 6 + dice.below(MAX_INTERVALS - 5);
    if (rhythm == Rhythm.ATRIAL_FLUTTER && dice.chance(0.25)) {
      return FlutterSimulator.of(dice.oneOf(List.of(BlockType.values())))
          .withCycleLengthMillis(dice.between(190, 290))
          .withJitterMillis(dice.logBetween(0.5, 12))
          .withSeed(madeCount)
          .intervals(length);
    }
    Hearts hearts = new Hearts(dice, MADE_MILLIS, false);
    Beats beats =
        switch (rhythm) {
          case UNREADABLE -> hearts.of(Rhythm.SINUS_RHYTHM).beats();
          case ATRIAL_FLUTTER ->
              (dice.chance(0.2) ? hearts.textbookFlutter() : hearts.of(rhythm)).beats();
          case OTHER -> hearts.steady(dice.between(750, 1600)).beats();
          case PREMATURE_BEATS -> hearts.confusing(rhythm).beats();
          default -> hearts.of(rhythm).beats();
        };
    return last(beats, length);
  }

  private static RrSequence last(Beats beats, int length) {
    RrSequence all = beats.runs().get(0);
    return all.slice(Math.max(0, all.size() - length), all.size());
  }

  /** Returns a piece of a strip, drawn out by a factor, as another detector would time it. */
  private Optional<RrSequence> vary(RrSequence strip, double stretch, double faultRate) {
    int size = strip.size();
    int length = dice.chance(0.7) ? size : MIN_INTERVALS + dice.below(size - MIN_INTERVALS + 1);
    int first = dice.below(size - length + 1);
    double jitter = dice.logBetween(0.1, 5);
    double step = dice.oneOf(CLOCK_STEPS_MILLIS);
    DoubleStream.Builder times = DoubleStream.builder();
    for (int beat = first; beat <= first + length; beat++) {
      double time = stretch * strip.beatTimeMillis(beat) + dice.normal(jitter);
      boolean fault = dice.chance(faultRate);
      if (!fault || dice.chance(0.6)) {
        times.add(time);
        if (fault && beat < first + length && strip.intervalMillis(beat) > 450) {
          times.add(time + dice.between(200, stretch * strip.intervalMillis(beat) - 200));
        }
      }
    }
    double[] clocked =
        times
            .build()
            .map(time -> 1000 + step * Math.rint(time / step))
            .sorted()
            .distinct()
            .toArray();
    return Beats.ofTimesMillis(Arrays.copyOf(clocked, Math.min(clocked.length, MAX_INTERVALS + 1)))
        .runs()
        .stream()
        .filter(run -> run.size() >= MIN_INTERVALS)
        .findFirst();
  }
}
