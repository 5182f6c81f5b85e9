package io.github.heatecg.report.internal.plot;

import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.report.internal.drawing.Drawing;
import io.github.heatecg.report.internal.drawing.Format;
import io.github.heatecg.report.internal.drawing.Pen;
import io.github.heatecg.report.internal.drawing.Shapes;
import io.github.heatecg.report.internal.drawing.TextStyle;
import io.github.heatecg.report.internal.drawing.Theme;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;

/** A lane for each rhythm of a long recording, above the cycle length of its flutter. */
public final class TimelinePlot {
  private static final double LANE_HEIGHT = 16;
  private static final double LANE_LABEL_HEIGHT = 20;

  /** An episode is drawn at least this wide, so that a short one in a long day can be seen. */
  private static final double MIN_EPISODE_WIDTH = 0.8;

  private static final double CYCLE_LENGTH_HEIGHT = 90;
  private static final double CYCLE_LENGTH_MARGIN_MILLIS = 15;

  private enum Unit {
    HOURS("h", 3_600_000),
    MINUTES("min", 60_000),
    SECONDS("s", 1000);

    private final String symbol;
    private final double millis;

    Unit(String symbol, double millis) {
      this.symbol = symbol;
      this.millis = millis;
    }

    static Unit suiting(double millis) {
      return Arrays.stream(values())
          .filter(unit -> millis >= 3 * unit.millis)
          .findFirst()
          .orElse(SECONDS);
    }
  }

  private final Timeline timeline;
  private final Drawing drawing;
  private final Unit unit;
  private final Axis time;

  private TimelinePlot(Timeline timeline, Drawing drawing) {
    List<Episode> episodes = timeline.episodes();
    double start = episodes.get(0).startMillis();
    double end = episodes.get(episodes.size() - 1).endMillis();
    this.timeline = timeline;
    this.drawing = drawing;
    this.unit = Unit.suiting(end - start);
    // A recording whose first episode starts with its first beat is drawn from time 0.
    double from = start > 0 && start < 0.1 * end ? 0 : start;
    this.time =
        Axis.around(
            "Time, " + unit.symbol, new double[] {from / unit.millis, end / unit.millis}, 0);
  }

  public static Drawing draw(Timeline timeline, double width) {
    Drawing drawing = new Drawing(width);
    if (timeline.episodes().isEmpty()) {
      drawing.appendParagraph("No part of the recording could be analysed.", Theme.BODY);
      return drawing;
    }
    drawing.appendParagraph(
        Format.duration(timeline.durationMillis()) + " analysed. Gaps are blank in every lane.",
        Theme.CAPTION);
    TimelinePlot plot = new TimelinePlot(timeline, drawing);
    for (Verdict verdict : Verdict.values()) {
      plot.appendLane(verdict);
    }
    plot.appendCycleLengths();
    return drawing;
  }

  private void appendLane(Verdict verdict) {
    List<Episode> episodes =
        timeline.episodes().stream().filter(episode -> episode.verdict() == verdict).toList();
    boolean alwaysShown =
        verdict == Verdict.ATRIAL_FLUTTER || verdict == Verdict.ATRIAL_FIBRILLATION;
    if (episodes.isEmpty() && !alwaysShown) {
      return;
    }
    double top = drawing.extend(LANE_LABEL_HEIGHT + LANE_HEIGHT) + LANE_LABEL_HEIGHT;
    double right = drawing.width() - Frame.RIGHT;
    TextStyle style = Theme.CAPTION;
    drawing.text(verdict.label(), Frame.LEFT, top - 4, style.in(Theme.INK));
    drawing.text(
        episodes.isEmpty() ? "none" : burden(verdict), right, top - 4, style.rightAligned());
    drawing.fill(Shapes.box(Frame.LEFT, top, right, top + LANE_HEIGHT), Theme.PANEL);
    Path2D bars = new Path2D.Double();
    for (Episode episode : episodes) {
      bars.append(Shapes.box(left(episode), top, right(episode), top + LANE_HEIGHT), false);
    }
    drawing.fill(bars, Theme.of(verdict));
  }

  private String burden(Verdict verdict) {
    double percent = 100 * timeline.burden(verdict);
    return Format.duration(timeline.durationMillis(verdict))
        + ", "
        + (percent < 0.1 ? "under 0.1" : Format.number(percent, 1))
        + "%";
  }

  private void appendCycleLengths() {
    List<Episode> episodes =
        timeline.episodes().stream().filter(e -> e.cycleLengthMillis().isPresent()).toList();
    if (episodes.isEmpty()) {
      Frame.appendXAxis(drawing, time);
      return;
    }
    double[] lengths =
        episodes.stream().mapToDouble(e -> e.cycleLengthMillis().orElseThrow()).sorted().toArray();
    Axis axis =
        Axis.between(
            "Atrial cycle, ms",
            lengths[0] - CYCLE_LENGTH_MARGIN_MILLIS,
            lengths[lengths.length - 1] + CYCLE_LENGTH_MARGIN_MILLIS);
    drawing.extend(8);
    Frame frame = Frame.append(drawing, time, axis, CYCLE_LENGTH_HEIGHT);
    Path2D lines = new Path2D.Double();
    for (Episode episode : episodes) {
      double y = frame.y(episode.cycleLengthMillis().orElseThrow());
      Shapes.addLine(lines, left(episode) - 0.5, y, right(episode) + 0.5, y);
    }
    drawing.stroke(lines, Pen.solid(Theme.FLUTTER, 2.5));
  }

  private double left(Episode episode) {
    return x(episode.startMillis());
  }

  private double right(Episode episode) {
    return Math.max(x(episode.endMillis()), left(episode) + MIN_EPISODE_WIDTH);
  }

  private double x(double millis) {
    return Frame.LEFT + time.share(millis / unit.millis) * Frame.innerWidth(drawing.width());
  }
}
