package io.github.heatecg.core.internal.search;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.api.SearchSpace;
import java.util.List;

/** What the search and the simulator agree on about the levels of the five block types. */
public final class BlockLevels {
  /** The delay given to a type II level. RR intervals cannot show it, so it is a convention. */
  public static final double TYPE_II_DELAY_MILLIS = 60;

  /** A cycle that conducts its one input. */
  public static final ConductionRatio ONE_TO_ONE = new ConductionRatio(1, 1);

  /** A cycle that conducts one input and drops the next. */
  public static final ConductionRatio TWO_TO_ONE = new ConductionRatio(2, 1);

  private BlockLevels() {}

  /** Returns how many atrial beats there are to each input of the type I level. */
  public static int atrialBeatsPerInput(BlockType type) {
    return type == BlockType.MAVB_2A ? 2 : 1;
  }

  /** Returns how many levels below the type I level choose 1:1 or 2:1 beat by beat. */
  public static int varyingLevels(BlockType type) {
    return switch (type) {
      case MAVB_1, MAVB_2A, MAVB_2B -> 0;
      case MAVB_2C -> 1;
      case MAVB_3 -> 2;
    };
  }

  /** Returns the most inputs that one cycle of the type I level conducts. */
  public static int maxConducted(BlockType type, SearchSpace space) {
    return Math.min(space.maxConductedPerCycle(), varyingLevels(type) > 0 ? 2 : Integer.MAX_VALUE);
  }

  /** Returns the levels of a type from the atria down, given those that are not a fixed 2:1. */
  public static List<BlockLevel> arrange(
      BlockType type, BlockLevel typeI, List<BlockLevel> varying) {
    BlockLevel fixed = BlockLevel.twoToOne(TYPE_II_DELAY_MILLIS);
    return switch (type) {
      case MAVB_1 -> List.of(typeI);
      case MAVB_2A -> List.of(fixed, typeI);
      case MAVB_2B -> List.of(typeI, fixed);
      case MAVB_2C -> List.of(typeI, varying.get(0));
      case MAVB_3 -> List.of(typeI, varying.get(0), varying.get(1));
    };
  }

  /** Passes atrial beats down through the levels. */
  public static Ladder conduct(List<BlockLevel> levels, double[] atrialTimesMillis) {
    Ladder ladder = Ladder.ofAtrialTimesMillis(atrialTimesMillis);
    for (BlockLevel level : levels) {
      ladder = ladder.plusLevel(level);
    }
    return ladder;
  }
}
