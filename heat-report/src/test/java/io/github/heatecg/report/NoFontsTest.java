package io.github.heatecg.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a second JVM to which fontconfig shows no fonts, as in a slim container. */
class NoFontsTest {
  private static Figure figure(String title) {
    return Figures.timeline(Samples.timeline()).withWidthPixels(300).withTitle(title);
  }

  public static void main(String[] args) {
    for (String format : new String[] {"png", "pdf"}) {
      figure("Trépidation").write(Path.of(args[0], "latin." + format));
      figure("心房粗動").write(Path.of(args[0], "kanji." + format));
    }
  }

  @Test
  void drawsTheSamePicture(@TempDir Path folder) throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.home=" + folder,
                NoFontsTest.class.getName(),
                folder.toString())
            .redirectErrorStream(true);
    java.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    java.environment().put("FONTCONFIG_FILE", noFonts.toString());

    Process process = java.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(folder.resolve("latin.png")).hasBinaryContent(figure("Trépidation").png());
    assertThat(folder.resolve("latin.pdf")).hasBinaryContent(figure("Trépidation").pdf());
    assertThat(folder.resolve("kanji.png")).isNotEmptyFile();
    assertThat(folder.resolve("kanji.pdf")).isNotEmptyFile();
  }
}
