package io.github.heatecg.paper.internal;

import io.github.heatecg.paper.internal.picture.Plane;
import io.github.heatecg.paper.internal.trace.Pen;
import io.github.heatecg.paper.internal.trace.Rows;

/**
 * The axis of a page along which time runs, one way or the other.
 *
 * @param quarterTurns 1 if the page lies on its side, and otherwise 0
 * @param pen the darkness at which the rows were followed best
 */
record TimeAxis(int quarterTurns, Pen pen, Rows rows) {
  /** A line that runs unbroken over this share of the page was followed well enough. */
  private static final double WELL_FOLLOWED_SHARE = 0.6;

  /** Lines must be this much longer than others to count as clearly longer. */
  private static final double CLEARLY_LONGER = 1.3;

  /**
   * Finds the axis along which the lines are longest. The tall complexes of close rows join into
   * lines across it, which would pass for traces.
   */
  static TimeAxis find(Plane ink) {
    TimeAxis level = along(ink, 0);
    if (level.rows.unbrokenColumns() > CLEARLY_LONGER * ink.height()) {
      return level;
    }
    TimeAxis sideways = along(ink.turned(1), 1);
    if (level.isClearlyLongerThan(sideways)) {
      return level;
    } else if (sideways.isClearlyLongerThan(level)) {
      return sideways;
    }
    throw Refusal.NO_TRACE.exception();
  }

  private static TimeAxis along(Plane turned, int quarterTurns) {
    TimeAxis bold = new TimeAxis(quarterTurns, Pen.BOLD, Rows.find(turned, Pen.BOLD));
    if (bold.rows.unbrokenColumns() >= WELL_FOLLOWED_SHARE * turned.width()) {
      return bold;
    }
    TimeAxis faint = new TimeAxis(quarterTurns, Pen.FAINT, Rows.find(turned, Pen.FAINT));
    return faint.isClearlyLongerThan(bold) ? faint : bold;
  }

  private boolean isClearlyLongerThan(TimeAxis other) {
    return rows.unbrokenColumns() > CLEARLY_LONGER * other.rows.unbrokenColumns();
  }
}
