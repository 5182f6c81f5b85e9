package io.github.heatecg.core.internal.evidence;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.core.internal.evidence.Chain.Move;
import java.util.ArrayList;
import java.util.List;

/** The five block types as Markov chains. The state is the place in the type I level's cycle. */
final class BlockChains {
  /** Beat {@code index} of a cycle that conducts {@code conducted} beats. */
  private record Place(int conducted, int index) {
    double incrementShare() {
      return index == 0 ? 0 : index / (conducted - 1.0);
    }
  }

  private static final int MAX_RATIO_CHANGE = 2;

  private final Parameters parameters;
  private final int maxConducted;
  private final int atrialCyclesPerInput;

  /** The probability that the levels below pass the next output, the second next, and so on. */
  private final double[] passProbabilities;

  private BlockChains(BlockType type, Parameters parameters) {
    this.parameters = parameters;
    this.maxConducted = type == BlockType.MAVB_2C || type == BlockType.MAVB_3 ? 2 : 6;
    this.atrialCyclesPerInput = type == BlockType.MAVB_2A ? 2 : 1;
    this.passProbabilities =
        switch (type) {
          case MAVB_1, MAVB_2A -> new double[] {1};
          case MAVB_2B -> new double[] {0, 1};
          case MAVB_2C -> new double[] {0.4, 0.6};
          case MAVB_3 -> new double[] {0.2, 0.4, 0.2, 0.2};
        };
  }

  static Chain of(BlockType type, Parameters parameters) {
    BlockChains levels = new BlockChains(type, parameters);
    return Chain.explore(new Place(1, 0), levels::toNextRWave, Place::incrementShare, any -> 1);
  }

  private List<Move<Place>> toNextRWave(Place from) {
    List<Move<Place>> rWaves = new ArrayList<>();
    List<Move<Place>> outputs = List.of(new Move<>(from, 0, 1));
    for (double passProbability : passProbabilities) {
      outputs = outputs.stream().flatMap(path -> toNextOutput(path).stream()).toList();
      if (passProbability > 0) {
        for (Move<Place> path : outputs) {
          rWaves.add(new Move<>(path.target(), path.atrialCycles(), path.odds() * passProbability));
        }
      }
    }
    return rWaves;
  }

  /** Extends a path by the type I level's next conducted beat, in every possible way. */
  private List<Move<Place>> toNextOutput(Move<Place> path) {
    Place place = path.target();
    if (place.index() + 1 < place.conducted()) {
      Place next = new Place(place.conducted(), place.index() + 1);
      return List.of(new Move<>(next, path.atrialCycles() + atrialCyclesPerInput, path.odds()));
    }
    int shortest = Math.max(1, place.conducted() - MAX_RATIO_CHANGE);
    int longest = Math.min(maxConducted, place.conducted() + MAX_RATIO_CHANGE);
    double allOdds = 0;
    for (int conducted = shortest; conducted <= longest; conducted++) {
      allOdds += cycleOdds(conducted, place.conducted());
    }
    int afterDroppedBeat = path.atrialCycles() + 2 * atrialCyclesPerInput;
    List<Move<Place>> paths = new ArrayList<>();
    for (int conducted = shortest; conducted <= longest; conducted++) {
      double probability = cycleOdds(conducted, place.conducted()) / allOdds;
      paths.add(new Move<>(new Place(conducted, 0), afterDroppedBeat, path.odds() * probability));
    }
    return paths;
  }

  private double cycleOdds(int conducted, int lastConducted) {
    double odds =
        switch (conducted) {
          case 1 -> parameters.get(Parameter.TWO_TO_ONE_CYCLE_ODDS);
          case 2 -> 1;
          default -> parameters.get(Parameter.LONG_CYCLE_ODDS);
        };
    return conducted == lastConducted ? odds * parameters.get(Parameter.SAME_CYCLE_FACTOR) : odds;
  }
}
