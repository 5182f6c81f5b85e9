package io.github.heatecg.app;

import static io.github.heatecg.app.Run.heat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.RrSequence;
import io.github.heatecg.models.Catalog;
import io.github.heatecg.models.ModelFitter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the jar of examples/plugin as a user would, and uses it. */
class PlugInTest {
  private static final Path PLUG_IN = Path.of(System.getProperty("heat.root"), "examples/plugin");

  @TempDir Path folder;

  @Test
  void aUsersJarJoinsTheLibraryAndTheCommandLine() throws IOException {
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("rhythm.jar");
    Path sources = PLUG_IN.resolve("src/org/example/rhythm");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes,
        sources.resolve("FixedRatio.java"),
        sources.resolve("SuccessiveDifferences.java"));
    tool("jar", "-cf", jar, "-C", classes, ".", "-C", PLUG_IN.resolve("resources"), ".");

    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      useFromLibrary();
      useFromCommandLine();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
    heat("simulate", "fixed-ratio").refusedWith("there is no model");
  }

  private static void useFromLibrary() {
    RrSequence strip = RrSequence.ofMillis(1000, 1000, 1000, 1000);
    assertThat(Catalog.discriminator("repeats").analyze(strip).score()).isEqualTo(1);
    ModelFitter fitter =
        ModelFitter.of(Catalog.conductionModel("fixed-ratio"))
            .withCycleLengthMillis(220, 300)
            .withRange("ratio", 1, 8)
            .withTrials(1000);
    assertThat(fitter.fit(strip).orElseThrow().model().parameters()).containsEntry("ratio", 4.0);
  }

  private static void useFromCommandLine() throws IOException {
    assertThat(heat("simulate", "fixed-ratio", "--set", "ratio=4", "-n", 2).succeeded().out())
        .isEqualTo("960\n960\n");
    assertThat(heat("simulate", "mobitz+fixed-ratio", "-n", 1).succeeded().out())
        .isEqualTo("1440\n");
    assertThat(
            heat("analyze", "--rr", "500 500 700", "-m", "repeats", "--json")
                .json()
                .get("score")
                .asDouble())
        .isEqualTo(0.5);
    assertThat(heat("eval", Run.sample("strips.csv"), "-m", "repeats").succeeded().out())
        .contains("\nrepeats ");
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }
}
