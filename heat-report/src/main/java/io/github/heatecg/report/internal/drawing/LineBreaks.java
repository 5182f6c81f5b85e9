package io.github.heatecg.report.internal.drawing;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Breaks text into lines: between words, or inside one that is too long for a line. */
final class LineBreaks {
  /** Bounds the size of a figure whatever a label holds. */
  private static final int MAX_CHARACTERS = 1000;

  private LineBreaks() {}

  static List<String> wrap(String paragraph, TextStyle style, double width) {
    String text = shortened(Typeface.printable(paragraph).strip());
    BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    words.setText(text);
    letters.setText(text);
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = lastBreakThatFits(words, text, start, style, width);
      if (end == start) {
        end = lastBreakThatFits(letters, text, start, style, width);
      }
      end = Math.max(end, letters.following(start));
      lines.add(text.substring(start, end).strip());
      start = end;
    }
    return lines;
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MAX_CHARACTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS)) + "…";
  }

  private static int lastBreakThatFits(
      BreakIterator breaks, String text, int start, TextStyle style, double width) {
    int end = start;
    for (int next = breaks.following(start);
        next != BreakIterator.DONE && style.width(text.substring(start, next).strip()) <= width;
        next = breaks.next()) {
      end = next;
    }
    return end;
  }
}
