package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.SearchSpace;
import io.github.heatecg.core.internal.search.ConductionRules.Place;
import io.github.heatecg.core.internal.search.ConductionRules.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SteadiestRoutesTest {
  /** The reference tries every sequence of routes that gives the same steps. */
  @ParameterizedTest
  @EnumSource(BlockType.class)
  void noCyclesWithTheSameBeatsChangeLess(BlockType type) {
    ConductionGraph graph = new ConductionGraph(type, SearchSpace.withDefaults());
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      List<Step> steps = randomWalk(graph, random);
      int least =
          graph.rules().places().stream()
              .filter(place -> place.share() == steps.get(0).share())
              .mapToInt(place -> leastChange(graph.rules(), place, steps.subList(1, steps.size())))
              .min()
              .orElseThrow();

      List<Route> routes = SteadiestRoutes.along(steps, graph.rules());

      int total = 0;
      for (int beat = 1; beat < routes.size(); beat++) {
        total += change(routes.get(beat - 1).end(), routes.get(beat));
      }
      assertThat(total).as("round " + round).isEqualTo(least);
    }
  }

  private static List<Step> randomWalk(ConductionGraph graph, Random random) {
    List<Step> steps = new ArrayList<>();
    for (int beat = 0; beat < 6; beat++) {
      Step[] next =
          graph.stepsFrom(beat == 0 ? ConductionGraph.START : steps.get(beat - 1).phase());
      steps.add(next[random.nextInt(next.length)]);
    }
    return steps;
  }

  /** Returns more than any real change if no route gives the steps. */
  private static int leastChange(ConductionRules rules, Place from, List<Step> steps) {
    if (steps.isEmpty()) {
      return 0;
    }
    Step step = steps.get(0);
    List<Step> rest = steps.subList(1, steps.size());
    return rules.routesFrom(from).stream()
        .filter(route -> route.inputs() == step.inputs() && route.end().share() == step.share())
        .mapToInt(route -> change(from, route) + leastChange(rules, route.end(), rest))
        .min()
        .orElse(1000);
  }

  private static int change(Place from, Route route) {
    int change = 0;
    int before = from.conducted();
    for (Place exit : route.exits()) {
      change += Math.abs(exit.conducted() - before);
      before = exit.conducted();
    }
    return change;
  }
}
