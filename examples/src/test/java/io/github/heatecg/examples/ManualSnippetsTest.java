package io.github.heatecg.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual's Java compiling: every snippet is an excerpt of one example. */
class ManualSnippetsTest {
  private static final Path ROOT = Path.of(System.getProperty("heat.root"));
  private static final Pattern SNIPPET = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");
  private static final Pattern OMISSION = Pattern.compile("(?m)^\\s*(// \\.\\.\\.)?\\s*$");

  @Test
  void everySnippetIsAnExcerpt() throws IOException {
    List<String> examples = new ArrayList<>();
    for (Path example :
        filesUnder("examples", "(?!.*/examples/(spark/)?(src/test|target)/).*\\.java")) {
      examples.add(Files.readString(example));
    }
    List<Path> pages = new ArrayList<>(filesUnder("docs", ".*\\.md"));
    Stream.of(ROOT.resolve("README.md")).filter(Files::exists).forEach(pages::add);
    List<String> strays = new ArrayList<>();
    int snippets = 0;
    for (Path page : pages) {
      for (var snippet : SNIPPET.matcher(Files.readString(page)).results().toList()) {
        snippets++;
        if (examples.stream().noneMatch(example -> isExcerpt(snippet.group(1), example))) {
          strays.add(ROOT.relativize(page) + ":\n" + snippet.group(1));
        }
      }
    }

    assertThat(snippets).isPositive();
    assertThat(strays).as("snippets that are in no file under examples/").isEmpty();
  }

  @Test
  void anExcerptMayBeLaidOutAnewAndSkipCodeButNotChangeOrReorderIt() {
    String example = "void run() {\n  first(1,\n      2);\n  second();\n  third();\n}\n";

    assertThat(isExcerpt("first(1, 2);\n// ...\nthird();\n", example)).isTrue();
    assertThat(isExcerpt("first(1, 2);\n\nthird();\n", example)).isTrue();
    assertThat(isExcerpt("first(1, 2);\nthird();\n", example)).isFalse();
    assertThat(isExcerpt("third();\n\nsecond();\n", example)).isFalse();
    assertThat(isExcerpt("first(1, 3);\n", example)).isFalse();
  }

  private static boolean isExcerpt(String snippet, String example) {
    String rest = withoutLayout(example);
    for (String passage : OMISSION.split(snippet, -1)) {
      String wanted = withoutLayout(passage);
      int start = rest.indexOf(wanted);
      if (start < 0) {
        return false;
      }
      rest = rest.substring(start + wanted.length());
    }
    return true;
  }

  private static String withoutLayout(String code) {
    return code.replaceAll("\\s+", "");
  }

  private static List<Path> filesUnder(String folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().replace('\\', '/').matches(pattern)).toList();
    }
  }
}
