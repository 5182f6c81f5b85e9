package io.github.heatecg.core;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.RrSequence;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Simulated RR intervals, in milliseconds. */
final class SimulatedRhythms {
  private SimulatedRhythms() {}

  static double[] flutter(int count, long seed) {
    return FlutterSimulator.of(BlockType.MAVB_2A)
        .withCycleLengthMillis(230)
        .withTotalIncrementMillis(150)
        .withJitterMillis(3)
        .withSeed(seed)
        .intervals(count)
        .intervalsMillis();
  }

  static double[] fibrillation(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToDouble(i -> 640 * Math.exp(0.22 * random.nextGaussian()))
        .toArray();
  }

  /** Sinus rhythm with a breath every seven beats, which swings the interval by {@code depth}. */
  static double[] sinus(int count, double meanMillis, double depth) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                meanMillis
                    * (1 + depth * Math.sin(2 * Math.PI * i / 7) + 0.004 * random.nextGaussian()))
        .toArray();
  }

  /** Moves the beat that ends an interval forward, with a compensatory pause. */
  static double[] withPrematureBeat(double[] intervals, int interval) {
    double[] changed = intervals.clone();
    changed[interval] *= 0.62;
    changed[interval + 1] += intervals[interval] - changed[interval];
    return changed;
  }

  static double[] withMissedBeat(double[] intervals, int interval) {
    double[] sum = {intervals[interval] + intervals[interval + 1]};
    return splice(intervals, interval, interval + 2, sum);
  }

  /** Takes a T wave for a beat. */
  static double[] withDoubledBeat(double[] intervals, int interval) {
    return splice(intervals, interval, interval + 1, new double[] {220, intervals[interval] - 220});
  }

  static double[] concat(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  static RrSequence strip(double[]... parts) {
    return RrSequence.ofMillis(concat(parts));
  }

  private static double[] splice(double[] intervals, int from, int to, double[] insert) {
    return concat(
        Arrays.copyOf(intervals, from),
        insert,
        Arrays.copyOfRange(intervals, to, intervals.length));
  }
}
