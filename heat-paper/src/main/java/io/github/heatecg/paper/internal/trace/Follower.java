package io.github.heatecg.paper.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows one trace across the page by dynamic programming. It takes one stroke from each column.
 * Staying on connected ink is all but free, so it climbs every spike and passes by loose text.
 */
final class Follower {
  private static final double REACH_MILLIMETERS = 35;

  // Costs. The unit is arbitrary; a column is an eighth of a millimetre.
  private static final double BLANK_COLUMN = 0.6;
  private static final double BREAK = 1.5;
  private static final double BREAK_PER_MILLIMETER = 0.3;
  private static final double STRAYING_PER_MILLIMETER = 0.025;

  /** Strokes of neighbouring columns that are this close belong to one line. */
  static final double TOUCHING_MILLIMETERS = 0.2;

  /** The cheapest path to a column. In a blank column it keeps the last stroke that it had. */
  private record Step(Stroke stroke, boolean isBlank, double cost, @Nullable Step previous) {}

  private Follower() {}

  /** Returns the trace's stroke in each column, or null where it has none. */
  static @Nullable Stroke[] follow(Strokes strokes, double baseline) {
    List<Step> steps = List.of(new Step(new Stroke(baseline, baseline), true, 0, null));
    for (int x = 0; x < strokes.width(); x++) {
      List<Step> next = new ArrayList<>();
      for (Stroke stroke : strokes.at(x)) {
        if (stroke.distanceTo(baseline) < REACH_MILLIMETERS) {
          next.add(cheapestStepTo(stroke, steps, baseline));
        }
      }
      Step cheapest = cheapest(steps);
      next.add(new Step(cheapest.stroke, true, cheapest.cost + BLANK_COLUMN, cheapest));
      steps = next;
    }
    @Nullable Stroke[] path = new Stroke[strokes.width()];
    Step step = cheapest(steps);
    for (int x = path.length - 1; x >= 0 && step != null; x--, step = step.previous) {
      path[x] = step.isBlank ? null : step.stroke;
    }
    return path;
  }

  private static Step cheapestStepTo(Stroke stroke, List<Step> steps, double baseline) {
    Step best = steps.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      double gap = stroke.gapTo(step.stroke);
      double cost =
          step.cost + (gap > TOUCHING_MILLIMETERS ? BREAK + BREAK_PER_MILLIMETER * gap : 0);
      if (cost < least) {
        least = cost;
        best = step;
      }
    }
    return new Step(
        stroke, false, least + STRAYING_PER_MILLIMETER * stroke.distanceTo(baseline), best);
  }

  private static Step cheapest(List<Step> steps) {
    Step best = steps.get(0);
    for (Step step : steps) {
      best = step.cost < best.cost ? step : best;
    }
    return best;
  }
}
