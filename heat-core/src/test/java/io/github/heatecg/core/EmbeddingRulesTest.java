package io.github.heatecg.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Fit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What firmware relies on: heat-api and heat-core start no threads and use no files, network,
 * reflection, clock or environment. Every JDK member that their bytecode names must be allowed.
 */
class EmbeddingRulesTest {
  /** A field or method in the constant pool, as javap prints it. */
  private static final Pattern MEMBER =
      Pattern.compile("= (?:Field|Method|InterfaceMethod)ref .*// +(java[\\w/$]+\\.[^:]+):");

  private static final Pattern ALLOWED =
      anyOf(
          "java/lang/(Object|String|StringBuilder|Math|StrictMath|Enum|Record|Iterable)\\..*",
          "java/lang/(Boolean|Byte|Short|Character|Integer|Long|Float|Double|Runnable)\\..*",
          "java/lang/(Throwable|\\w+Exception|\\w+Error)\\..*",
          "java/lang/System\\.arraycopy",
          "java/lang/Runtime\\.(getRuntime|availableProcessors)",
          "java/lang/Thread\\.(currentThread|isInterrupted|interrupt)",
          // The compiler links lambdas, string concatenation and records through these.
          "java/lang/invoke/(LambdaMetafactory|StringConcatFactory)\\..*",
          "java/lang/runtime/ObjectMethods\\.bootstrap",
          "java/(math|time|util|util/function|util/stream|util/regex)/[\\w$]+\\..*",
          "java/util/concurrent/(Executor|FutureTask|ArrayBlockingQueue|\\w+Exception)\\..*");

  private static final Pattern EXCEPTED =
      anyOf(
          ".*\\.(parallel\\w*|now|random|getClass|getInteger|getLong|getBoolean|getDefault)",
          ".*\\.printStackTrace",
          "java/util/(Timer|ServiceLoader|ResourceBundle|Scanner|Properties|Date|UUID)\\..*");

  @ParameterizedTest
  @ValueSource(classes = {Fit.class, Heat.class})
  void theModuleUsesOnlyWhatIsAllowed(Class<?> member) throws IOException, URISyntaxException {
    Path module = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> classes = classesIn(module);

    assertThat(classes).hasSizeGreaterThan(20);
    assertThat(forbiddenMembers(classes)).isEmpty();
  }

  @Test
  void anOffenderIsCaught() {
    String offender = Offender.class.getResource("EmbeddingRulesTest$Offender.class").toString();

    assertThat(forbiddenMembers(List.of(offender)))
        .contains(
            "java/lang/Thread.start",
            "java/lang/Class.forName",
            "java/nio/file/Files.readString",
            "java/util/List.parallelStream",
            "java/util/concurrent/CompletableFuture.runAsync",
            "java/lang/System.nanoTime");
  }

  static final class Offender {
    List<Object> offend() throws IOException, ClassNotFoundException {
      new Thread(() -> {}).start();
      return List.of(
          Class.forName("x"),
          Files.readString(Path.of("x")),
          List.of().parallelStream(),
          CompletableFuture.runAsync(() -> {}),
          System.nanoTime());
    }
  }

  /** Returns the addresses of the classes in a folder or a jar. */
  private static List<String> classesIn(Path module) throws IOException {
    try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module);
        Stream<Path> files = Files.walk(jar == null ? module : jar.getPath("/"))) {
      return files.map(file -> file.toUri().toString()).filter(f -> f.endsWith(".class")).toList();
    }
  }

  private static List<String> forbiddenMembers(List<String> classes) {
    List<String> arguments = new ArrayList<>(List.of("-verbose"));
    arguments.addAll(classes);
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    ToolProvider javap = ToolProvider.findFirst("javap").orElseThrow();
    assertThat(javap.run(out, out, arguments.toArray(String[]::new))).isZero();
    List<MatchResult> members = MEMBER.matcher(listing.toString()).results().toList();
    assertThat(members).isNotEmpty();
    return members.stream()
        .map(member -> member.group(1))
        .distinct()
        .filter(name -> !ALLOWED.matcher(name).matches() || EXCEPTED.matcher(name).matches())
        .toList();
  }

  private static Pattern anyOf(String... patterns) {
    return Pattern.compile(String.join("|", patterns));
  }
}
