package io.github.heatecg.paper;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;

/** Takes a picture of a simulated printout. As it comes, it is a scanner. Tests set the fields. */
final class SimulatedCamera {
  double pixelsPerMillimeter = 6;
  double rotationDegrees;

  /** How much further away the right edge is than the middle, and the lower edge. */
  double tiltAcross;

  double tiltDown;
  double curlMillimeters;

  /** The share of the light that the deepest shadow takes. */
  double shadow;

  /** The greatest error of a pixel, of 255. */
  double noise;

  double tableMillimeters;
  boolean greyscale;

  /** Returns a hand-held camera over a dark table. */
  static SimulatedCamera handHeld() {
    SimulatedCamera camera = new SimulatedCamera();
    camera.rotationDegrees = 3;
    camera.tiltAcross = 0.07;
    camera.tiltDown = -0.05;
    camera.curlMillimeters = 1;
    camera.shadow = 0.45;
    camera.noise = 6;
    camera.tableMillimeters = 6;
    return camera;
  }

  byte[] jpeg(SimulatedPrintout printout) {
    return encode(shoot(printout), "jpeg");
  }

  static byte[] encode(BufferedImage image, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, format, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  BufferedImage shoot(SimulatedPrintout printout) {
    Path2D page =
        project(
            new Path2D.Double(new Rectangle2D.Double(0, 0, printout.width(), printout.height())),
            printout);
    Rectangle2D bounds = page.getBounds2D();
    BufferedImage image =
        new BufferedImage(
            (int) ((bounds.getWidth() + 2 * tableMillimeters) * pixelsPerMillimeter),
            (int) ((bounds.getHeight() + 2 * tableMillimeters) * pixelsPerMillimeter),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(new Color(90, 75, 60));
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(pixelsPerMillimeter, pixelsPerMillimeter);
    graphics.translate(tableMillimeters - bounds.getX(), tableMillimeters - bounds.getY());
    graphics.setColor(new Color(252, 246, 242));
    graphics.fill(page);
    for (SimulatedPrintout.Mark mark : printout.marks()) {
      graphics.setColor(mark.colour());
      graphics.setStroke(
          new BasicStroke((float) mark.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      graphics.draw(project(mark.path(), printout));
    }
    graphics.dispose();
    expose(image);
    return image;
  }

  private Path2D project(Path2D flat, SimulatedPrintout printout) {
    Path2D projected = new Path2D.Double();
    double[] point = new double[6];
    for (PathIterator path = flat.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(point);
      Point2D seen = project(point[0], point[1], printout);
      if (kind == PathIterator.SEG_MOVETO) {
        projected.moveTo(seen.getX(), seen.getY());
      } else if (kind == PathIterator.SEG_LINETO) {
        projected.lineTo(seen.getX(), seen.getY());
      }
    }
    return projected;
  }

  private Point2D project(double pageX, double pageY, SimulatedPrintout printout) {
    double x = pageX - printout.width() / 2;
    double y = pageY - printout.height() / 2;
    double curl = curlMillimeters * Math.sin(pageX / 35);
    double depth = 1 + (tiltAcross * x + tiltDown * y) / (printout.width() / 2);
    double cos = Math.cos(Math.toRadians(rotationDegrees)) / depth;
    double sin = Math.sin(Math.toRadians(rotationDegrees)) / depth;
    return new Point2D.Double(
        (x + curl) * cos - (y + curl) * sin, (x + curl) * sin + (y + curl) * cos);
  }

  private void expose(BufferedImage image) {
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    SplittableRandom random = new SplittableRandom(1);
    for (int y = 0, at = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++, at += 3) {
        double across = (double) x / image.getWidth() - 0.35;
        double down = (double) y / image.getHeight() - 0.6;
        double light = 1 - shadow / (1 + 20 * (across * across + down * down));
        double grain = noise * (2 * random.nextDouble() - 1);
        double grey =
            ((pixels[at] & 0xff) + (pixels[at + 1] & 0xff) + (pixels[at + 2] & 0xff)) / 3.0;
        for (int channel = at; channel < at + 3; channel++) {
          double value = light * (greyscale ? grey : pixels[channel] & 0xff) + grain;
          pixels[channel] = (byte) Math.max(0, Math.min(255, (int) value));
        }
      }
    }
  }
}
