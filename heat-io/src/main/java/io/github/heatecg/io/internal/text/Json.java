package io.github.heatecg.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.heatecg.api.InputException;
import io.github.heatecg.io.internal.Content;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Words;
import io.github.heatecg.io.internal.text.Lines.Line;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a table of JSON, or of the lists and dictionaries that Python prints. Each value goes into
 * the column of the nearest key that is a word, so {@code {"rr": [591, 759]}}, {@code [{"rr": 591},
 * {"rr": 759}]} and {@code {"rr": {"0": 591, "1": 759}}} are the same table.
 */
final class Json {
  /** A flat list of bare numbers is left to the reader of text, which knows more spellings. */
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(?:\\w++\\s*+=\\s*+)?(?:(?:np\\.)?array\\()?(?:\\{\\s*+[\"']"
              + "|\\[\\s*+(?:[\\[{\"']|[-+.,\\d\\s]*+(?:null|None|nan|NaN)\\b))");

  private static final int DEEPEST = 32;
  private static final int LONGEST_CELL = 64;

  /** An array or an object that is not closed yet. */
  private static final class Container {
    final String name;
    String key;
    int values;

    Container(String name) {
      this.name = name;
      this.key = name;
    }
  }

  private final Map<String, List<String>> columns = new LinkedHashMap<>();
  private final Deque<Container> open = new ArrayDeque<>();
  private @Nullable String pending;

  private Json() {}

  static boolean recognizes(Content content) {
    return START.matcher(Encoding.head(content)).lookingAt();
  }

  /** Returns the table, in which line n holds entry n of each list. */
  static Table table(Content content) {
    if (content.size() > Limits.SMALL_FILE_BYTES) {
      throw new InputException(
          "the JSON is larger than " + (Limits.SMALL_FILE_BYTES >> 20) + " MB; save it as CSV");
    }
    byte[] bytes = content.readAll();
    Json json = new Json();
    json.parse(Literals.plain(Encoding.of(content).decode(bytes, 0, bytes.length)));
    return json.toTable();
  }

  private void parse(String text) {
    StreamTokenizer tokens = new StreamTokenizer(new StringReader(text));
    tokens.resetSyntax();
    tokens.wordChars('!', 0xFF);
    tokens.whitespaceChars(0, ' ');
    "[]{}():,".chars().forEach(tokens::ordinaryChar);
    "\"'".chars().forEach(tokens::quoteChar);
    try {
      while (tokens.nextToken() != StreamTokenizer.TT_EOF) {
        take(tokens);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!open.isEmpty()) {
      throw damaged(tokens);
    }
  }

  private void take(StreamTokenizer token) {
    if (token.ttype == '[' || token.ttype == '{') {
      if (open.size() == DEEPEST) {
        throw damaged(token);
      }
      pending = null;
      open.push(new Container(open.isEmpty() ? "" : open.element().key));
    } else if (token.ttype == ']' || token.ttype == '}') {
      if (open.isEmpty()) {
        throw damaged(token);
      }
      addPending();
      open.pop();
    } else if (token.ttype == ':' && !open.isEmpty()) {
      boolean word = pending != null && !Cells.isValue(pending);
      open.element().key = word ? String.valueOf(pending) : open.element().name;
      pending = null;
    } else if (!open.isEmpty() && token.ttype != '(' && token.ttype != ')') {
      addPending();
      pending = token.sval;
    }
  }

  private void addPending() {
    if (pending == null) {
      return;
    }
    Container container = open.element();
    List<String> column = columns.computeIfAbsent(container.key, key -> new ArrayList<>());
    Limits.requireChannels(columns.size());
    column.add(Words.printable(pending, LONGEST_CELL).replace("\"", ""));
    boolean listed = container.key.equals(container.name) && Cells.isValue(pending);
    if (listed && ++container.values == 2 && column.stream().filter(Cells::isValue).count() > 2) {
      throw new InputException(
          "the JSON has several lists of numbers under one name; give one list, or save it as CSV");
    }
    pending = null;
  }

  private static InputException damaged(StreamTokenizer token) {
    return Row.fault(token.lineno(), 0, "the brackets of the JSON do not pair up");
  }

  /** Single values are no columns, but may state the sampling rate or the unit. */
  private Table toTable() {
    List<String> settings = new ArrayList<>();
    List<Heading> headings = new ArrayList<>();
    List<List<String>> lists = new ArrayList<>();
    columns.forEach(
        (name, cells) -> {
          if (cells.size() == 1) {
            settings.add(name + ": " + cells.get(0));
          } else if (cells.stream().anyMatch(Cells::isValue)) {
            headings.add(Heading.of(name));
            lists.add(cells);
          }
        });
    if (lists.isEmpty()) {
      throw new InputException(
          "found no RR intervals and no signal: the JSON has no list of numbers");
    }
    int rows = lists.stream().mapToInt(List::size).max().orElseThrow();
    Limits.requireFitsInMemory((long) rows * lists.size());
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      for (List<String> cells : lists) {
        text.append(row < cells.size() ? cells.get(row) : "").append('\t');
      }
      text.append('\n');
    }
    Line first = new Line(text.substring(0, text.indexOf("\n")), 1, 0);
    return new Table(
        Content.of(text.toString().getBytes(UTF_8)),
        new Table.Shape(
            Delimiter.TAB, first, headings, false, 0, Preamble.of(settings), List.of()));
  }
}
