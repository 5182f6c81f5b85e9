package io.github.heatecg.report.internal.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The shapes that diagrams share. */
public final class Shapes {
  private Shapes() {}

  public static Shape box(double left, double top, double right, double bottom) {
    return new Rectangle2D.Double(left, top, right - left, bottom - top);
  }

  public static Shape dot(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Returns a triangle that points down at a place, or up at it if its height is negative. */
  public static Shape arrowhead(double x, double y, double height) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(x, y);
    triangle.lineTo(x - height / 2, y - height);
    triangle.lineTo(x + height / 2, y - height);
    triangle.closePath();
    return triangle;
  }

  /** Adds a separate straight line to a path. */
  public static void addLine(Path2D path, double x1, double y1, double x2, double y2) {
    path.moveTo(x1, y1);
    path.lineTo(x2, y2);
  }

  /**
   * Returns the line through points, broken where one is not finite. Of a run of points that the
   * eye cannot tell apart in x, only the ends and the extremes are kept, so no peak is lost.
   */
  public static Shape polyline(double[] xs, double[] ys) {
    double columnWidth = 0.25;
    Path2D line = new Path2D.Double();
    boolean penDown = false;
    int first = 0;
    while (first < xs.length) {
      if (!Double.isFinite(xs[first] + ys[first])) {
        penDown = false;
        first++;
        continue;
      }
      int last = first;
      int lowest = first;
      int highest = first;
      while (last + 1 < xs.length
          && Math.abs(xs[last + 1] - xs[first]) < columnWidth
          && Double.isFinite(ys[last + 1])) {
        last++;
        lowest = ys[last] < ys[lowest] ? last : lowest;
        highest = ys[last] > ys[highest] ? last : highest;
      }
      int previous = -1;
      for (int i : new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), last}) {
        if (!penDown) {
          line.moveTo(xs[i], ys[i]);
        } else if (i != previous) {
          line.lineTo(xs[i], ys[i]);
        }
        penDown = true;
        previous = i;
      }
      first = last + 1;
    }
    return line;
  }
}
