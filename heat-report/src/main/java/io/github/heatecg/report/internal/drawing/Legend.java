package io.github.heatecg.report.internal.drawing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** Symbols and what they mean, set side by side and wrapped like words. */
public final class Legend {
  /** Draws a symbol around a point. It may reach 8 pixels to each side and 6 up and down. */
  @FunctionalInterface
  public interface Symbol {
    void draw(Drawing drawing, double x, double y);
  }

  private record Entry(Symbol symbol, String label) {}

  private static final TextStyle STYLE = Theme.CAPTION.in(Theme.INK);
  private static final double INDENT = 21;
  private static final double SPACING = 16;

  private final List<Entry> entries = new ArrayList<>();

  public void add(String label, Symbol symbol) {
    if (!label.isBlank()) {
      entries.add(new Entry(symbol, label));
    }
  }

  public void addLine(String label, Pen pen) {
    add(label, (drawing, x, y) -> drawing.line(x - 8, y, x + 8, y, pen));
  }

  public void addDot(String label, Color color) {
    add(label, (drawing, x, y) -> drawing.fill(Shapes.dot(x, y, 3), color));
  }

  public void addPatch(String label, Color color) {
    add(label, (drawing, x, y) -> drawing.fill(Shapes.box(x - 7, y - 5, x + 7, y + 5), color));
  }

  public Drawing draw(double width) {
    Drawing legend = new Drawing(width);
    double left = Double.POSITIVE_INFINITY;
    double top = 0;
    for (Entry entry : entries) {
      Drawing label = new Drawing(width - INDENT);
      label.appendParagraph(entry.label(), STYLE);
      double entryWidth = INDENT + STYLE.width(entry.label());
      if (left + entryWidth > width) {
        left = 0;
        top = legend.extend(label.height() + 2) + 2;
      }
      entry.symbol().draw(legend, left + 8, top + STYLE.lineHeight() / 2);
      legend.place(label, left + INDENT, top);
      left += entryWidth + SPACING;
    }
    return legend;
  }
}
