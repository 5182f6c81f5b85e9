package io.github.heatecg.core.internal.search;

import static io.github.heatecg.core.internal.search.BlockLevels.ONE_TO_ONE;
import static io.github.heatecg.core.internal.search.BlockLevels.TWO_TO_ONE;
import static io.github.heatecg.core.internal.search.BlockLevels.TYPE_II_DELAY_MILLIS;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Objective;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.core.internal.search.ConductionRules.Place;
import io.github.heatecg.core.internal.search.ConductionRules.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Spells a candidate out as block levels and a ladder. */
final class Fits {
  private Fits() {}

  /** Starts the fit of a candidate, with the offset and increment that suit the objective. */
  static Fit.Builder of(RrSequence strip, Candidate candidate, Objective objective) {
    Timing timing =
        objective == Objective.MAE
            ? Timing.leastAbsolute(strip, candidate)
            : Timing.leastSquares(strip, candidate);
    BlockType type = candidate.type();
    List<Route> routes = SteadiestRoutes.along(candidate);
    List<BlockLevel> levels =
        BlockLevels.arrange(
            type,
            typeILevel(routes, candidate.periodMillis(), timing.incrementMillis()),
            varyingLevels(routes.subList(1, routes.size())));
    double constantDelay = 0;
    for (BlockLevel level : levels) {
      constantDelay += level.delayMillis();
    }
    int inputs = 0;
    for (Route route : routes) {
      inputs += route.inputs();
    }
    double firstAtrialTime = timing.offsetMillis() - constantDelay;
    double cycleLength = candidate.cycleLengthMillis();
    double[] atrialTimes = new double[inputs * BlockLevels.atrialBeatsPerInput(type) + 1];
    Arrays.setAll(atrialTimes, beat -> firstAtrialTime + beat * cycleLength);
    return Fit.builder(strip, cycleLength, BlockLevels.conduct(levels, atrialTimes))
        .blockType(type)
        .levels(levels);
  }

  private static BlockLevel typeILevel(
      List<Route> routes, double periodMillis, double incrementMillis) {
    List<ConductionRatio> cycles = new ArrayList<>();
    for (Route route : routes) {
      for (Place exit : route.exits()) {
        if (exit.index() == 0 || cycles.isEmpty()) {
          cycles.add(new ConductionRatio(exit.conducted() + 1, exit.conducted()));
        }
      }
    }
    return BlockLevel.typeI(periodMillis - incrementMillis, incrementMillis, cycles)
        .withStartPosition(routes.get(0).end().index());
  }

  /**
   * Returns two levels that between them pass one of each route's 1 to 4 exits. The upper blocks
   * all it can, so that it serves alone for routes of 1 or 2.
   */
  private static List<BlockLevel> varyingLevels(List<Route> routes) {
    List<ConductionRatio> upper = new ArrayList<>();
    List<ConductionRatio> lower = new ArrayList<>();
    for (Route route : routes) {
      int exits = route.exits().size();
      upper.add(exits == 1 ? ONE_TO_ONE : TWO_TO_ONE);
      if (exits > 2) {
        upper.add(exits == 3 ? ONE_TO_ONE : TWO_TO_ONE);
      }
      lower.add(exits > 2 ? TWO_TO_ONE : ONE_TO_ONE);
    }
    return List.of(
        BlockLevel.typeII(TYPE_II_DELAY_MILLIS, upper),
        BlockLevel.typeII(TYPE_II_DELAY_MILLIS, lower));
  }
}
