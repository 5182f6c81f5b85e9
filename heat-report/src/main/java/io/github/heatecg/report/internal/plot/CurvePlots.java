package io.github.heatecg.report.internal.plot;

import io.github.heatecg.report.internal.drawing.Drawing;
import io.github.heatecg.report.internal.drawing.Legend;
import io.github.heatecg.report.internal.drawing.Pen;
import io.github.heatecg.report.internal.drawing.Shapes;
import io.github.heatecg.report.internal.drawing.Theme;
import io.github.heatecg.report.internal.plot.Series.Highlight;
import io.github.heatecg.report.internal.plot.Series.Point;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.DoubleStream;

/** Plots of several curves, each with an optional band and an optional marked point. */
public final class CurvePlots {
  private static final double WIDE_ASPECT = 0.5;
  private static final double MIN_HEIGHT = 180;

  private CurvePlots() {}

  public static Drawing roc(List<Series> curves, double width) {
    return unitSquare(curves, width, "1 − specificity", "Sensitivity for flutter", false);
  }

  public static Drawing calibration(List<Series> curves, double width) {
    return unitSquare(
        curves, width, "Predicted probability of flutter", "Observed share of flutter", true);
  }

  public static Drawing stripLengthSweep(List<Series> curves, double width) {
    Axis x = Axis.around("RR intervals in the strip", xs(curves), 0.03).inWholeNumbers();
    double chance = 0.5;
    double lowest = DoubleStream.of(ys(curves)).filter(Double::isFinite).min().orElse(chance);
    Axis y =
        Axis.between("Area under the ROC curve", Math.min(chance, Math.floor(10 * lowest) / 10), 1);
    return wide(curves, width, x, y, true);
  }

  public static Drawing actionPotentials(List<Series> curves, double width) {
    Axis x = Axis.around("Time, ms", xs(curves), 0);
    return wide(curves, width, x, Axis.around("Membrane potential, mV", ys(curves), 0.06), false);
  }

  private static Drawing unitSquare(
      List<Series> curves, double width, String xLabel, String yLabel, boolean dots) {
    Drawing drawing = new Drawing(width);
    Frame frame =
        Frame.append(
            drawing,
            Axis.between(xLabel, 0, 1),
            Axis.between(yLabel, 0, 1),
            Frame.innerWidth(width));
    frame.drawDiagonal();
    drawCurves(drawing, frame, curves, dots);
    return drawing;
  }

  private static Drawing wide(List<Series> curves, double width, Axis x, Axis y, boolean dots) {
    Drawing drawing = new Drawing(width);
    double height = Math.max(MIN_HEIGHT, WIDE_ASPECT * Frame.innerWidth(width));
    drawCurves(drawing, Frame.append(drawing, x, y, height), curves, dots);
    return drawing;
  }

  private static void drawCurves(Drawing drawing, Frame frame, List<Series> curves, boolean dots) {
    // Many bands are made paler, or together they would hide the curves.
    double bandOpacity = curves.size() <= 2 ? 0.16 : 0.3 / curves.size();
    for (int i = 0; i < curves.size(); i++) {
      drawing.fill(band(frame, curves.get(i)), Theme.wash(pen(i).color(), bandOpacity));
    }
    Legend legend = new Legend();
    for (int i = 0; i < curves.size(); i++) {
      List<Point> points = curves.get(i).points();
      Pen pen = pen(i);
      drawing.stroke(
          frame.polyline(
              points.stream().mapToDouble(Point::x).toArray(),
              points.stream().mapToDouble(Point::y).toArray()),
          pen);
      points.stream()
          .filter(point -> dots && !Double.isNaN(point.x() + point.y()))
          .forEach(p -> drawing.fill(Shapes.dot(frame.x(p.x()), frame.y(p.y()), 2.5), pen.color()));
      legend.addLine(curves.get(i).label(), pen);
      curves
          .get(i)
          .highlight()
          .ifPresent(mark -> addMark(drawing, frame, legend, mark, pen.color()));
    }
    drawing.append(legend.draw(drawing.width()));
  }

  private static void addMark(
      Drawing drawing, Frame frame, Legend legend, Highlight mark, Color color) {
    double x = frame.x(mark.x());
    double y = frame.y(mark.y());
    Pen whisker = Pen.solid(color, 1);
    drawing.line(frame.x(mark.xLow()), y, frame.x(mark.xHigh()), y, whisker);
    drawing.line(x, frame.y(mark.yLow()), x, frame.y(mark.yHigh()), whisker);
    Legend.Symbol ring =
        (target, ringX, ringY) -> {
          target.fill(Shapes.dot(ringX, ringY, 4), Theme.PAPER);
          target.stroke(Shapes.dot(ringX, ringY, 4), Pen.solid(color, 1.8));
        };
    ring.draw(drawing, x, y);
    legend.add(mark.label(), ring);
  }

  private static Path2D band(Frame frame, Series curve) {
    List<Point> points =
        curve.points().stream().filter(p -> !Double.isNaN(p.x() + p.low() + p.high())).toList();
    double[] xs = new double[2 * points.size()];
    double[] ys = new double[xs.length];
    for (int out = 0; out < points.size(); out++) {
      int back = xs.length - 1 - out;
      xs[out] = points.get(out).x();
      xs[back] = xs[out];
      ys[out] = points.get(out).high();
      ys[back] = points.get(out).low();
    }
    return new Path2D.Double(frame.polyline(xs, ys));
  }

  /** Returns a curve's pen. Once the colours run out, they come again with dashes. */
  private static Pen pen(int curve) {
    int colors = Theme.SERIES.size();
    int round = curve / colors;
    return Pen.solid(Theme.SERIES.get(curve % colors), 1.7).dashed(3.0 * round);
  }

  private static double[] xs(List<Series> curves) {
    return curves.stream()
        .flatMap(curve -> curve.points().stream())
        .mapToDouble(Point::x)
        .toArray();
  }

  private static double[] ys(List<Series> curves) {
    return curves.stream()
        .flatMap(curve -> curve.points().stream())
        .flatMapToDouble(point -> DoubleStream.of(point.y(), point.low(), point.high()))
        .toArray();
  }
}
