package io.github.heatecg.core.internal.search;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Draws block patterns from the default search space, each allowed choice being equally likely. */
public final class RandomLevels {
  private RandomLevels() {}

  /**
   * Returns the levels of a block type with so many cycles each. The first atrial beat passes them
   * all. Fewer cycles from the same random numbers give the start of the same pattern.
   */
  public static List<BlockLevel> draw(
      BlockType type, double cycleLengthMillis, double incrementMillis, int cycles, Random random) {
    SearchSpace space = SearchSpace.withDefaults();
    int maxConducted = BlockLevels.maxConducted(type, space);
    int conducted = 1 + random.nextInt(maxConducted);
    int startPosition = random.nextInt(conducted);
    List<ConductionRatio> typeICycles = new ArrayList<>();
    List<List<ConductionRatio>> varyingCycles = List.of(new ArrayList<>(), new ArrayList<>());
    for (int cycle = 0; cycle < cycles; cycle++) {
      typeICycles.add(new ConductionRatio(conducted + 1, conducted));
      int fewest = Math.max(1, conducted - space.maxRatioChange());
      int most = Math.min(maxConducted, conducted + space.maxRatioChange());
      conducted = fewest + random.nextInt(most - fewest + 1);
      for (List<ConductionRatio> level : varyingCycles) {
        level.add(random.nextBoolean() ? BlockLevels.TWO_TO_ONE : BlockLevels.ONE_TO_ONE);
      }
    }
    double inputPeriod = BlockLevels.atrialBeatsPerInput(type) * cycleLengthMillis;
    return BlockLevels.arrange(
        type,
        BlockLevel.typeI(inputPeriod - incrementMillis, incrementMillis, typeICycles)
            .withStartPosition(startPosition),
        varyingCycles.stream()
            .map(ratios -> BlockLevel.typeII(BlockLevels.TYPE_II_DELAY_MILLIS, ratios))
            .toList());
  }
}
