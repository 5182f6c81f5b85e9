package io.github.heatecg.report.internal.drawing;

import java.awt.Color;

/** How a line is drawn. Its dashes and the gaps between them are equally long; 0 is solid. */
public record Pen(Color color, double width, double dashLength) {
  public static Pen solid(Color color, double width) {
    return new Pen(color, width, 0);
  }

  public Pen dashed(double length) {
    return new Pen(color, width, length);
  }
}
