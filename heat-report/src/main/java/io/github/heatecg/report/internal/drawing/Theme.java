package io.github.heatecg.report.internal.drawing;

import io.github.heatecg.api.Verdict;
import java.awt.Color;
import java.util.List;

/** Colours and type. The hues stay apart for readers who cannot tell red from green. */
public final class Theme {
  public static final Color PAPER = Color.WHITE;
  public static final Color INK = new Color(0x1a1d21);
  public static final Color MUTED = new Color(0x59616b);
  public static final Color FAINT = new Color(0x9aa1a9);
  public static final Color RULE = new Color(0xc9ced4);
  public static final Color GRID = new Color(0xe8ebee);
  public static final Color PANEL = new Color(0xf5f7f9);
  public static final Color FLUTTER = new Color(0x0b63a8);
  public static final Color FIBRILLATION = new Color(0xc9500a);
  public static final Color REGULAR = new Color(0x0a8a66);
  public static final Color PREMATURE = new Color(0x9c4a96);
  public static final Color ALERT = new Color(0xb3261e);

  public static final List<Color> SERIES =
      List.of(FLUTTER, FIBRILLATION, REGULAR, PREMATURE, new Color(0xc79500), INK);

  public static final TextStyle TITLE = TextStyle.of(16, INK).inBold();
  public static final TextStyle HEADING = TextStyle.of(12, INK).inBold();
  public static final TextStyle BODY = TextStyle.of(12, INK);
  public static final TextStyle CAPTION = TextStyle.of(11, MUTED);
  public static final TextStyle SMALL = TextStyle.of(10, MUTED);

  private Theme() {}

  public static Color of(Verdict verdict) {
    return switch (verdict) {
      case ATRIAL_FLUTTER -> FLUTTER;
      case ATRIAL_FIBRILLATION -> FIBRILLATION;
      case REGULAR -> REGULAR;
      case PREMATURE_BEATS -> PREMATURE;
      case INDETERMINATE -> MUTED;
    };
  }

  /** Returns a colour that lets what is behind it show through. */
  public static Color wash(Color color, double opacity) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }
}
