package io.github.heatecg.paper.internal.beats;

import static io.github.heatecg.paper.internal.grid.Grid.PIXELS_PER_MILLIMETER;

/**
 * Converts between the pixel columns of a flattened page and time.
 *
 * @param millimetersPerSecond the paper speed
 */
public record TimeScale(double millimetersPerSecond) {
  /** Returns the time that so many columns span. */
  public double millis(double columns) {
    return columns * 1000 / (millimetersPerSecond * PIXELS_PER_MILLIMETER);
  }

  /** Returns the number of columns, at least one, that a time spans. */
  public int columns(double millis) {
    return Math.max(1, (int) Math.round(millis / millis(1)));
  }
}
