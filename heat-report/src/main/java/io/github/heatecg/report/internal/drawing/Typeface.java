package io.github.heatecg.report.internal.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which comes with PDFBox and has the widths of Arial. It is read without Java's
 * font system, which fails on a machine that has no fonts.
 */
final class Typeface {
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Control characters, and others that XML forbids or that would reorder what follows. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final int EMPTY_BOX = '□';

  /** From here on, Unicode is mostly East Asian scripts and emoji, which are an em wide. */
  private static final int FIRST_WIDE_CODE_POINT = 0x2E80;

  private static final TrueTypeFont FONT = open();
  private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

  private record Glyph(Shape outline, double advanceEms) {}

  private Typeface() {}

  /** Returns a new reader of the font file. It is not thread-safe. */
  static TrueTypeFont open() {
    try (InputStream file = PDDocument.class.getResourceAsStream(RESOURCE)) {
      byte[] bytes = Objects.requireNonNull(file, RESOURCE).readAllBytes();
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns text as one line that every format can hold. */
  static String printable(String text) {
    return Normalizer.normalize(UNPRINTABLE.matcher(text).replaceAll(" "), Normalizer.Form.NFC);
  }

  /** Returns whether this typeface can set the text, letter by letter from left to right. */
  static boolean covers(String text) {
    return text.codePoints().allMatch(Typeface::has)
        && !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  /** Returns the text with an empty box for each letter that this typeface cannot set. */
  static String withBoxes(String text) {
    return text.codePoints()
        .map(letter -> covers(Character.toString(letter)) ? letter : EMPTY_BOX)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** Returns the width of text; in scripts that this typeface lacks, an estimate. */
  static double widthEms(String text) {
    return text.codePoints().mapToDouble(Typeface::advanceEms).sum();
  }

  /** Returns the outline of text {@link #withBoxes}, in ems with y upwards. */
  static Shape outline(String text) {
    Path2D outline = new Path2D.Double();
    AffineTransform position = new AffineTransform();
    for (int letter : withBoxes(text).codePoints().toArray()) {
      Glyph glyph = glyph(letter);
      outline.append(glyph.outline().getPathIterator(position), false);
      position.translate(glyph.advanceEms(), 0);
    }
    return outline;
  }

  private static double advanceEms(int letter) {
    if (has(letter)) {
      return glyph(letter).advanceEms();
    }
    return letter >= FIRST_WIDE_CODE_POINT ? 1 : glyph(EMPTY_BOX).advanceEms();
  }

  private static boolean has(int letter) {
    return GLYPHS.containsKey(letter) || glyphId(letter) != 0;
  }

  private static Glyph glyph(int letter) {
    return GLYPHS.computeIfAbsent(letter, Typeface::readGlyph);
  }

  private static synchronized int glyphId(int letter) {
    try {
      return FONT.getUnicodeCmapLookup().getGlyphId(letter);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized Glyph readGlyph(int letter) {
    try {
      int id = glyphId(letter);
      double emsPerUnit = 1.0 / FONT.getUnitsPerEm();
      GlyphData data = FONT.getGlyph().getGlyph(id);
      Shape outline = data == null ? new Path2D.Double() : data.getPath();
      return new Glyph(
          AffineTransform.getScaleInstance(emsPerUnit, emsPerUnit).createTransformedShape(outline),
          FONT.getAdvanceWidth(id) * emsPerUnit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
