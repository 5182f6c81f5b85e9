package io.github.heatecg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.Ladder;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.api.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LadderFigureTest {
  private static final String FLUTTER_BLUE = "#0b63a8";

  private static Svg ladder(Analysis.Builder analysis) {
    return Svg.of(Figures.ladder(analysis.build()));
  }

  private static List<String> ratios(Svg svg) {
    return svg.texts().stream().filter(text -> text.matches("\\d:\\d")).toList();
  }

  private static double millisAt(Svg svg, double x) {
    return 1000 + 1000 * (x - svg.xOf("1 s")) / (svg.xOf("2 s") - svg.xOf("1 s"));
  }

  @Test
  void showsEachLevelWithItsRatiosAndTheMeasuredIntervals() {
    Svg svg = Svg.of(Figures.ladder(Samples.flutter()));

    assertThat(svg.texts())
        .containsSubsequence("Atrial flutter", "A", "AV 1", "AV 2", "V", "537", "553", "822");
    assertThat(ratios(svg)).endsWith("4:3", "3:2", "5:4", "4:3", "3:2");
    assertThat(svg.prose())
        .contains("92%", "240 ms (250/min)")
        .doesNotContainIgnoringCase("rejected");
  }

  @Test
  void placesDriftingAtrialBeatsAtTheirOwnTimes() {
    double[] atrial = IntStream.range(0, 16).mapToDouble(i -> 220.0 * i + 2 * i * i).toArray();
    Svg svg =
        Svg.of(
            Figures.ladder(Ladder.ofAtrialTimesMillis(atrial).plusLevel(BlockLevel.twoToOne(90))));

    double[] lines =
        svg.elements("path").stream()
            .filter(path -> path.getAttribute("stroke").equals(FLUTTER_BLUE))
            .map(Svg::coordinates)
            .findFirst()
            .orElseThrow();

    assertThat(
            IntStream.range(0, lines.length / 4)
                .mapToDouble(i -> millisAt(svg, lines[4 * i]))
                .toArray())
        .containsExactly(atrial, within(0.5));
  }

  @Test
  void namesACycleThatTheStripCutsShortOnlyIfItsRatioIsKnown() {
    Fit fit =
        Samples.fit(
            13,
            BlockType.MAVB_1,
            BlockLevel.typeI(80, 90, Samples.cycles(5, 2, 3)).withStartPosition(3));

    assertThat(ratios(ladder(Samples.analysis(fit, Verdict.ATRIAL_FLUTTER))))
        .containsExactly("6:5", "3:2", "4:3");
    assertThat(ratios(Svg.of(Figures.ladder(fit.ladder())))).containsExactly("3:2", "4:3");
  }

  @ParameterizedTest
  @EnumSource(names = {"ATRIAL_FIBRILLATION", "INDETERMINATE"})
  void marksEveryRowOfAFitThatWasNotAccepted(Verdict verdict) {
    Fit fit = Samples.threeLevelFit(40);
    Analysis analysis = Samples.analysis(Samples.withEcg(fit, "II", 0), verdict).fit(fit).build();
    Figure figure = Figures.ladder(analysis).withWidthPixels(360).withTitle("Bed 4");

    List<String> texts = Svg.of(figure).texts();

    assertThat(texts).filteredOn("AV 3"::equals).hasSize(3);
    assertThat(texts).filteredOn(text -> text.startsWith("REJECTED FIT")).hasSize(3);
    assertThat(texts).contains(verdict.label());
    assertThat(figure.svg()).doesNotContain(FLUTTER_BLUE);
  }

  @Test
  void showsPrematureBeatsWithoutAFlutterLadder() {
    Svg svg =
        ladder(
            Samples.analysis(Samples.twoLevelFit(39), Verdict.PREMATURE_BEATS).prematureBeats(4));

    assertThat(svg.prose())
        .contains("Premature beat", "not accepted")
        .doesNotContain("AV 1", "92%");
  }

  @Test
  void givesNoProbabilityForFlutterThatRestsOnAnEvenPulse() {
    Svg svg = ladder(Samples.flutter().toBuilder().addFinding(Finding.FIXED_RATIO_AMBIGUITY));

    assertThat(svg.prose()).contains("The pulse is even").doesNotContain("92%");
  }

  @Test
  void marksVentricularBeatsAndThoseBeyondAGap() {
    Beats beats =
        Beats.ofTimesMillis(300, 1900, 2700, 3200, 4300, 5100)
            .withVentricularBeats(3)
            .withGaps(List.of(new TimeSpan(500, 1700)));
    double[] millivolts =
        IntStream.range(0, 540).mapToDouble(i -> i / 100 == 1 ? Double.NaN : i % 7 / 7.0).toArray();
    Recording recording =
        Recording.of(beats).withEcg(Ecg.of(Lead.ofMillivolts("I", 100, millivolts)));

    assertThat(ladder(Samples.analysis(recording, Verdict.REGULAR)).texts())
        .contains("Ventricular beat", "Beat not analysed", "Unusable", "500")
        .doesNotContain("1600");
  }

  @Test
  void setsTheAtrialMarksOnTheTroughsOfTheFlutterWaves() {
    Fit fit = Samples.twoLevelFit(39);
    Svg svg =
        ladder(Samples.analysis(Samples.withEcg(fit, "II", 150), Verdict.ATRIAL_FLUTTER).fit(fit));

    double[] phases =
        svg.elements("path").stream()
            .filter(path -> path.getAttribute("fill").equals(FLUTTER_BLUE))
            .limit(30)
            .mapToDouble(
                mark -> millisAt(svg, Svg.coordinates(mark)[0]) % Samples.CYCLE_LENGTH_MILLIS)
            .toArray();

    assertThat(Arrays.stream(phases)).hasSize(30).allMatch(phase -> Math.abs(phase - 150) < 12);
    assertThat(svg.prose()).contains("onto the troughs of II", "200 ms by 0.5 mV in II");
  }

  @Test
  void readsOnlyTheShownPartOfALongRecording() {
    long[] samplesRead = {0};
    Lead lead =
        Lead.ofSource(
            "II",
            Lead.MILLIVOLTS,
            250,
            250L * 86_400,
            (from, samples) -> {
              samplesRead[0] += samples.length;
              Arrays.setAll(samples, i -> Math.sin((double) (from + i)));
            });
    double[] intervals = new double[100_000];
    Arrays.fill(intervals, 800);
    Analysis analysis =
        Samples.analysis(
                Recording.of(RrSequence.ofMillis(intervals)).withEcg(Ecg.of(lead)),
                Verdict.PREMATURE_BEATS)
            .prematureBeats(5000)
            .build();

    assertThat(Svg.of(Figures.ladder(analysis)).prose())
        .contains("Shown: 30 s of 22 h 13 min", "4000 s", "Premature beat ");
    assertThat(samplesRead[0]).isLessThan(250 * 31);
    assertThat(Svg.of(Figures.ladder(analysis, new TimeSpan(60_000, 65_000))).texts())
        .contains("60 s", "65 s");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Figures.ladder(analysis, new TimeSpan(0, 120_001)));
  }
}
