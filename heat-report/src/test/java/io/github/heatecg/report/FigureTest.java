package io.github.heatecg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.CycleLengthPosterior;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.api.Verdict;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

class FigureTest {
  private static final String FOREIGN = "Трепетание 心房粗動 رفرفة 🫀";
  private static final String MARKUP = "</text><script>\"&' )\\";

  private static final Curve CURVE =
      Curve.of("evidence, AUC 0.87", new double[] {0, 0.2, 1}, new double[] {0, 0.8, 1})
          .withBand(new double[] {0, 0.7, 1}, new double[] {Double.NaN, 0.9, 1})
          .withMark(0.2, 0.8, "Cutoff 0.3")
          .withMarkIntervals(0.1, 0.3, 0.7, 0.9);

  /** Every kind of figure, with ordinary data and with the least that it accepts. */
  static List<Figure> figures() {
    Fit fit = Samples.threeLevelFit(70);
    Analysis withEcg =
        Samples.analysis(Samples.withEcg(fit, "Channel 17 " + MARKUP, 0), Verdict.ATRIAL_FLUTTER)
            .fit(fit)
            .build();
    RrSequence oneInterval = RrSequence.ofMillis(800);
    Analysis least = Samples.analysis(Recording.of(oneInterval), Verdict.INDETERMINATE).build();
    double[] none = {};
    double[] one = {3};
    return List.of(
        Figures.ladder(Samples.flutter()),
        Figures.ladder(withEcg),
        Figures.ladder(least),
        Figures.ladder(Ladder.ofAtrialTimesMillis()),
        Figures.report(Samples.flutter()),
        Figures.report(withEcg),
        Figures.report(least),
        Figures.timeline(Samples.timeline()),
        Figures.timeline(Timeline.of(List.of())),
        Figures.poincare(oneInterval),
        Figures.poincare(RrSequence.ofMillis(new Random(1).doubles(2000, 400, 900).toArray())),
        Figures.cycleLengthPosterior(CycleLengthPosterior.ofMillis(new double[] {240}, one)),
        Figures.panels(List.of(Figures.roc(List.of(CURVE)), Figures.calibration(List.of(CURVE)))),
        Figures.stripLengthSweep(List.of(CURVE, Curve.of("", none, none))),
        Figures.actionPotentials(List.of(Curve.of("flat", one, one))),
        Figures.scoreDistributions(one, one, Double.NaN),
        Figures.scoreDistributions(new double[] {-1e6, 1, 2, 3, 4, 5}, new double[] {-2, 0}, 0.5));
  }

