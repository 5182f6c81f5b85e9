package io.github.heatecg.signal;

import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A simulated ECG, as a function from milliseconds to millivolts. */
@SuppressWarnings("ArrayRecordComponent") // No test compares hearts or changes their beats.
record SimulatedHeart(double[] beatsMillis, DoubleUnaryOperator millivolts) {
  static final double FLUTTER_CYCLE_MILLIS = 230;

  /** Beats whose intervals repeat the given ones, from the first beat until the end. */
  static double[] beats(double firstMillis, double endMillis, double... intervalsMillis) {
    DoubleStream.Builder beats = DoubleStream.builder();
    double time = firstMillis;
    for (int i = 0; time < endMillis - 200; i++) {
      beats.add(time);
      time += intervalsMillis[i % intervalsMillis.length];
    }
    return beats.build().toArray();
  }

  /** QRS complexes and T waves with no atrial activity. */
  static SimulatedHeart ventricles(double... beatsMillis) {
    return new SimulatedHeart(beatsMillis, time -> 0)
        .plusAtBeats(-22, 7, -0.1)
        .plusAtBeats(0, 9, 1.1)
        .plusAtBeats(24, 8, -0.2)
        .plusAtBeats(240, 45, 0.25);
  }

  static SimulatedHeart sinus(double... beatsMillis) {
    return ventricles(beatsMillis).plusAtBeats(-135, 20, 0.15);
  }

  /** Flutter in which each beat follows the given number of flutter waves, in turn. */
  static SimulatedHeart flutter(double endMillis, double... ratios) {
    double[] intervals = Arrays.stream(ratios).map(ratio -> ratio * FLUTTER_CYCLE_MILLIS).toArray();
    return ventricles(beats(400, endMillis, intervals)).plus(sawtooth(0.12));
  }

  static SimulatedHeart fibrillation(double endMillis, long seed) {
    Random random = new Random(seed);
    double[] intervals = random.doubles(500, 420, 1000).toArray();
    double[] hertz = random.doubles(30, 5, 9).toArray();
    return ventricles(beats(400, endMillis, intervals))
        .plus(time -> Arrays.stream(hertz).map(f -> 0.006 * sine(f, time + 1e5)).sum());
  }

  static DoubleUnaryOperator sawtooth(double millivolts) {
    double hertz = 1000 / FLUTTER_CYCLE_MILLIS;
    return time ->
        millivolts * (sine(hertz, time) + sine(2 * hertz, time) / 2.5 + sine(3 * hertz, time) / 6);
  }

  static double sine(double hertz, double millis) {
    return Math.sin(2 * Math.PI * hertz * millis / 1000);
  }

  static double bump(double millis, double widthMillis) {
    double distance = millis / widthMillis;
    return Math.abs(distance) > 5 ? 0 : Math.exp(-distance * distance / 2);
  }

  SimulatedHeart plus(DoubleUnaryOperator more) {
    return new SimulatedHeart(
        beatsMillis, time -> millivolts.applyAsDouble(time) + more.applyAsDouble(time));
  }

  /** Adds a Gaussian wave at a fixed distance from every beat. */
  SimulatedHeart plusAtBeats(double delayMillis, double widthMillis, double height) {
    return plus(
        time -> {
          int next = Math.abs(Arrays.binarySearch(beatsMillis, time - delayMillis) + 1);
          double sum = 0;
          for (int i = Math.max(0, next - 1); i < Math.min(beatsMillis.length, next + 1); i++) {
            sum += height * bump(time - delayMillis - beatsMillis[i], widthMillis);
          }
          return sum;
        });
  }

  /** Returns samples with 5 microvolts of noise. */
  double[] samples(double hertz, double endMillis) {
    Random noise = new Random(1);
    double[] samples = new double[(int) (endMillis * hertz / 1000)];
    Arrays.setAll(
        samples, i -> millivolts.applyAsDouble(i * 1000 / hertz) + 0.005 * noise.nextGaussian());
    return samples;
  }

  /** Returns leads II and V1 at 250 Hz. */
  Recording recording(double endMillis) {
    double[] two = samples(250, endMillis);
    double[] one = Arrays.stream(two).map(value -> -0.7 * value).toArray();
    return Recording.of(
        Ecg.of(Lead.ofMillivolts("II", 250, two), Lead.ofMillivolts("V1", 250, one)));
  }
}
