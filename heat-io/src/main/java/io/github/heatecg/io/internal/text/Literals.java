package io.github.heatecg.io.internal.text;

import java.util.regex.Pattern;

/** The types that NumPy and R print with their numbers. */
final class Literals {
  private static final Pattern TYPED =
      Pattern.compile(
          "np\\.(?:float|u?int)\\d\\d\\(([^()]{1,40})\\)|(?<=\\d)L(?=[,)])"
              + "|(?<=]),\\s*+(?:shape=\\(\\d+,\\),\\s*+)?dtype=\\w++");

  private Literals() {}

  /** Returns text in which {@code np.int64(591)} and {@code 591L} are {@code 591}. */
  static String plain(String text) {
    return text.indexOf(')') < 0 && !text.contains("L,")
        ? text
        : TYPED.matcher(text).replaceAll("$1");
  }
}
