package io.github.heatecg.paper.internal;

import static io.github.heatecg.paper.internal.grid.Grid.PIXELS_PER_MILLIMETER;

import io.github.heatecg.paper.internal.beats.Rhythm;
import io.github.heatecg.paper.internal.grid.Grid;
import io.github.heatecg.paper.internal.picture.Channel;
import io.github.heatecg.paper.internal.picture.Picture;
import io.github.heatecg.paper.internal.picture.Plane;
import io.github.heatecg.paper.internal.trace.Trace;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws what was found over the flattened page, so that a person can check it. */
final class Overlay {
  private static final Color BEAT = new Color(0, 90, 220);
  private static final Color BEAT_LINE = new Color(0, 90, 220, 110);
  private static final Color TRACE = new Color(0, 190, 110, 150);
  private static final Color GAP = new Color(255, 150, 0, 110);
  private static final int MARGIN_PIXELS = 18 * PIXELS_PER_MILLIMETER;
  private static final int DOT_PIXELS = 2 * PIXELS_PER_MILLIMETER;

  private Overlay() {}

  static byte[] png(Picture picture, Grid grid, int quarterTurns, Rhythm rhythm) {
    BufferedImage page = flattened(picture, grid, quarterTurns);
    List<Trace> rows = rhythm.rows();
    int top = baselineY(rows.get(0)) - MARGIN_PIXELS;
    int bottom = baselineY(rows.get(rows.size() - 1)) + MARGIN_PIXELS;
    Rectangle shown =
        new Rectangle(0, top, page.getWidth(), bottom - top)
            .intersection(page.getRaster().getBounds());

    Graphics2D graphics = page.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(new BasicStroke(2));
    rows.forEach(row -> drawTrace(graphics, row));
    graphics.setColor(GAP);
    for (Rhythm.Stretch gap : rhythm.gaps()) {
      graphics.fillRect(gap.start(), shown.y, gap.end() - gap.start(), shown.height);
    }
    for (double x : rhythm.beats()) {
      graphics.setColor(BEAT_LINE);
      graphics.draw(new Line2D.Double(x, shown.y, x, shown.getMaxY()));
      graphics.setColor(BEAT);
      for (double y : new double[] {shown.y, shown.getMaxY() - DOT_PIXELS}) {
        graphics.fill(new Ellipse2D.Double(x - DOT_PIXELS / 2.0, y, DOT_PIXELS, DOT_PIXELS));
      }
    }
    graphics.dispose();
    return encode(page.getSubimage(shown.x, shown.y, shown.width, shown.height));
  }

  private static int baselineY(Trace row) {
    return (int) (row.baselineMillimeters() * PIXELS_PER_MILLIMETER);
  }

  private static void drawTrace(Graphics2D graphics, Trace row) {
    graphics.setColor(TRACE);
    double[] levels = row.levelsMillimeters();
    for (int x = row.start() + 1; x < row.end(); x++) {
      if (row.isSeen(x - 1) && row.isSeen(x)) {
        double from = (row.baselineMillimeters() - levels[x - 1]) * PIXELS_PER_MILLIMETER;
        double to = (row.baselineMillimeters() - levels[x]) * PIXELS_PER_MILLIMETER;
        graphics.draw(new Line2D.Double(x - 1, from, x, to));
      }
    }
  }

  private static BufferedImage flattened(Picture picture, Grid grid, int quarterTurns) {
    List<Plane> planes =
        List.of(Channel.RED, Channel.GREEN, Channel.BLUE).stream()
            .map(channel -> grid.flatten(picture.plane(channel)).turned(quarterTurns))
            .toList();
    BufferedImage page =
        new BufferedImage(
            planes.get(0).width(), planes.get(0).height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < page.getHeight(); y++) {
      for (int x = 0; x < page.getWidth(); x++) {
        int rgb = 0;
        for (Plane plane : planes) {
          rgb = (rgb << Byte.SIZE) | Math.round(plane.get(x, y));
        }
        page.setRGB(x, y, rgb);
      }
    }
    return page;
  }

  private static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
