import static java.util.stream.Collectors.joining;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.core.FlutterSimulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The inputs of the conformance vectors. All are simulated: none comes from a person. */
final class SimulatedVectors {
  private static final int STRIP = 22;
  private static final int EPISODE = 90;

  private final Random random = new Random(2018);

  List<Vector> all() {
    Map<String, double[]> strips = new LinkedHashMap<>();
    for (BlockType type : BlockType.values()) {
      FlutterSimulator flutter = flutter(type);
      strips.put(flutter.name() + "-clean", flutter.intervals(STRIP).intervalsMillis());
      strips.put(
          flutter.name() + "-noisy",
          flutter.withJitterMillis(8).withDriftMillis(0.2).intervals(STRIP).intervalsMillis());
    }
    for (int meanMillis : new int[] {420, 650, 950}) {
      strips.put("fibrillation-" + meanMillis, fibrillation(STRIP, meanMillis));
    }
    strips.put("sinus", sinus(STRIP, 820, 0.02));
    strips.put("sinus-arrhythmia", sinus(STRIP, 950, 0.12));
    strips.put("premature-beats", withPrematureBeats(sinus(STRIP, 800, 0.01)));
    strips.put("even-480", sinus(STRIP, 480, 0));
    strips.put("even-960", sinus(STRIP, 960, 0));
    strips.put("shortest", fibrillation(5, 700));
    strips.put("long", flutter(BlockType.MAVB_2A).withJitterMillis(5).intervals(80).intervalsMillis());
    strips.put("pause", join(sinus(8, 900, 0.02), new double[] {4000}, sinus(8, 900, 0.02)));
    strips.put("too-few-beats", fibrillation(4, 700));
    strips.put("impossible-interval", new double[] {800, 800, 0, 800, 800, 800});

    List<Vector> vectors = new ArrayList<>();
    for (String method : List.of("evidence", "heat")) {
      strips.forEach((name, intervals) -> vectors.add(vector(name, method, intervals)));
    }
    for (String method : List.of("heat, MAE", "heat, 3000 steps")) {
      for (String name : List.of("mavb-2b-noisy", "mavb-3-noisy", "fibrillation-650")) {
        vectors.add(vector(name, method, strips.get(name)));
      }
    }
    streams().forEach((name, intervals) -> vectors.add(vector(name, "monitor", intervals)));
    return vectors;
  }

  private Map<String, double[]> streams() {
    double[] flutter =
        flutter(BlockType.MAVB_2A).withJitterMillis(4).intervals(EPISODE).intervalsMillis();
    double[] sinus = sinus(EPISODE, 820, 0.02);
    double[] fibrillation = fibrillation(EPISODE, 620);
    double[] gap = {15_000};
    Map<String, double[]> streams = new LinkedHashMap<>();
    streams.put("three-rhythms", join(sinus, flutter, fibrillation, sinus));
    streams.put("ectopy", join(sinus, withPrematureBeats(sinus), sinus));
    streams.put("gaps", join(fibrillation, gap, sinus(5, 820, 0.02), gap, flutter));
    streams.put("beat-detected-twice", join(sinus, new double[] {40, 780}, sinus));
    streams.put("clock-stands-still", join(sinus, new double[] {0}));
    return streams;
  }

  private FlutterSimulator flutter(BlockType type) {
    return FlutterSimulator.of(type)
        .withCycleLengthMillis(200 + random.nextInt(80))
        .withSeed(random.nextLong());
  }

  private double[] fibrillation(int count, double meanMillis) {
    double[] intervals = new double[count];
    Arrays.setAll(intervals, i -> meanMillis * StrictMath.exp(0.2 * random.nextGaussian()));
    return intervals;
  }

  /** The rate swings with a breath every seven beats, with a fifth as much noise. */
  private double[] sinus(int count, double meanMillis, double swing) {
    double[] intervals = new double[count];
    for (int i = 0; i < count; i++) {
      double breath = StrictMath.sin(2 * Math.PI * i / 7);
      intervals[i] = meanMillis * (1 + swing * (breath + random.nextGaussian() / 5));
    }
    return intervals;
  }

  /** Every sixth beat comes early, with a full compensatory pause. */
  private static double[] withPrematureBeats(double[] sinus) {
    double[] intervals = sinus.clone();
    for (int i = 3; i + 1 < intervals.length; i += 6) {
      intervals[i + 1] += 0.35 * intervals[i];
      intervals[i] *= 0.65;
    }
    return intervals;
  }

  private static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  private static Vector vector(String name, String method, double[] intervals) {
    return new Vector(
        name,
        method,
        Arrays.stream(intervals).mapToObj(ms -> Long.toString(Math.round(ms))).collect(joining(" ")));
  }
}
