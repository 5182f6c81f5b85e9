package io.github.heatecg.io.internal.text;

import io.github.heatecg.api.InputException;
import io.github.heatecg.io.internal.Content;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a text file line by line, from its start or from a line that was seen before. */
public final class Lines {
  /** A line without its ending, with its number from 1 and the position of its first byte. */
  public record Line(String text, long number, long position) {
    Line withText(String other) {
      return new Line(other, number, position);
    }
  }

  private static final int LONGEST_LINE_BYTES = 4 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private static final int MOST_LINES_A_CELL = 20;
  private static final Pattern OPENS_CELL = Pattern.compile("(?:^|[,;\\t])\"[^\",;\\t][^\"]*+$");
  private static final Pattern CLOSES_CELL =
      Pattern.compile("(?:[^\"]*[^\",;\\t])?\"(?:[,;\\t].*)?");

  private final Content content;
  private final Encoding encoding;
  private byte[] buffer = new byte[0];
  private long bufferPosition;
  private int start;
  private long number = 1;

  /** Starts at the first line. */
  public Lines(Content content) {
    this.content = content;
    this.encoding = Encoding.of(content);
  }

  /** Goes to a line that this or another reader of the same content has returned. */
  public void seek(Line line) {
    buffer = new byte[0];
    bufferPosition = line.position();
    start = 0;
    number = line.number();
  }

  /** Returns the next line, which may end in LF, CR LF or CR, or null after the last. */
  public @Nullable Line next() {
    int width = encoding.unitBytes();
    int length = 0;
    while (has(length + width) && !isEnding(encoding.unitAt(buffer, start + length))) {
      length += width;
    }
    if (length == 0 && !has(width)) {
      return null;
    }
    Line line = new Line(encoding.decode(buffer, start, length), number++, bufferPosition + start);
    boolean crLf =
        has(length + 2 * width)
            && encoding.unitAt(buffer, start + length) == '\r'
            && encoding.unitAt(buffer, start + length + width) == '\n';
    start = Math.min(buffer.length, start + length + (crLf ? 2 : 1) * width);
    return line;
  }

  /** Returns the next line, joined by blanks with those into which a quoted cell runs on. */
  @Nullable Line nextRecord() {
    Line first = next();
    if (first == null || !opensCell(first.text())) {
      return first;
    }
    StringBuilder text = new StringBuilder(first.text());
    Line line;
    for (int i = 0; i < MOST_LINES_A_CELL && (line = next()) != null; i++) {
      text.append(' ').append(line.text());
      String unescaped = line.text().replace("\"\"", "'");
      if (unescaped.contains("\"")) {
        if (!CLOSES_CELL.matcher(unescaped).matches()) {
          break;
        }
        if (!opensCell(text.toString())) {
          return first.withText(text.toString());
        }
      }
    }
    seek(first);
    return next();
  }

  private static boolean opensCell(String text) {
    return text.indexOf('"') >= 0
        && text.chars().filter(character -> character == '"').count() % 2 == 1
        && OPENS_CELL.matcher(text.replace("\"\"", "'")).find();
  }

  private static boolean isEnding(int unit) {
    return unit == '\n' || unit == '\r';
  }

  /** Returns whether this many bytes follow the start of the line, and brings them in if so. */
  private boolean has(int bytes) {
    return start + bytes <= buffer.length || refill(bytes);
  }

  private boolean refill(int bytes) {
    if (bytes > LONGEST_LINE_BYTES) {
      throw new InputException(
          "line " + number + " is longer than " + (LONGEST_LINE_BYTES >> 20) + " MB");
    }
    if (bufferPosition + buffer.length < content.size()) {
      bufferPosition += start;
      start = 0;
      buffer = content.read(bufferPosition, Math.max(BUFFER_BYTES, 2 * bytes));
    }
    return start + bytes <= buffer.length;
  }
}
