package io.github.heatecg.paper;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An ECG as a printer lays it out: lines on paper, in millimetres. Tests set the fields. */
final class SimulatedPrintout {
  /** Rows and columns of leads, and the rhythm strips below them. */
  enum Layout {
    STRIP(0, 1, 1, 36),
    THREE_BY_FOUR(3, 4, 0, 34),
    THREE_BY_FOUR_AND_STRIP(3, 4, 1, 32),
    THREE_BY_FOUR_AND_THREE_STRIPS(3, 4, 3, 26),
    SIX_BY_TWO(6, 2, 0, 26),
    TWELVE_BY_ONE(12, 1, 0, 16);

    private final int rows;
    private final int columns;
    private final int strips;
    private final double spacing;

    Layout(int rows, int columns, int strips, double spacing) {
      this.rows = rows;
      this.columns = columns;
      this.strips = strips;
      this.spacing = spacing;
    }
  }

  enum Ruling {
    LINES,
    DOTS,
    BOLD_ONLY,
    FINE_ONLY,
    NONE
  }

  enum Pulse {
    LEFT,
    RIGHT,
    NONE
  }

  /** Lines of one colour and width. */
  record Mark(Path2D path, Color colour, double width) {}

  private static final String[] LEADS = "I II III aVR aVL aVF V1 V2 V3 V4 V5 V6".split(" ", -1);
  private static final int[] STRIP_LEADS = {1, 6, 10};
  private static final double MARGIN = 5;
  private static final double LEFT = 20;

  /** Letters as strokes through the keys of a telephone, so that no font is needed. */
  private static final Map<Character, String> GLYPHS = glyphs();

  final SimulatedEcg ecg;
  Layout layout = Layout.THREE_BY_FOUR_AND_STRIP;
  Ruling ruling = Ruling.LINES;
  Pulse pulse = Pulse.LEFT;
  Color gridColour = new Color(235, 120, 120);
  Color inkColour = new Color(20, 20, 30);
  double lineWidth = 0.28;
  double separatorWidth;
  double labelHeightAboveBaseline = 8;
  double millimetersPerSecond = 25;

  /** Whether every column starts at time 0, as on many European printouts. */
  boolean columnsRepeat;

  SimulatedPrintout(SimulatedEcg ecg) {
    this.ecg = ecg;
  }

  double width() {
    return traceLength() + 2 * LEFT;
  }

  double height() {
    return 5 * Math.ceil((baseline(layout.rows + layout.strips - 1) + 22) / 5);
  }

  private double traceLength() {
    return SimulatedEcg.DURATION_MILLIS / 1000 * millimetersPerSecond;
  }

  private double baseline(int row) {
    return 31 + row * layout.spacing;
  }

  List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    switch (ruling) {
      case LINES -> marks.addAll(List.of(gridLines(1, 0.08), gridLines(5, 0.2)));
      case DOTS -> marks.addAll(List.of(dots(), gridLines(5, 0.16)));
      case BOLD_ONLY -> marks.add(gridLines(5, 0.2));
      case FINE_ONLY -> marks.add(gridLines(1, 0.12));
      case NONE -> {}
    }
    Path2D ink = new Path2D.Double();
    Path2D separators = new Path2D.Double();
    write(ink, "SIMULATED", LEFT, 11);
    for (int row = 0; row < layout.rows + layout.strips; row++) {
      boolean isStrip = row >= layout.rows;
      int columns = isStrip ? 1 : layout.columns;
      for (int column = 0; column < columns; column++) {
        int lead = isStrip ? STRIP_LEADS[row - layout.rows] : column * layout.rows + row;
        double left = LEFT + traceLength() * column / columns;
        drawLead(ink, lead, left, baseline(row), SimulatedEcg.DURATION_MILLIS / columns);
        write(ink, LEADS[lead], left + 1, baseline(row) - labelHeightAboveBaseline);
        if (column > 0 && separatorWidth > 0) {
          separators.moveTo(left, baseline(row) - 4);
          separators.lineTo(left, baseline(row) + 4);
        }
      }
      drawPulse(ink, baseline(row));
    }
    marks.add(new Mark(ink, inkColour, lineWidth));
    marks.add(new Mark(separators, inkColour, separatorWidth));
    return marks;
  }

  private void drawLead(Path2D ink, int lead, double left, double baseline, double millis) {
    double startMillis = columnsRepeat ? 0 : (left - LEFT) / millimetersPerSecond * 1000;
    ink.moveTo(left, baseline - 10 * ecg.millivolts(lead, startMillis));
    for (double time = 4; time < millis; time += 4) {
      double x = left + time / 1000 * millimetersPerSecond;
      ink.lineTo(x, baseline - 10 * ecg.millivolts(lead, startMillis + time));
    }
  }

  private void drawPulse(Path2D ink, double baseline) {
    if (pulse != Pulse.NONE) {
      double width = 0.2 * millimetersPerSecond;
      double left = pulse == Pulse.LEFT ? LEFT - 2.5 - width : LEFT + traceLength() + 2;
      ink.moveTo(left - 1.5, baseline);
      ink.lineTo(left, baseline);
      ink.lineTo(left, baseline - 10);
      ink.lineTo(left + width, baseline - 10);
      ink.lineTo(left + width, baseline);
      ink.lineTo(left + width + 1.5, baseline);
    }
  }

  /** Lines have a point every 10 mm, so that they can bend with the paper. */
  private Mark gridLines(int pitch, double width) {
    Path2D path = new Path2D.Double();
    for (double x = MARGIN; x <= width() - MARGIN; x += pitch) {
      path.moveTo(x, MARGIN);
      for (double y = MARGIN; y < height() - MARGIN; y += 10) {
        path.lineTo(x, Math.min(y + 10, height() - MARGIN));
      }
    }
    for (double y = MARGIN; y <= height() - MARGIN; y += pitch) {
      path.moveTo(MARGIN, y);
      for (double x = MARGIN; x < width() - MARGIN; x += 10) {
        path.lineTo(Math.min(x + 10, width() - MARGIN), y);
      }
    }
    return new Mark(path, gridColour, width);
  }

  private Mark dots() {
    Path2D path = new Path2D.Double();
    for (double y = MARGIN; y <= height() - MARGIN; y++) {
      for (double x = MARGIN; x <= width() - MARGIN; x++) {
        path.moveTo(x - 0.12, y);
        path.lineTo(x + 0.12, y);
      }
    }
    return new Mark(path, gridColour, 0.24);
  }

  private static void write(Path2D ink, String text, double left, double bottom) {
    for (int letter = 0; letter < text.length(); letter++) {
      for (String stroke : GLYPHS.get(text.charAt(letter)).split(" ", -1)) {
        for (int i = 0; i < stroke.length(); i++) {
          int key = stroke.charAt(i) - '1';
          int keyRow = key / 3;
          double x = left + 2.4 * letter + 0.8 * (key % 3);
          double y = bottom - 2.6 + 1.3 * keyRow;
          if (i == 0) {
            ink.moveTo(x, y);
          } else {
            ink.lineTo(x, y);
          }
        }
      }
    }
  }

  private static Map<Character, String> glyphs() {
    String letters = "IVaRLF123456SMUATED";
    String[] strokes =
        ("28,183,69746,713649,179,317 45,128,136479,1397 56,146 39,314697,317964,314697,71539,"
                + "1793,7139 46,13 28,3179 45,1268712")
            .split(",", -1);
    Map<Character, String> glyphs = new HashMap<>();
    for (int i = 0; i < strokes.length; i++) {
      glyphs.put(letters.charAt(i), strokes[i]);
    }
    return glyphs;
  }
}
