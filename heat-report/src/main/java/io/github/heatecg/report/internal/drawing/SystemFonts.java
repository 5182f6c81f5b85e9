package io.github.heatecg.report.internal.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.Optional;

/** Sets the scripts that {@link Typeface} lacks, where the machine has fonts for them. */
final class SystemFonts {
  /** Large, so that no outline is fitted to whole pixels. */
  private static final int SIZE = 100;

  private SystemFonts() {}

  /** Returns text in ems with y upwards, no wider than the layout has allowed for. */
  static Optional<Shape> outline(String text) {
    try {
      TextLayout layout =
          new TextLayout(
              text,
              new Font(Font.SANS_SERIF, Font.PLAIN, SIZE),
              new FontRenderContext(null, true, true));
      double scaleX = Math.min(1.0 / SIZE, Typeface.widthEms(text) / layout.getAdvance());
      return Optional.of(layout.getOutline(AffineTransform.getScaleInstance(scaleX, -1.0 / SIZE)));
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      // Which of these a missing font or font library causes differs from JDK to JDK.
      return Optional.empty();
    }
  }
}
