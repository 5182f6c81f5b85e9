package io.github.heatecg.examples;

import static java.util.stream.Collectors.joining;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.FlutterSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes the files of examples/data. All are simulated: none comes from a person. */
public final class WriteSamples {
  private static final Path FOLDER = Path.of("examples/data");
  private static final int STRIP_INTERVALS = 22;
  private static final int STRIPS_OF_EACH_RHYTHM = 20;
  private static final int ECG_MILLIS = 10_000;
  private static final int ECG_STEP_MILLIS = 4;

  private WriteSamples() {}

  public static void main(String[] args) throws IOException {
    Files.createDirectories(FOLDER);
    FlutterSimulator flutter =
        FlutterSimulator.of(BlockType.MAVB_2A)
            .withCycleLengthMillis(240)
            .withJitterMillis(4)
            .withSeed(1);
    writeIntervals(
        "flutter.txt",
        "atrial flutter at a cycle length of 240 ms",
        flutter.intervals(STRIP_INTERVALS));
    writeIntervals("fibrillation.txt", "atrial fibrillation", fibrillation(STRIP_INTERVALS, 1));
    writeIntervals("sinus.txt", "sinus rhythm", sinus(STRIP_INTERVALS, 1));
    writeIntervals("premature-beats.txt", "sinus rhythm with early beats", prematureBeats());
    writeIntervals(
        "holter.txt",
        "sinus rhythm, flutter, fibrillation and sinus rhythm again",
        sinus(600, 2),
        flutter.intervals(700),
        fibrillation(600, 2),
        sinus(500, 3));
    Files.writeString(FOLDER.resolve("strips.csv"), strips());
    Files.writeString(FOLDER.resolve("ecg.csv"), ecg(flutter.simulate(STRIP_INTERVALS)));
  }

  /** Independent log-normal intervals. */
  private static RrSequence fibrillation(int count, long seed) {
    Random random = new Random(seed);
    return RrSequence.ofMillis(
        IntStream.range(0, count)
            .mapToDouble(beat -> 640 * StrictMath.exp(0.2 * random.nextGaussian()))
            .toArray());
  }

  /** About 72 beats a minute, swaying with a breath every five beats. */
  private static RrSequence sinus(int count, long seed) {
    Random random = new Random(seed);
    return RrSequence.ofMillis(
        IntStream.range(0, count)
            .mapToDouble(beat -> 830 + 18 * StrictMath.sin(beat * 1.25) + 6 * random.nextGaussian())
            .toArray());
  }

  /** Two early beats, each with a compensatory pause. */
  private static RrSequence prematureBeats() {
    double[] intervals = sinus(STRIP_INTERVALS, 4).intervalsMillis();
    for (int early : List.of(6, 15)) {
      intervals[early] -= 290;
      intervals[early + 1] += 290;
    }
    return RrSequence.ofMillis(intervals);
  }

  private static String strips() {
    StringBuilder table = new StringBuilder("id,label,rr_ms\n");
    List<BlockType> types = List.of(BlockType.values());
    for (int i = 1; i <= STRIPS_OF_EACH_RHYTHM; i++) {
      RrSequence flutter =
          FlutterSimulator.of(types.get(i % types.size()))
              .withCycleLengthMillis(210 + 5 * i)
              .withJitterMillis(4 + i)
              .withDriftMillis(1)
              .withSeed(i)
              .intervals(14);
      table.append("simulated-flutter-" + i + ",AFL," + wholeMillis(" ", flutter) + "\n");
      String fibrillation = wholeMillis(" ", fibrillation(14, 1000L * i));
      table.append("simulated-fibrillation-" + i + ",AFIB," + fibrillation + "\n");
    }
    return table.toString();
  }

  /** Two leads with a sawtooth for the flutter waves and bell curves for the QRS and T waves. */
  private static String ecg(Fit truth) {
    double[] beats = truth.intervals().beatTimesMillis();
    Random noise = new Random(1);
    StringBuilder table = new StringBuilder("# Simulated: the ECG of flutter.txt\n");
    table.append("time_ms,II (mV),V1 (mV)\n");
    for (int time = 0; time < ECG_MILLIS; time += ECG_STEP_MILLIS) {
      double phase = 2 * Math.PI * time / truth.cycleLengthMillis();
      double leadII = -0.12 * StrictMath.sin(phase) - 0.04 * StrictMath.sin(2 * phase);
      double leadV1 = 0.07 * StrictMath.cos(phase) + 0.03 * StrictMath.cos(2 * phase);
      for (double beat : beats) {
        double since = time - beat;
        leadII += bell(since, 0, 10, 1.2) + bell(since, 26, 9, -0.25) + bell(since, 230, 45, 0.2);
        leadV1 += bell(since, -14, 8, 0.2) + bell(since, 12, 13, -0.9) + bell(since, 230, 45, 0.08);
      }
      leadII += 0.008 * noise.nextGaussian();
      leadV1 += 0.008 * noise.nextGaussian();
      table.append(String.format(Locale.ROOT, "%d,%.3f,%.3f\n", time, leadII, leadV1));
    }
    return table.toString();
  }

  private static double bell(
      double millis, double centerMillis, double widthMillis, double millivolts) {
    double distance = (millis - centerMillis) / widthMillis;
    return millivolts * StrictMath.exp(-distance * distance / 2);
  }

  private static void writeIntervals(String name, String rhythm, RrSequence... parts)
      throws IOException {
    String header = "# Simulated " + rhythm + ": RR intervals in ms\n";
    Files.writeString(FOLDER.resolve(name), header + wholeMillis("\n", parts) + "\n");
  }

  private static String wholeMillis(String separator, RrSequence... parts) {
    return Arrays.stream(parts)
        .flatMapToDouble(part -> Arrays.stream(part.intervalsMillis()))
        .mapToObj(interval -> Long.toString(Math.round(interval)))
        .collect(joining(separator));
  }
}
