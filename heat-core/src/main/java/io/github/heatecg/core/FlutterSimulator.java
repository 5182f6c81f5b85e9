package io.github.heatecg.core;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.search.BlockLevels;
import io.github.heatecg.core.internal.search.RandomLevels;
import io.github.heatecg.core.internal.search.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Simulates atrial flutter with multilevel AV block: the model that {@code LeastSquares} fits, run
 * forwards. It is immutable and thread-safe. The same settings and seed give the same beats on
 * every JVM, and a shorter strip is the start of a longer one.
 *
 * <pre>{@code
 * RrSequence strip =
 *     FlutterSimulator.of(BlockType.MAVB_2A).withJitterMillis(5).withSeed(7).intervals(22);
 * }</pre>
 *
 * <p>Each {@code with} method throws {@link IllegalArgumentException} for a value outside the range
 * that it names.
 */
public final class FlutterSimulator implements ConductionModel {
  private static final int MAX_INTERVALS = 1_000_000;
  private static final int MAX_ATRIAL_BEATS_PER_INTERVAL =
      RrSequence.MAX_INTERVAL_MILLIS / RrSequence.MIN_INTERVAL_MILLIS;

  /** The total increment, unless one is set, as a share of the type I level's input period. */
  private static final double USUAL_INCREMENT_SHARE = 0.3;

  /** Drift keeps the cycle length within this share of its starting value. */
  private static final double MAX_DRIFT_SHARE = 0.2;

  /** Each source of chance has its own random numbers, so that jitter leaves the pattern alone. */
  private enum Chance {
    PATTERN(0x243F6A8885A308D3L),
    DRIFT(0x13198A2E03707344L),
    JITTER(0x452821E638D01377L);

    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long salt;

    Chance(long salt) {
      this.salt = salt;
    }

    /** The seed is stirred, because neighbouring seeds start {@link Random} alike. */
    Random random(long seed) {
      long stirred = (seed ^ salt) * ODD_MULTIPLIER;
      stirred = (stirred ^ (stirred >>> Integer.SIZE)) * ODD_MULTIPLIER;
      return new Random(stirred ^ (stirred >>> Integer.SIZE));
    }
  }

  /** The settings. They change only between a copy being made and its being wrapped. */
  private static final class Parts {
    @Nullable BlockType blockType;
    List<BlockLevel> givenLevels = List.of();
    double cycleLength = 240;
    double increment = Double.NaN;
    double jitter;
    double drift;
    long seed;

    Parts copy() {
      Parts copy = new Parts();
      copy.blockType = blockType;
      copy.givenLevels = givenLevels;
      copy.cycleLength = cycleLength;
      copy.increment = increment;
      copy.jitter = jitter;
      copy.drift = drift;
      copy.seed = seed;
      return copy;
    }
  }

  private final Parts parts;

  private FlutterSimulator(Parts parts) {
    this.parts = parts;
  }

  /** Returns a simulator that draws the block cycles of a type at random, by its seed. */
  public static FlutterSimulator of(BlockType blockType) {
    Parts parts = new Parts();
    parts.blockType = Objects.requireNonNull(blockType, "blockType");
    return new FlutterSimulator(parts);
  }

  /** Returns a simulator of the given levels, from the atria down, such as {@link Fit#levels()}. */
  public static FlutterSimulator of(List<BlockLevel> levels) {
    if (levels.isEmpty()) {
      throw new IllegalArgumentException("levels must hold at least one level");
    }
    Parts parts = new Parts();
    parts.givenLevels = List.copyOf(levels);
    return new FlutterSimulator(parts);
  }

  /** Returns this simulator with an atrial cycle length of 100 to 1000 ms; 240 at first. */
  public FlutterSimulator withCycleLengthMillis(double millis) {
    Parts copy = parts.copy();
    copy.cycleLength = Settings.within(millis, 100, 1000, "cycleLengthMillis");
    return new FlutterSimulator(copy);
  }

  /**
   * Returns this simulator with the total increment of its type I level: from 0 to that level's
   * input period, which is checked when the simulator runs; 30% of the period at first.
   *
   * @throws IllegalStateException if the levels were given, since they carry their own increments
   */
  public FlutterSimulator withTotalIncrementMillis(double millis) {
    if (parts.blockType == null) {
      throw new IllegalStateException("given levels carry their own totalIncrementMillis");
    }
    Parts copy = parts.copy();
    copy.increment = Settings.within(millis, 0, 2000, "totalIncrementMillis");
    return new FlutterSimulator(copy);
  }

  /**
   * Returns this simulator with a normal error on each R wave's time. Its standard deviation is 0
   * to 100 ms; 0 at first. An R wave that would come too soon for an {@link RrSequence} waits.
   */
  public FlutterSimulator withJitterMillis(double millis) {
    Parts copy = parts.copy();
    copy.jitter = Settings.within(millis, 0, 100, "jitterMillis");
    return new FlutterSimulator(copy);
  }

