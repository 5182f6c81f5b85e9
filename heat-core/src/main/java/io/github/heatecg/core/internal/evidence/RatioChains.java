package io.github.heatecg.core.internal.evidence;

import io.github.heatecg.core.internal.evidence.Chain.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Markov chains that treat the AV junction as one level, and know only its overall ratio: how many
 * atrial cycles each RR interval spans.
 */
final class RatioChains {
  /** The ratios of the intervals on both sides of a beat. */
  private record Ratios(int before, int after) {}

  /** The share of the main delay that is left after an interval of 1, 2, ... atrial cycles. */
  private static final double[] DELAY_SHARES = {1.5, 1, 0.75, 0.2, 0.1, 0};

  /** How much rarer 5:1 and 6:1 conduction are than 4:1. */
  private static final double DEEP_BLOCK_FACTOR = 0.15;

  /** How common each fixed ratio is. Even ones are, since levels halve the rate. */
  private static final double[] FIXED_SHARES = {0.04, 0.55, 0.1, 0.28, 0.01, 0.02};

  private static final double FIXED_CHANGE_RATE = 0.02;

  private RatioChains() {}

  /** Returns the chain of a ratio that hardly ever changes, such as a steady 2:1 or 4:1. */
  static Chain ofFixedRatio() {
    return Chain.explore(2, RatioChains::seldomChanging, any -> 0, any -> 1);
  }

  private static List<Move<Integer>> seldomChanging(int last) {
    List<Move<Integer>> moves =
        new ArrayList<>(List.of(new Move<>(last, last, 1 - FIXED_CHANGE_RATE)));
    ratios()
        .forEach(
            next -> moves.add(new Move<>(next, next, FIXED_CHANGE_RATE * FIXED_SHARES[next - 1])));
    return moves;
  }

  /** Returns the chain of the last ratio alone. The delay is left to the recovery curve. */
  static Chain ofLastRatio(Parameters parameters) {
    return Chain.explore(
        2,
        last ->
            ratios()
                .mapToObj(next -> new Move<>(next, next, odds(next, last, parameters)))
                .toList(),
        any -> 0,
        any -> 1);
  }

  /**
   * Returns the chain in which a beat is delayed the more, the shorter the ratio before it, and by
   * a second delay if the block deepens after it.
   */
  static Chain ofRatioPairs(Parameters parameters) {
    return Chain.explore(
        new Ratios(2, 2),
        beat -> movesFrom(beat, parameters),
        beat -> DELAY_SHARES[beat.before() - 1],
        beat -> beat.after() > beat.before() ? 1 : 0);
  }

  private static List<Move<Ratios>> movesFrom(Ratios beat, Parameters parameters) {
    int ratio = beat.after();
    return ratios()
        .mapToObj(next -> new Move<>(new Ratios(ratio, next), ratio, odds(next, ratio, parameters)))
        .toList();
  }

  private static IntStream ratios() {
    return IntStream.rangeClosed(1, DELAY_SHARES.length);
  }

  private static double odds(int ratio, int lastRatio, Parameters parameters) {
    double odds =
        switch (ratio) {
          case 1 -> parameters.get(Parameter.ONE_TO_ONE_ODDS);
          case 2 -> 1;
          case 3, 4 -> parameters.get(Parameter.HIGH_RATIO_ODDS);
          default -> parameters.get(Parameter.HIGH_RATIO_ODDS) * DEEP_BLOCK_FACTOR;
        };
    return ratio == lastRatio ? odds * parameters.get(Parameter.SAME_RATIO_FACTOR) : odds;
  }
}
