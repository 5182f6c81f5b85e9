package io.github.heatecg.report.internal.ladder;

import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.report.internal.drawing.Drawing;
import io.github.heatecg.report.internal.drawing.Pen;
import io.github.heatecg.report.internal.drawing.Shapes;
import io.github.heatecg.report.internal.drawing.TextStyle;
import io.github.heatecg.report.internal.drawing.Theme;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One level of AV block: a slanted line for each input, which ends in a bar if it is blocked. */
final class BlockTier implements Tier {
  private static final double HEIGHT = 42;

  /** How far down the tier, from 0 to 1, a blocked beat gets, and where its ratio is written. */
  private static final double BLOCK_DEPTH = 0.45;

  private static final double RATIO_DEPTH = 0.79;
  private static final double BAR_HALF_LENGTH = 4;
  private static final TextStyle RATIO = Theme.SMALL.in(Theme.INK).centered();

  private final String name;
  private final String kind;
  private final double[] entries;
  private final double[] exits;
  private final Map<Integer, ConductionRatio> cycles;
  private final boolean shaded;
  private final Pen pen;

  /** Takes the specifications of all levels, or none if the model has no block cycles. */
  BlockTier(Ladder ladder, int level, List<BlockLevel> specifications, Pen pen) {
    this.name = ladder.levelCount() == 1 ? "AV" : "AV " + (level + 1);
    this.entries = ladder.entryTimesMillis(level);
    this.exits = ladder.exitTimesMillis(level);
    this.shaded = level % 2 == 0;
    this.pen = pen;
    if (specifications.isEmpty()) {
      this.kind = "";
      this.cycles = BlockCycles.counted(exits);
    } else {
      BlockLevel specification = specifications.get(level);
      this.kind = kind(specification);
      this.cycles = BlockCycles.of(specification, entries.length);
    }
  }

  /** Names a level. Pure 2:1 block shows no delay changing, so clinicians give it no type. */
  private static String kind(BlockLevel level) {
    if (level.ratios().stream().allMatch(ratio -> ratio.inputs() == ratio.conducted())) {
      return "1:1";
    }
    if (level.ratios().stream().allMatch(ratio -> ratio.equals(new ConductionRatio(2, 1)))) {
      return "2:1";
    }
    return level.kind() == BlockLevel.Kind.TYPE_I ? "type I" : "varying";
  }

  /** Draws the sign for a blocked beat in a legend. */
  static void drawSymbol(Drawing drawing, double x, double y, Pen pen) {
    drawing.line(x - 2, y - 6, x + 1, y + 4, pen);
    drawBar(drawing, x + 1, y + 4, 0.3, pen);
  }

  @Override
  public void append(Drawing drawing, Row row) {
    double top = drawing.extend(HEIGHT);
    if (shaded) {
      drawing.fill(Shapes.box(row.left(), top, row.right(), top + HEIGHT), Theme.PANEL);
    }
    row.label(drawing, name, kind, top + HEIGHT / 2);
    row.rule(drawing, top);
    Path2D lines = new Path2D.Double();
    // A blocked beat has no delay of its own, and is drawn with that of the beat before it.
    double delay = firstDelayMillis();
    for (int input = 0; input < entries.length; input++) {
      if (isConducted(input)) {
        delay = exits[input] - entries[input];
        row.addLine(lines, entries[input], top, exits[input], top + HEIGHT);
        continue;
      }
      double blockMillis = entries[input] + BLOCK_DEPTH * delay;
      double blockY = top + BLOCK_DEPTH * HEIGHT;
      row.addLine(lines, entries[input], top, blockMillis, blockY);
      if (row.shows(blockMillis)) {
        drawBar(drawing, row.x(blockMillis), blockY, delay * row.pixelsPerMilli() / HEIGHT, pen);
      }
      drawRatio(drawing, row, input, top);
    }
    drawing.stroke(lines, pen);
  }

  private static void drawBar(Drawing drawing, double x, double y, double slant, Pen pen) {
    double dx = BAR_HALF_LENGTH / Math.hypot(1, slant);
    double dy = dx * slant;
    drawing.line(x - dx, y + dy, x + dx, y - dy, Pen.solid(pen.color(), 1.4 * pen.width()));
  }

  /** Writes a cycle's ratio in the pause that its blocked beats leave. */
  private void drawRatio(Drawing drawing, Row row, int blocked, double top) {
    ConductionRatio ratio = cycles.get(blocked);
    if (ratio == null || blocked == 0 || !isConducted(blocked - 1)) {
      return;
    }
    int next = blocked;
    while (next < exits.length && !isConducted(next)) {
      next++;
    }
    double before = timeAtRatioDepth(blocked - 1);
    double middle =
        next < exits.length
            ? (before + timeAtRatioDepth(next)) / 2
            : before + entries[blocked] - entries[blocked - 1];
    double x = row.x(middle);
    double halfWidth = RATIO.width(ratio.toString()) / 2;
    if (x - halfWidth >= row.left() && x + halfWidth <= row.right()) {
      drawing.text(ratio.toString(), x, RATIO.baselineAround(top + RATIO_DEPTH * HEIGHT), RATIO);
    }
  }

  private double timeAtRatioDepth(int input) {
    return entries[input] + RATIO_DEPTH * (exits[input] - entries[input]);
  }

  private boolean isConducted(int input) {
    return !Double.isNaN(exits[input]);
  }

  private double firstDelayMillis() {
    double[] delays = new double[entries.length];
    Arrays.setAll(delays, input -> exits[input] - entries[input]);
    return Arrays.stream(delays).filter(Double::isFinite).findFirst().orElse(0);
  }
}
