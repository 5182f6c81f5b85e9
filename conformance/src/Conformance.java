import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Checks a build of heat-api and heat-core against a file of conformance vectors, or writes that
 * file. It needs only java.base. It exits 1 if a result differs, and 2 if it cannot check.
 *
 * <p>The file is UTF-8 text, in blocks of {@code key: value} lines between blank ones; {@code #}
 * starts a comment. The first block gives {@code format} (2), {@code release} and the number of
 * {@code vectors}. Every other gives {@code vector}, {@code method} and {@code intervalsMs}, where
 * a {@code v} follows an interval that a ventricular beat ends. Then come the expected results,
 * with numbers to 17 significant digits. Format 1, of release 1.0.0, lacks the {@code v} and the
 * lines {@code rhythm}, {@code rhythmProbabilities} and {@code notes}; it is checked on the lines
 * that it has.
 */
public final class Conformance {
  private static final String OLD_FORMAT = "format: 1";
  private static final String FORMAT = "format: 2";

  /** The results that the old format does not hold. */
  private static final Pattern NEW_LINE = Pattern.compile("(rhythm|rhythmProbabilities|notes): ");

  private Conformance() {}

  public static void main(String[] args) {
    try {
      if (args.length == 1) {
        System.exit(check(Path.of(args[0])) ? 0 : 1);
      } else if (args.length == 3 && args[0].equals("--write")) {
        write(args[1], Path.of(args[2]));
      } else {
        throw new IllegalArgumentException("usage: Conformance [--write RELEASE] VECTORS.txt");
      }
    } catch (IOException e) {
      System.err.println("cannot use " + args[args.length - 1] + ": " + e);
      System.exit(2);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static void write(String release, Path file) throws IOException {
    List<Vector> vectors = new SimulatedVectors().all();
    List<String> lines = new ArrayList<>();
    lines.add("# HEAT conformance vectors. Every input is simulated.");
    lines.add(FORMAT);
    lines.add("release: " + release);
    lines.add("vectors: " + vectors.size());
    for (Vector vector : vectors) {
      lines.add("");
      lines.addAll(vector.run());
    }
    Files.writeString(file, String.join("\n", lines) + "\n");
    System.out.println("Wrote " + vectors.size() + " vectors to " + file + ".");
  }

  private static boolean check(Path file) throws IOException {
    List<List<String>> blocks = blocks(file);
    List<String> header = blocks.isEmpty() ? List.of() : blocks.get(0);
    if (header.size() != 3 || !List.of(OLD_FORMAT, FORMAT).contains(header.get(0))) {
      throw new IllegalArgumentException(file + " does not hold vectors of format 1 or 2");
    }
    int count = blocks.size() - 1;
    if (count == 0 || !header.get(2).equals("vectors: " + count)) {
      throw new IllegalArgumentException(file + " says " + header.get(2) + ", but has " + count);
    }
    boolean isOld = header.get(0).equals(OLD_FORMAT);
    long agreeing = blocks.stream().skip(1).filter(block -> agrees(block, isOld)).count();
    System.out.println(
        (agreeing + " of " + count + " vectors of release ")
            + Vector.value(header.get(1), "release")
            + (" agree on Java " + Runtime.version().feature() + "."));
    return agreeing == count;
  }

  private static boolean agrees(List<String> expected, boolean isOld) {
    Vector vector = Vector.parse(expected);
    List<String> actual = vector.run();
    actual.removeIf(line -> isOld && NEW_LINE.matcher(line).lookingAt());
    if (actual.equals(expected)) {
      return true;
    }
    int line = Arrays.mismatch(expected.toArray(), actual.toArray());
    System.out.println("DIFFERS " + vector.name() + " (" + vector.method() + ")");
    System.out.println("  expected " + (line < expected.size() ? expected.get(line) : "no more"));
    System.out.println("  but got  " + (line < actual.size() ? actual.get(line) : "no more"));
    return false;
  }

  /** Returns the runs of lines between blank ones, without comments or a byte order mark. */
  private static List<List<String>> blocks(Path file) throws IOException {
    String text = Files.readString(file).replace("\uFEFF", "").replace("\r", "");
    return Arrays.stream(text.split("\n\\s*\n"))
        .map(block -> block.lines().map(String::strip).filter(line -> !line.startsWith("#")))
        .map(lines -> lines.filter(line -> !line.isEmpty()).toList())
        .filter(lines -> !lines.isEmpty())
        .toList();
  }
}
