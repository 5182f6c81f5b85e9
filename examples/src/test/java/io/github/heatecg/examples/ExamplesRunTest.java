package io.github.heatecg.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example in target/run, so that the files they write stay out of the sources. */
class ExamplesRunTest {
  @BeforeAll
  static void copySamples() throws IOException {
    Path here = Files.createDirectories(Path.of("examples/data"));
    try (Stream<Path> samples =
        Files.list(Path.of(System.getProperty("heat.root"), "examples/data"))) {
      for (Path sample : samples.toList()) {
        Files.copy(sample, here.resolve(sample.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  static Stream<Class<?>> programs() throws IOException {
    return ClassPath.from(ExamplesRunTest.class.getClassLoader())
        .getTopLevelClassesRecursive(ExamplesRunTest.class.getPackageName())
        .stream()
        .<Class<?>>map(ClassPath.ClassInfo::load)
        .filter(type -> Arrays.stream(type.getMethods()).anyMatch(m -> m.getName().equals("main")));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void runsAndPrintsSomethingReadable(Class<?> program) throws ReflectiveOperationException {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }

    assertThat(printed.toString(UTF_8)).doesNotContainPattern("heatecg\\S*@\\p{XDigit}+");
  }
}
