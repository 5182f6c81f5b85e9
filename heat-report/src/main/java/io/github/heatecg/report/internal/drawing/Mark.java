package io.github.heatecg.report.internal.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** One element of a drawing. */
sealed interface Mark {
  /** Returns this mark scaled about the origin and then moved. */
  Mark transformed(double scale, double dx, double dy);

  private static Shape transform(Shape shape, double scale, double dx, double dy) {
    return new AffineTransform(scale, 0, 0, scale, dx, dy).createTransformedShape(shape);
  }

  record Stroke(Shape shape, Pen pen) implements Mark {
    @Override
    public Mark transformed(double scale, double dx, double dy) {
      return new Stroke(
          transform(shape, scale, dx, dy),
          new Pen(pen.color(), scale * pen.width(), scale * pen.dashLength()));
    }
  }

  record Fill(Shape shape, Color color) implements Mark {
    @Override
    public Mark transformed(double scale, double dx, double dy) {
      return new Fill(transform(shape, scale, dx, dy), color);
    }
  }

  record Text(String text, double x, double baseline, TextStyle style) implements Mark {
    @Override
    public Mark transformed(double scale, double dx, double dy) {
      return new Text(text, scale * x + dx, scale * baseline + dy, style.scaled(scale));
    }

    /** Maps the text's own space, in ems from its start with y upwards, to the drawing. */
    AffineTransform placement() {
      AffineTransform placement = AffineTransform.getTranslateInstance(x, baseline);
      placement.quadrantRotate(style.upwards() ? -1 : 0);
      placement.translate(-style.anchor() * style.width(text), 0);
      placement.scale(style.size() * style.stretch(), -style.size());
      return placement;
    }
  }
}
