package io.github.heatecg.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives tests the real patients' data, which lives outside the project. */
public final class RealData {
  private RealData() {}

  /** Returns a file of the data set. Without it the test is skipped, or fails in CI. */
  public static Path path(String name) {
    Path root = Path.of(System.getProperty("heat.root", "."));
    Path path = root.resolve(System.getProperty("heat.data", "../shared/data")).resolve(name);
    String absent = "Real data not found: " + path + "; name its folder with -Dheat.data=DIR";
    if (Boolean.getBoolean("heat.data.required")) {
      assertTrue(Files.exists(path), absent);
    }
    assumeTrue(Files.exists(path), absent);
    return path.normalize();
  }

  /** Returns the rows of one of the data set's tables, which have no quoted cells. */
  public static List<Map<String, String>> table(String name) {
    try {
      List<String> lines = Files.readAllLines(path(name));
      String[] columns = lines.get(0).split(",", -1);
      List<Map<String, String>> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        Map<String, String> row = new HashMap<>();
        for (int column = 0; column < columns.length; column++) {
          row.put(columns[column], cells[column]);
        }
        rows.add(row);
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the intervals in a row's {@code rr_ms} cell. */
  public static double[] rrMillis(Map<String, String> row) {
    return Arrays.stream(row.get("rr_ms").split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
