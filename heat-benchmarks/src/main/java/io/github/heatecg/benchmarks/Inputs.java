package io.github.heatecg.benchmarks;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.FlutterSimulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the benchmarks work on. The system property {@code heat.data} names the real data. */
final class Inputs {
  private static final int SIMULATED_STRIPS = 600;
  private static final int STRIP_INTERVALS = 22;

  private Inputs() {}

  /** Returns a file of the real data. */
  static Path path(String name) {
    return Path.of(System.getProperty("heat.data", "../shared/data")).resolve(name);
  }

  /** Returns where {@link #strips()} come from. */
  static String origin() {
    Path table = path("strips.csv");
    return Files.exists(table) ? table.toString() : "simulated, as there is no " + table;
  }

  /**
   * Returns the real strips, or simulated ones without them. They are in a fixed random order, so
   * that any run of them is a fair sample.
   */
  static List<RrSequence> strips() {
    Path table = path("strips.csv");
    List<RrSequence> strips = Files.exists(table) ? read(table, label -> true) : simulated();
    Collections.shuffle(strips, new Random(1));
    return strips;
  }

  /** Returns the real strips with a label; none without the real data. */
  static List<RrSequence> labelled(String label) {
    Path table = path("strips.csv");
    return Files.exists(table) ? read(table, label::equals) : List.of();
  }

  /** Returns the intervals of all the given strips in a row. */
  static double[] endToEnd(List<RrSequence> strips) {
    return strips.stream().flatMapToDouble(s -> Arrays.stream(s.intervalsMillis())).toArray();
  }

  private static List<RrSequence> read(Path table, Predicate<String> wantedLabel) {
    try {
      List<String> lines = Files.readAllLines(table);
      List<String> columns = List.of(lines.get(0).split(",", -1));
      List<RrSequence> strips = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        if (wantedLabel.test(cells[columns.indexOf("label")])) {
          Stream<String> intervals = Stream.of(cells[columns.indexOf("rr_ms")].split(" ", -1));
          strips.add(RrSequence.ofMillis(intervals.mapToDouble(Double::parseDouble).toArray()));
        }
      }
      return strips;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Flutter of each type, and random intervals that are from nearly even to chaotic. */
  private static List<RrSequence> simulated() {
    Random random = new Random(1);
    List<BlockType> types = List.of(BlockType.values());
    List<RrSequence> strips = new ArrayList<>();
    while (strips.size() < SIMULATED_STRIPS) {
      BlockType type = types.get(random.nextInt(types.size()));
      FlutterSimulator flutter = FlutterSimulator.of(type).withSeed(random.nextLong());
      strips.add(flutter.withJitterMillis(8).intervals(STRIP_INTERVALS));
      double mean = random.nextDouble(450, 1000);
      double reach = mean * random.nextDouble(0.02, 0.45);
      strips.add(
          RrSequence.ofMillis(
              random.doubles(STRIP_INTERVALS, mean - reach, mean + reach).toArray()));
    }
    return strips;
  }
}