  private static String textOf(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(document.getNumberOfPages()).isEqualTo(1);
      return new PDFTextStripper().getText(document);
    }
  }

  @ParameterizedTest
  @MethodSource("figures")
  void keepsEverythingOnTheSheet(Figure figure) {
    for (int width : new int[] {280, 375, 1200}) {
      Svg svg = Svg.of(figure.withWidthPixels(width).withTitle("W".repeat(300) + " " + MARKUP));
      double height = Svg.number(svg.root(), "height");

      assertThat(Svg.number(svg.root(), "width")).isEqualTo(width);
      for (Element path : svg.elements("path")) {
        double[] xy = Svg.coordinates(path);
        assertThat(IntStream.range(0, xy.length))
            .allMatch(i -> xy[i] >= 0 && xy[i] <= (i % 2 == 0 ? width : height));
      }
      for (Element text : svg.elements("text")) {
        double length = text.hasAttribute("transform") ? 0 : Svg.number(text, "textLength");
        double before =
            List.of("", "middle", "end").indexOf(text.getAttribute("text-anchor")) / 2.0;
        assertThat(Svg.number(text, "x") - before * length)
            .as(text.getTextContent())
            .isBetween(0.0, width - length);
        assertThat(Svg.number(text, "y")).isBetween(0.0, height);
      }
    }
  }

  @Test
  void paintsAPngWithThreeDotsToAPixel() throws IOException {
    Figure figure = Figures.timeline(Samples.timeline()).withWidthPixels(400).withTitle(FOREIGN);

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));

    assertThat(image.getWidth()).isEqualTo(1200);
    assertThat(image.getRGB(0, 0, 1200, image.getHeight(), null, 0, 1200))
        .contains(0xffffffff, 0xff0b63a8, 0xff0a8a66);
  }

  @Test
  void keepsUsersTextAsText() throws IOException {
    Figure figure =
        Figures.roc(List.of(CURVE.withMark(0, 0, MARKUP))).withTitle(FOREIGN + "\0\uD800");

    assertThat(Svg.of(figure).texts()).contains(FOREIGN, MARKUP);
    assertThat(Svg.of(figure).elements("script")).isEmpty();
    // PDFBox turns round any line that holds Arabic when it extracts text.
    assertThat(textOf(figure.withTitle("Трепетание 心房粗動").pdf()))
        .contains("Трепетание 心房粗動", MARKUP);
  }

  @Test
  void printsTheReportOnA4AtPaperSpeed() throws IOException {
    Figure report =
        Figures.report(Samples.flutter().toBuilder().addWarning("Mind the gap.").build());
    Svg svg = Svg.of(report);
    double millimetersPerPixel = 25.4 / 96;

    assertThat(Svg.number(svg.root(), "width") * millimetersPerPixel).isCloseTo(297, within(0.01));
    assertThat(Svg.number(svg.root(), "height") * millimetersPerPixel).isCloseTo(210, within(0.01));
    assertThat((svg.xOf("5 s") - svg.xOf("1 s")) * millimetersPerPixel)
        .isCloseTo(100, within(0.01));
    assertThat(textOf(report.pdf()))
        .contains("Atrial flutter", "Mind the gap.", "320 ms (error 11.5 ms)", "25 mm/s");
    assertThat(Svg.of(report.withWidthPixels(600)).prose()).doesNotContain("25 mm/s");
  }

  @Test
  void countsTheWarningsThatDoNotFitTheReport() {
    Analysis.Builder analysis = Samples.flutter().toBuilder();
    IntStream.range(0, 60).forEach(i -> analysis.addWarning("Warning number " + i));

    List<String> texts = Svg.of(Figures.report(analysis.build())).texts();

    long shown = texts.stream().filter(text -> text.startsWith("Warning number")).count();
    assertThat(shown).isGreaterThan(10);
    assertThat(texts).contains("Warnings that do not fit this page: " + (60 - shown) + ".");
  }

  @Test
  void givesTheSameBytesInAnyLocale() {
    Figure figure = Figures.report(Samples.flutter());
    String svg = figure.svg();
    byte[] pdf = figure.pdf();
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(figure.svg()).isEqualTo(svg);
      assertThat(figure.pdf()).isEqualTo(pdf);
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void labelsPlotsWithTheirFigures() {
    assertThat(Svg.of(Figures.timeline(Samples.timeline())).texts())
        .containsSubsequence("Atrial flutter", "20 min, 25%", "Atrial fibrillation", "none");
    assertThat(
            Svg.of(
                    Figures.cycleLengthPosterior(
                        Samples.flutter().cycleLengthPosterior().orElseThrow()))
                .texts())
        .containsSubsequence("240 ms", "88%", "320 ms", "13%");
  }

  @Test
  void writesTheFormatThatTheNameEndsIn(@TempDir Path folder) throws IOException {
    Figure figure = Figures.roc(List.of(CURVE));

    figure.write(folder.resolve("a.SVG"));
    figure.write(folder.resolve("a.pdf"));

    assertThat(Files.readString(folder.resolve("a.SVG"))).isEqualTo(figure.svg());
    assertThat(folder.resolve("a.pdf")).hasBinaryContent(figure.pdf());
    assertThatThrownBy(() -> figure.write(folder.resolve("a.jpg")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".svg, .png or .pdf");
    assertThat(folder.resolve("a.jpg")).doesNotExist();
  }

  @Test
  void refusesDataThatCannotBeDrawn() {
    double[] one = {1};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Curve.of("", one, new double[2]))
        .withMessage("y has 2 values, but x has 1");
    assertThatIllegalArgumentException().isThrownBy(() -> CURVE.withMark(Double.NaN, 0, ""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Figures.scoreDistributions(one, new double[0], 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Figures.roc(List.of()).withWidthPixels(279));
  }
}
