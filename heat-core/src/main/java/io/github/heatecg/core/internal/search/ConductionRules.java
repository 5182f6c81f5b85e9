package io.github.heatecg.core.internal.search;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.SearchSpace;
import java.util.ArrayList;
import java.util.List;

/** The ways in which a block type gets from one R wave to the next, seen from its type I level. */
final class ConductionRules {
  /**
   * The place of a conducted beat in its type I cycle.
   *
   * @param conducted how many beats the cycle conducts
   * @param index how many of them came before this one
   */
  record Place(int conducted, int index) {
    /** Returns the share of the total increment by which this beat is delayed. */
    double share() {
      return index == 0 ? 0 : index / (conducted - 1.0);
    }

    /** Returns the number of this place among {@link ConductionRules#places()}. */
    int number() {
      return conducted * (conducted - 1) / 2 + index;
    }
  }

  /**
   * One way to the next R wave.
   *
   * @param exits the beats that leave the type I level; lower levels block all but the last
   * @param inputs how many inputs of the type I level it takes
   * @param ratioChange by how many conducted beats its cycles change in all
   */
  record Route(List<Place> exits, int inputs, int ratioChange) {
    Place end() {
      return exits.get(exits.size() - 1);
    }
  }

  private final int maxConducted;
  private final int maxRatioChange;
  private final int fewestExits;
  private final int mostExits;
  private final List<Place> places = new ArrayList<>();
  private final List<List<Route>> routes = new ArrayList<>();

  ConductionRules(BlockType type, SearchSpace space) {
    maxConducted = BlockLevels.maxConducted(type, space);
    maxRatioChange = space.maxRatioChange();
    fewestExits = type == BlockType.MAVB_2B ? 2 : 1;
    mostExits = fewestExits << BlockLevels.varyingLevels(type);
    for (int conducted = 1; conducted <= maxConducted; conducted++) {
      for (int index = 0; index < conducted; index++) {
        Place place = new Place(conducted, index);
        List<Route> found = new ArrayList<>();
        explore(place, new Route(List.of(), 0, 0), found);
        places.add(place);
        routes.add(found);
      }
    }
  }

  /** Returns every place that an R wave can have. */
  List<Place> places() {
    return places;
  }

  /** Returns every way from an R wave at the given place to the next R wave. */
  List<Route> routesFrom(Place place) {
    return routes.get(place.number());
  }

  private void explore(Place from, Route soFar, List<Route> found) {
    if (soFar.exits().size() >= fewestExits) {
      found.add(soFar);
    }
    if (soFar.exits().size() == mostExits) {
      return;
    }
    for (Place next : successors(from)) {
      List<Place> exits = new ArrayList<>(soFar.exits());
      exits.add(next);
      // A new cycle starts after a dropped input.
      int inputs = soFar.inputs() + (next.index() == 0 ? 2 : 1);
      int ratioChange = soFar.ratioChange() + Math.abs(next.conducted() - from.conducted());
      explore(next, new Route(exits, inputs, ratioChange), found);
    }
  }

  private List<Place> successors(Place place) {
    if (place.index() + 1 < place.conducted()) {
      return List.of(new Place(place.conducted(), place.index() + 1));
    }
    List<Place> cycleStarts = new ArrayList<>();
    int most = Math.min(maxConducted, place.conducted() + maxRatioChange);
    for (int next = Math.max(1, place.conducted() - maxRatioChange); next <= most; next++) {
      cycleStarts.add(new Place(next, 0));
    }
    return cycleStarts;
  }
}
