package io.github.heatecg.report.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing into a PNG. Text is painted as outlines, so no installed font is needed. */
public final class PngWriter {
  /** Three dots to a CSS pixel are 288 dpi. */
  private static final double DOTS_PER_PIXEL = 3;

  private static final double MAX_DOTS = 12e6;

  private PngWriter() {}

  public static byte[] write(Drawing drawing) {
    double scale =
        Math.min(DOTS_PER_PIXEL, Math.sqrt(MAX_DOTS / (drawing.width() * drawing.height())));
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(drawing.width() * scale),
            (int) Math.round(drawing.height() * scale),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(Theme.PAPER);
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.scale(scale, scale);
      drawing.marks().forEach(mark -> paint(graphics, mark));
    } finally {
      graphics.dispose();
    }
    return encode(image);
  }

  private static void paint(Graphics2D graphics, Mark mark) {
    if (mark instanceof Mark.Stroke stroke) {
      stroke(graphics, stroke.shape(), stroke.pen());
    } else if (mark instanceof Mark.Fill fill) {
      graphics.setColor(fill.color());
      graphics.fill(fill.shape());
    } else if (mark instanceof Mark.Text text) {
      Shape outline = text.placement().createTransformedShape(outline(text.text()));
      graphics.setColor(text.style().color());
      graphics.fill(outline);
      if (text.style().bold()) {
        stroke(graphics, outline, Pen.solid(text.style().color(), text.style().outlineWidth()));
      }
    }
  }

  private static Shape outline(String text) {
    return Typeface.covers(text)
        ? Typeface.outline(text)
        : SystemFonts.outline(text).orElseGet(() -> Typeface.outline(text));
  }

  private static void stroke(Graphics2D graphics, Shape shape, Pen pen) {
    float[] dashes = pen.dashLength() > 0 ? new float[] {(float) pen.dashLength()} : null;
    graphics.setColor(pen.color());
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(shape);
  }

  private static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would pass the patient's picture through a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