  /**
   * Returns this simulator with a cycle length that wanders, within 20% of where it starts. Its
   * change from one atrial beat to the next is normal, with a standard deviation of 0 to 20 ms; 0
   * at first.
   */
  public FlutterSimulator withDriftMillis(double millis) {
    Parts copy = parts.copy();
    copy.drift = Settings.within(millis, 0, 20, "driftMillis");
    return new FlutterSimulator(copy);
  }

  /** Returns this simulator with a seed for its pattern, drift and jitter; 0 at first. */
  public FlutterSimulator withSeed(long seed) {
    Parts copy = parts.copy();
    copy.seed = seed;
    return new FlutterSimulator(copy);
  }

  /** Returns "mavb-1", "mavb-2a" and so on, or "multilevel" for given levels. */
  @Override
  public String name() {
    return parts.blockType == null
        ? "multilevel"
        : parts.blockType.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Passes the given atrial beats through the levels, with neither drift nor jitter. */
  @Override
  public Ladder conduct(double[] atrialTimesMillis) {
    return BlockLevels.conduct(levels(atrialTimesMillis.length), atrialTimesMillis);
  }

  /** Returns 1 to 1,000,000 simulated RR intervals. The first atrial beat is at time 0. */
  public RrSequence intervals(int count) {
    return simulate(count).intervals();
  }

  /**
   * Returns 1 to 1,000,000 simulated RR intervals with the truth behind them: the fit's ladder and
   * levels are what happened, and its residuals are the jitter.
   */
  public Fit simulate(int intervalCount) {
    Settings.within(intervalCount, 1, MAX_INTERVALS, "the number of intervals");
    double[] atrialTimes = atrialTimes(atrialBeatsFor(intervalCount + 1));
    List<BlockLevel> levels = levels(atrialTimes.length);
    Ladder ladder = BlockLevels.conduct(levels, atrialTimes);
    double meanCycleLength =
        parts.drift == 0
            ? parts.cycleLength
            : atrialTimes[atrialTimes.length - 1] / (atrialTimes.length - 1);
    Fit.Builder truth = Fit.builder(jittered(ladder), meanCycleLength, ladder).levels(levels);
    return (parts.blockType == null ? truth : truth.blockType(parts.blockType)).build();
  }

  private List<BlockLevel> levels(int atrialBeats) {
    BlockType type = parts.blockType;
    if (type == null) {
      return parts.givenLevels;
    }
    double inputPeriod = BlockLevels.atrialBeatsPerInput(type) * parts.cycleLength;
    double increment =
        Double.isNaN(parts.increment)
            ? USUAL_INCREMENT_SHARE * inputPeriod
            : Settings.within(parts.increment, 0, inputPeriod, "totalIncrementMillis");
    Random random = Chance.PATTERN.random(parts.seed);
    return RandomLevels.draw(type, parts.cycleLength, increment, atrialBeats + 1, random);
  }

  /** Returns how many atrial beats it takes for so many R waves. */
  private int atrialBeatsFor(int ventricularBeats) {
    for (long tried = 2L * ventricularBeats; ; tried *= 2) {
      double[] beats = new double[(int) tried];
      Arrays.setAll(beats, beat -> beat);
      for (BlockLevel level : levels(beats.length)) {
        // With no delays, a beat's time stays its number.
        BlockLevel instant =
            BlockLevel.typeII(0, level.ratios()).withStartPosition(level.startPosition());
        beats = Ladder.ofAtrialTimesMillis(beats).plusLevel(instant).ventricularTimesMillis();
      }
      if (beats.length >= ventricularBeats) {
        return (int) beats[ventricularBeats - 1] + 1;
      }
      if (tried > (long) MAX_ATRIAL_BEATS_PER_INTERVAL * (beats.length + 1)) {
        throw new IllegalArgumentException("the levels block too many beats to give RR intervals");
      }
    }
  }

  private double[] atrialTimes(int count) {
    Random random = Chance.DRIFT.random(parts.seed);
    double reach = MAX_DRIFT_SHARE * parts.cycleLength;
    double[] times = new double[count];
    double change = 0;
    double totalChange = 0;
    for (int beat = 1; beat < count; beat++) {
      change = Math.max(-reach, Math.min(reach, change + parts.drift * random.nextGaussian()));
      totalChange += change;
      times[beat] = beat * parts.cycleLength + totalChange;
    }
    return times;
  }

  private RrSequence jittered(Ladder ladder) {
    Random random = Chance.JITTER.random(parts.seed);
    double[] times = ladder.ventricularTimesMillis();
    for (int beat = 0; beat < times.length; beat++) {
      times[beat] += parts.jitter * random.nextGaussian();
      if (beat > 0 && times[beat] - times[beat - 1] < RrSequence.MIN_INTERVAL_MILLIS) {
        times[beat] = Math.nextUp(times[beat - 1] + RrSequence.MIN_INTERVAL_MILLIS);
      }
    }
    return RrSequence.ofBeatTimesMillis(times);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s, cycle length %.1f ms, jitter %.1f ms, drift %.2f ms, seed %d",
        name(),
        parts.cycleLength,
        parts.jitter,
        parts.drift,
        parts.seed);
  }
}
