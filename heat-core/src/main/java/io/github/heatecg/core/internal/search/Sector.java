package io.github.heatecg.core.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of the search space: one block type over a range of cycle lengths, which may be empty.
 *
 * @param graph the patterns of the type
 * @param shortestMillis the first cycle length
 * @param longestMillis the last cycle length
 */
record Sector(ConductionGraph graph, int shortestMillis, int longestMillis) {
  /** Returns the number of cycle lengths. */
  int width() {
    return Math.max(0, longestMillis - shortestMillis + 1);
  }

  /** Cuts this sector into the fewest even parts that are no wider than given. */
  List<Sector> split(int maxWidth) {
    int count = (width() + maxWidth - 1) / maxWidth;
    List<Sector> parts = new ArrayList<>(count);
    for (int part = 0; part < count; part++) {
      int from = shortestMillis + width() * part / count;
      int to = shortestMillis + width() * (part + 1) / count;
      parts.add(new Sector(graph, from, to - 1));
    }
    return parts;
  }
}
