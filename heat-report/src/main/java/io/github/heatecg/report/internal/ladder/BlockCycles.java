package io.github.heatecg.report.internal.ladder;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.ConductionRatio;
import java.util.Map;
import java.util.TreeMap;

/** Finds the ratio of each block cycle of a level, keyed by the cycle's first blocked input. */
final class BlockCycles {
  private BlockCycles() {}

  /** Takes them from the level's specification, which also knows a cycle that is cut short. */
  static Map<Integer, ConductionRatio> of(BlockLevel level, int inputs) {
    Map<Integer, ConductionRatio> cycles = new TreeMap<>();
    int start = -level.startPosition();
    for (int cycle = 0; start < inputs; cycle++) {
      ConductionRatio ratio = level.ratios().get(cycle % level.ratios().size());
      if (ratio.conducted() < ratio.inputs()) {
        cycles.put(start + ratio.conducted(), ratio);
      }
      start += ratio.inputs();
    }
    return cycles;
  }

  /** Counts them in a level's exits. A cycle at either end may be cut short, and is left out. */
  static Map<Integer, ConductionRatio> counted(double[] exitTimesMillis) {
    Map<Integer, ConductionRatio> cycles = new TreeMap<>();
    int start = -1;
    int firstBlocked = -1;
    for (int input = 1; input < exitTimesMillis.length; input++) {
      boolean blocked = Double.isNaN(exitTimesMillis[input]);
      boolean followsBlock = Double.isNaN(exitTimesMillis[input - 1]);
      if (blocked && !followsBlock) {
        firstBlocked = input;
      } else if (!blocked && followsBlock) {
        if (start >= 0) {
          cycles.put(firstBlocked, new ConductionRatio(input - start, firstBlocked - start));
        }
        start = input;
      }
    }
    return cycles;
  }
}
