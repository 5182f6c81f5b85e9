package io.github.heatecg.report.internal.drawing;

import java.awt.Color;

/**
 * How a line of text is set.
 *
 * @param anchor the share of the text that comes before its position: 0, a half or 1
 * @param upwards whether it reads from the bottom up, as beside a vertical axis
 */
public record TextStyle(double size, Color color, boolean bold, double anchor, boolean upwards) {
  /** The typeface has one weight. Bold is that, widened and with its outline stroked. */
  private static final double BOLD_STRETCH = 1.06;

  private static final double BOLD_OUTLINE_EMS = 0.04;
  private static final double LINE_HEIGHT_EMS = 1.35;
  private static final double DIGIT_HEIGHT_EMS = 0.7;

  public static TextStyle of(double size, Color color) {
    return new TextStyle(size, color, false, 0, false);
  }

  public TextStyle inBold() {
    return new TextStyle(size, color, true, anchor, upwards);
  }

  public TextStyle in(Color other) {
    return new TextStyle(size, other, bold, anchor, upwards);
  }

  public TextStyle centered() {
    return new TextStyle(size, color, bold, 0.5, upwards);
  }

  public TextStyle rightAligned() {
    return new TextStyle(size, color, bold, 1, upwards);
  }

  public TextStyle readingUpwards() {
    return new TextStyle(size, color, bold, anchor, true);
  }

  public double width(String text) {
    return Typeface.widthEms(Typeface.printable(text)) * size * stretch();
  }

  public double lineHeight() {
    return size * LINE_HEIGHT_EMS;
  }

  /** Returns the baseline on which digits and capitals are centred on the given height. */
  public double baselineAround(double y) {
    return y + size * DIGIT_HEIGHT_EMS / 2;
  }

  TextStyle scaled(double scale) {
    return new TextStyle(scale * size, color, bold, anchor, upwards);
  }

  double stretch() {
    return bold ? BOLD_STRETCH : 1;
  }

  double outlineWidth() {
    return bold ? size * BOLD_OUTLINE_EMS : 0;
  }
}
