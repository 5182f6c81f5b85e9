package io.github.heatecg.benchmarks;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.FlutterSimulator;
import io.github.heatecg.core.Heat;
import io.github.heatecg.core.RhythmMonitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures what a beat detector's faults do to verdicts, and how slowly the monitor reacts. */
final class FailureModes {
  private static final int EPISODES = 40;
  private static final int SINUS_BEATS = 60;

  private FailureModes() {}

  static void print() {
    Random random = new Random(1);
    Map<String, UnaryOperator<double[]>> faults = new LinkedHashMap<>();
    faults.put("None", times -> times);
    faults.put("One beat missed", FailureModes::withoutMiddleBeat);
    faults.put("One false beat", times -> withFalseBeat(times, random));
    faults.put("Timing noise of 10 ms", times -> withNoise(times, 10, random));
    faults.put("Timing noise of 25 ms", times -> withNoise(times, 25, random));
    System.out.println(
        "| Fault | Flutter called flutter | Fibrillation called fibrillation"
            + " | Sinus called flutter or fibrillation |");
    faults.forEach(
        (name, fault) ->
            System.out.printf(
                "| %s | %s | %s | %s |%n",
                name,
                share("AFL", fault, Verdict.ATRIAL_FLUTTER),
                share("AFIB", fault, Verdict.ATRIAL_FIBRILLATION),
                share("SINUS", fault, Verdict.ATRIAL_FLUTTER, Verdict.ATRIAL_FIBRILLATION)));

    System.out.println("| Beats of flutter | Episodes noticed | Beats until shown, median |");
    for (int beats : new int[] {10, 20, 40, 80}) {
      int[] delays =
          IntStream.range(0, EPISODES)
              .flatMap(seed -> beatsUntilShown(beats, seed).stream().mapToInt(b -> b))
              .sorted()
              .toArray();
      String median = delays.length == 0 ? "" : Integer.toString(delays[delays.length / 2]);
      System.out.println(
          "| " + beats + " | " + delays.length + " of " + EPISODES + " | " + median + " |");
    }
  }

  private static String share(String label, UnaryOperator<double[]> fault, Verdict... counted) {
    // A strip must have an interval to spare for a missed beat.
    List<RrSequence> strips = Inputs.labelled(label).stream().filter(s -> s.size() > 5).toList();
    long called =
        strips.stream()
            .map(strip -> possible(fault.apply(strip.beatTimesMillis())))
            .map(strip -> Heat.withDefaults().analyze(strip).verdict())
            .filter(List.of(counted)::contains)
            .count();
    return strips.isEmpty()
        ? "no real data"
        : String.format(Locale.ROOT, "%.0f%%", 100.0 * called / strips.size());
  }

  private static double[] withoutMiddleBeat(double[] times) {
    return IntStream.range(0, times.length)
        .filter(beat -> beat != times.length / 2)
        .mapToDouble(beat -> times[beat])
        .toArray();
  }

  private static double[] withFalseBeat(double[] times, Random random) {
    double before = times[times.length / 2];
    double extra = before + random.nextDouble(0.3, 0.7) * (times[times.length / 2 + 1] - before);
    return DoubleStream.concat(Arrays.stream(times), DoubleStream.of(extra)).sorted().toArray();
  }

  private static double[] withNoise(double[] times, double millis, Random random) {
    return Arrays.stream(times).map(time -> time + millis * random.nextGaussian()).toArray();
  }

  private static RrSequence possible(double[] times) {
    double[] intervals = new double[times.length - 1];
    Arrays.setAll(
        intervals, i -> Math.max(RrSequence.MIN_INTERVAL_MILLIS, times[i + 1] - times[i]));
    return RrSequence.ofMillis(intervals);
  }

  /** Plays simulated flutter amid sinus rhythm, and counts the beats from its onset. */
  private static Optional<Integer> beatsUntilShown(int flutterBeats, int seed) {
    Random random = new Random(seed);
    int onset = SINUS_BEATS + seed;
    List<RrSequence> parts = new ArrayList<>();
    parts.add(sinus(onset, random));
    parts.add(
        FlutterSimulator.of(BlockType.MAVB_2A)
            .withJitterMillis(5)
            .withSeed(seed)
            .intervals(flutterBeats));
    parts.add(sinus(SINUS_BEATS, random));
    RhythmMonitor monitor = Heat.withDefaults().monitor(episode -> {});
    double[] times = RrSequence.ofMillis(Inputs.endToEnd(parts)).beatTimesMillis();
    for (int beat = 0; beat < times.length; beat++) {
      monitor.addBeatMillis(times[beat]);
      if (monitor.currentVerdict().equals(Optional.of(Verdict.ATRIAL_FLUTTER))) {
        return Optional.of(beat - onset);
      }
    }
    return Optional.empty();
  }

  private static RrSequence sinus(int count, Random random) {
    double[] intervals = new double[count];
    Arrays.setAll(intervals, i -> 820 + 20 * Math.sin(i) + 4 * random.nextGaussian());
    return RrSequence.ofMillis(intervals);
  }
}
