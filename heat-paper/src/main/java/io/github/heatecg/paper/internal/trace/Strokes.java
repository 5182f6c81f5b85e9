package io.github.heatecg.paper.internal.trace;

import static io.github.heatecg.paper.internal.grid.Grid.PIXELS_PER_MILLIMETER;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.picture.Plane;
import java.util.ArrayList;
import java.util.List;

/** The ink of a page, column by column. */
final class Strokes {
  private static final double MIN_INK = 0.06;

  /** Nine tenths of any printout are blank; ink must stand clear of their grain. */
  private static final double BLANK_SHARE = 0.9;

  private static final double GRAIN_MARGIN = 1.8;

  private final List<List<Stroke>> columns = new ArrayList<>();
  private final int height;

  Strokes(Plane ink, Pen pen) {
    height = ink.height();
    float threshold = threshold(ink, pen);
    for (int x = 0; x < ink.width(); x++) {
      columns.add(strokesAt(ink, x, threshold));
    }
  }

  private static float threshold(Plane ink, Pen pen) {
    int step = 7;
    double[] darkest = new double[ink.width() / step];
    double[] all = new double[darkest.length * (ink.height() / step)];
    for (int y = 0; y < ink.height() / step * step; y++) {
      for (int i = 0; i < darkest.length; i++) {
        darkest[i] = Math.max(darkest[i], ink.get(i * step, y));
        all[y / step * darkest.length + i] = ink.get(i * step, y);
      }
    }
    double grain = GRAIN_MARGIN * Series.quantile(all, BLANK_SHARE);
    double trace = Series.quantile(darkest, 0.6);
    return (float) Math.max(MIN_INK, Math.max(pen.inkShare * trace, Math.min(grain, 0.6 * trace)));
  }

  private static List<Stroke> strokesAt(Plane ink, int x, float threshold) {
    List<Stroke> strokes = new ArrayList<>();
    double top = 0;
    float above = 0;
    for (int y = 0; y <= ink.height(); y++) {
      float here = y < ink.height() ? ink.get(x, y) : 0;
      if ((here > threshold) != (above > threshold)) {
        double edge = (y - 0.5 + (threshold - above) / (here - above)) / PIXELS_PER_MILLIMETER;
        if (here > threshold) {
          top = edge;
        } else {
          strokes.add(new Stroke(top, edge));
        }
      }
      above = here;
    }
    return strokes;
  }

  int width() {
    return columns.size();
  }

  List<Stroke> at(int x) {
    return columns.get(x);
  }

  /** Returns for each pixel row how many columns have a flat piece of line there. */
  double[] flatInkByRow() {
    double[] counts = new double[height];
    for (List<Stroke> column : columns) {
      for (Stroke stroke : column) {
        if (stroke.height() < 1.5) {
          counts[Math.min(height - 1, (int) (stroke.middle() * PIXELS_PER_MILLIMETER))]++;
        }
      }
    }
    return counts;
  }
}
