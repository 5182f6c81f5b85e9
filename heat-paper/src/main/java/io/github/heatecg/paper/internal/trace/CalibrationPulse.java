package io.github.heatecg.paper.internal.trace;

import static io.github.heatecg.paper.internal.grid.Grid.PIXELS_PER_MILLIMETER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle that marks 1 mV at one end of a row.
 *
 * @param start the first column of its plateau
 * @param end the column after its plateau
 * @param heightMillimeters its height, which is negative if the page is upside down
 * @param isWhole whether both its edges are in the picture
 */
public record CalibrationPulse(int start, int end, double heightMillimeters, boolean isWhole) {
  /** How far from the plateau an edge, with its blur and slant, may reach. */
  static final int EDGE_COLUMNS = 6;

  private static final double MIN_HEIGHT_MILLIMETERS = 4;
  private static final double LEVEL_TOLERANCE_MILLIMETERS = 0.25;
  private static final int MIN_PLATEAU_COLUMNS = 6;
  private static final int MAX_PLATEAU_COLUMNS = 12 * PIXELS_PER_MILLIMETER;

  /** Returns the width from edge to edge. */
  public double widthMillimeters() {
    return (double) (end - start) / PIXELS_PER_MILLIMETER + 0.4;
  }

  /** Finds level plateaus away from the baseline that drop straight back to it. */
  static List<CalibrationPulse> findAll(@Nullable Stroke[] path, double baseline) {
    List<CalibrationPulse> pulses = new ArrayList<>();
    for (int start = 0; start < path.length; start++) {
      Stroke first = path[start];
      if (first == null || first.height() > 1 || first.distanceTo(baseline) < 3) {
        continue;
      }
      int end = start;
      while (end < path.length && isLevelWith(first, path[end])) {
        end++;
      }
      if (end - start >= MIN_PLATEAU_COLUMNS && end - start <= MAX_PLATEAU_COLUMNS) {
        double sign = Math.signum(baseline - first.middle());
        double before = drop(path, start - EDGE_COLUMNS, first, sign);
        double after = drop(path, end, first, sign);
        boolean isWhole = Math.min(before, after) >= MIN_HEIGHT_MILLIMETERS;
        boolean isCutOff =
            Math.max(before, after) >= MIN_HEIGHT_MILLIMETERS
                && (isBlank(path, start - EDGE_COLUMNS) || isBlank(path, end + EDGE_COLUMNS));
        if (isWhole || isCutOff) {
          double height = isWhole ? Math.min(before, after) : Math.max(before, after);
          pulses.add(new CalibrationPulse(start, end, sign * height, isWhole));
        }
        start = end - 1;
      }
    }
    return pulses;
  }

  private static boolean isLevelWith(Stroke first, @Nullable Stroke stroke) {
    return stroke != null
        && stroke.height() <= 1
        && Math.abs(stroke.middle() - first.middle()) <= LEVEL_TOLERANCE_MILLIMETERS;
  }

  private static boolean isBlank(@Nullable Stroke[] path, int x) {
    return x < 0 || x >= path.length || path[x] == null;
  }

  /** Returns how far the line leaves a plateau towards the baseline within an edge's width. */
  private static double drop(@Nullable Stroke[] path, int from, Stroke plateau, double sign) {
    double drop = 0;
    for (int x = Math.max(0, from); x < Math.min(path.length, from + EDGE_COLUMNS); x++) {
      Stroke stroke = path[x];
      if (stroke != null) {
        drop =
            Math.max(
                drop, sign > 0 ? stroke.bottom() - plateau.bottom() : plateau.top() - stroke.top());
      }
    }
    return drop;
  }
}
