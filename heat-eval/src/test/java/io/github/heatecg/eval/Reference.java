package io.github.heatecg.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;

/** Simulated scores, and what the scripts in src/test/reference made of them. */
final class Reference {
  private static final List<String[]> TABLE =
      text("scores.csv").lines().map(line -> line.split(",", -1)).toList();

  private Reference() {}

  static double[] proc(String name) {
    return values("proc.properties", name);
  }

  static double[] scikitLearn(String name) {
    return values("scikit-learn.properties", name);
  }

  static Scores scores(String column) {
    return Scores.higherMeansFlutter(numbers(column), labels());
  }

  static boolean[] labels() {
    double[] flags = numbers("flutter");
    boolean[] flutter = new boolean[flags.length];
    for (int strip = 0; strip < flags.length; strip++) {
      flutter[strip] = flags[strip] == 1;
    }
    return flutter;
  }

  static double[] numbers(String column) {
    return Arrays.stream(names(column)).mapToDouble(Double::parseDouble).toArray();
  }

  static String[] names(String column) {
    int index = List.of(TABLE.get(0)).indexOf(column);
    return TABLE.stream().skip(1).map(row -> row[index]).toArray(String[]::new);
  }

  private static double[] values(String file, String name) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String[] words = properties.getProperty(name).split(" ", -1);
    return Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
  }

  private static String text(String file) {
    try (InputStream in = Reference.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
