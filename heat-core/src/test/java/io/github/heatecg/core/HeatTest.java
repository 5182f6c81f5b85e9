package io.github.heatecg.core;

import static io.github.heatecg.core.SimulatedRhythms.fibrillation;
import static io.github.heatecg.core.SimulatedRhythms.flutter;
import static io.github.heatecg.core.SimulatedRhythms.sinus;
import static io.github.heatecg.core.SimulatedRhythms.strip;
import static io.github.heatecg.core.SimulatedRhythms.withDoubledBeat;
import static io.github.heatecg.core.SimulatedRhythms.withMissedBeat;
import static io.github.heatecg.core.SimulatedRhythms.withPrematureBeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.BlockLevel;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.ConductionRatio;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.RateClass;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HeatTest {
  private static final Heat HEAT = Heat.withDefaults();

  @Test
  void findsThePlantedFlutter() {
    Analysis analysis = HEAT.analyze(strip(flutter(22, 1)));
    Fit fit = analysis.fit().orElseThrow();

    assertThat(analysis.verdict()).isEqualTo(Verdict.ATRIAL_FLUTTER);
    assertThat(analysis.flutterProbability()).isGreaterThan(0.8);
    assertThat(fit.cycleLengthMillis()).isCloseTo(230, within(1.0));
    assertThat(fit.blockType()).contains(BlockType.MAVB_2A);
    assertThat(fit.blockLabel()).contains("2:1 block, then type I block");
    assertThat(fit.rmseMillis()).isLessThan(5);
    assertThat(analysis.cycleLengthPosterior().orElseThrow().probabilityBetweenMillis(225, 235))
        .isGreaterThan(0.8);
  }

  @ParameterizedTest
  @EnumSource(BlockType.class)
  void knowsFlutterOfEveryBlockType(BlockType type) {
    FlutterSimulator simulator =
        FlutterSimulator.of(type).withCycleLengthMillis(250).withJitterMillis(4);

    assertThat(
            IntStream.range(0, 20)
                .mapToObj(seed -> HEAT.analyze(simulator.withSeed(seed).intervals(22))))
        .extracting(Analysis::verdict)
        .doesNotContain(Verdict.ATRIAL_FIBRILLATION)
        .filteredOn(Verdict.ATRIAL_FLUTTER::equals)
        .hasSizeGreaterThanOrEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource({
    "960 480 480 960 960 960 480, 0, ATRIAL_FLUTTER",
    "480 960 960, 0, ATRIAL_FLUTTER",
    "560 560 1120, 0.02, INDETERMINATE",
    "1120 1120 1400 1120 1400, 0, INDETERMINATE",
    "560 1120, 0.01, INDETERMINATE",
    "530 1150, 0, INDETERMINATE",
    "530 1150, 0.02, PREMATURE_BEATS",
    "820 820 510 1130, 0, PREMATURE_BEATS"
  })
  void tellsAChangingRatioFromPrematureBeatsOrSaysThatItCannot(
      String pattern, double sway, Verdict expected) {
    assertThat(verdict(repeated(pattern, sway))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"560 560 1120", "560 1120"})
  void droppedBeatsWithNoSwayAreFlutterOnlyWithAWarningOfBlock(String pattern) {
    Analysis analysis = HEAT.analyze(RrSequence.ofMillis(repeated(pattern, 0)));

    assertThat(analysis.warningNotes())
        .anyMatch(note -> "AV_BLOCK".equals(note.values().get("rival")));
  }

  /** Repeats some intervals. A sinus node sways with the breath, and flutter does not. */
  private static double[] repeated(String pattern, double sway) {
    double[] cycle = Arrays.stream(pattern.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return IntStream.range(0, 22)
        .mapToDouble(i -> cycle[i % cycle.length] * (1 + sway * Math.sin(1.1 * i)))
        .toArray();
  }

  @Test
  void pausesInASteadyPulseLeaveAvBlockOpen() {
    double[] steady = sinus(25, 800, 0);
    Analysis analysis = HEAT.analyze(strip(withMissedBeat(withMissedBeat(steady, 5), 15)));

    assertThat(analysis.verdict()).isEqualTo(Verdict.INDETERMINATE);
    assertThat(analysis.reason()).contains("AV block");
  }

  @Test
  void callsRandomIntervalsFibrillation() {
    assertThat(IntStream.range(0, 50).mapToObj(seed -> verdict(fibrillation(22, seed))))
        .filteredOn(Verdict.ATRIAL_FIBRILLATION::equals)
        .hasSizeGreaterThanOrEqualTo(47);
  }

  @Test
  void oneFalseBeatDoesNotFlipTheVerdict() {
    for (int at = 0; at < 21; at++) {
      for (double[] clean : List.of(flutter(22, 2), fibrillation(22, 2))) {
        assertThat(verdict(withPrematureBeat(clean, at)))
            .as("premature %d", at)
            .isEqualTo(verdict(clean));
        assertThat(verdict(withMissedBeat(clean, at)))
            .as("missed %d", at)
            .isEqualTo(verdict(clean));
        assertThat(verdict(withDoubledBeat(clean, at)))
            .as("doubled %d", at)
            .isEqualTo(verdict(clean));
      }
    }
  }

  @Test
  void oneFalseBeatDoesNotMakeAnEvenTachycardiaFlutter() {
    double[] clean = sinus(22, 450, 0.005);
    for (int at = 0; at < 21; at++) {
      assertThat(HEAT.analyze(RrSequence.ofMillis(withDoubledBeat(clean, at))).rhythm())
          .isEqualTo(Rhythm.EVEN_TACHYCARDIA);
    }
  }

  @Test
  void oneFalseBeatDoesNotMakeAHealthyHeartIll() {
    double[] clean = sinus(22, 850, 0.02);
    for (int at = 0; at < 21; at++) {
      assertThat(List.of(verdict(withMissedBeat(clean, at)), verdict(withDoubledBeat(clean, at))))
          .isSubsetOf(Verdict.REGULAR, Verdict.PREMATURE_BEATS);
    }
  }

  @ParameterizedTest
  @CsvSource({"1250, BRADYCARDIA, 4:1", "800, NORMAL, 4:1", "560, TACHYCARDIA, 2:1"})
  void anEvenPulseIsRegularWithACaveat(double meanMillis, RateClass rateClass, String ratio) {
    Analysis analysis = HEAT.analyze(strip(sinus(20, meanMillis, 0.015)));

    assertThat(analysis.verdict()).isEqualTo(Verdict.REGULAR);
    assertThat(analysis.rateClass()).isEqualTo(rateClass);
    assertThat(analysis.findings()).containsExactly(Finding.FIXED_RATIO_AMBIGUITY);
    assertThat(analysis.warnings()).first().asString().contains(ratio);
  }

  @Test
  void anEvenPulseOf150IsLeftOpenUntilACycleLengthIsMeasured() {
    RrSequence even = strip(sinus(22, 400, 0));
    Analysis analysis = HEAT.analyze(even);
    Recording measured =
        Recording.of(even).withMeasuredCycleLength(new MeasuredCycleLength(200, 3));

    assertThat(analysis.rhythm()).isEqualTo(Rhythm.EVEN_TACHYCARDIA);
    assertThat(analysis.remainingRhythms()).startsWith(Rhythm.ATRIAL_FLUTTER);
    assertThat(analysis.warnings()).singleElement().asString().contains("2:1");
    assertThat(HEAT.analyze(measured).rhythm()).isEqualTo(Rhythm.ATRIAL_FLUTTER);
  }

  @ParameterizedTest
  @CsvSource({"200, 2, 2", "200, 2, 8", "260, 2, 2", "220, 4, 2"})
  void noiseOnAFixedRatioIsNotDrawnAsAGrowingDelay(double cycle, int ratio, double noiseMillis) {
    BlockLevel level = BlockLevel.typeII(0, List.of(new ConductionRatio(ratio, 1)));
    FlutterSimulator fixedRatio =
        FlutterSimulator.of(List.of(level))
            .withCycleLengthMillis(cycle)
            .withJitterMillis(noiseMillis);
    for (int seed = 0; seed < 20; seed++) {
      Recording recording =
          Recording.of(fixedRatio.withSeed(seed).intervals(15))
              .withMeasuredCycleLength(new MeasuredCycleLength(cycle, 3));

      Fit fit = HEAT.analyze(recording).fit().orElseThrow();

      assertThat(fit.blockLabel()).as("seed " + seed).contains("fixed " + ratio + ":1 block");
    }
  }

  @Test
  void aPulseThatWarmsUpTo150IsNotFlutter() {
    double[] exercise = sinus(900, 1, 0.004);
    Arrays.setAll(exercise, i -> exercise[i] * Math.max(400, 800 - 2.0 * i));

    assertThat(verdict(exercise)).isEqualTo(Verdict.REGULAR);
  }

  @Test
  void deepBreathingIsSinusArrhythmia() {
    RrSequence breathing = strip(sinus(22, 900, 0.11));

    assertThat(HEAT.analyze(breathing).verdict()).isEqualTo(Verdict.REGULAR);
    assertThat(HEAT.analyze(breathing).findings()).containsExactly(Finding.SINUS_ARRHYTHMIA);
    assertThat(HEAT.withRegularVariability(0.1).analyze(breathing).findings())
        .containsExactly(Finding.FIXED_RATIO_AMBIGUITY);
  }

  @Test
  void saysWhichBeatsArePremature() {
    Analysis analysis =
        HEAT.analyze(strip(withPrematureBeat(withPrematureBeat(sinus(44, 800, 0.01), 4), 30)));

    assertThat(analysis.verdict()).isEqualTo(Verdict.PREMATURE_BEATS);
    assertThat(analysis.prematureBeats()).containsExactly(5, 31);
  }

  @Test
  void bigeminyIsPrematureBeats() {
    double[] intervals = sinus(20, 850, 0.01);
    for (int i = 0; i < 20; i += 2) {
      intervals = withPrematureBeat(intervals, i);
    }

    assertThat(verdict(intervals)).isEqualTo(Verdict.PREMATURE_BEATS);
  }

  @Test
  void fewIntervalsAreDoubtAndFewerAnError() {
    Analysis analysis = HEAT.analyze(strip(fibrillation(7, 1)));

    assertThat(analysis.verdict()).isEqualTo(Verdict.INDETERMINATE);
    assertThat(analysis.reason()).contains("7 intervals are too few");
    assertThat(analysis.findings()).contains(Finding.FEW_INTERVALS);
    assertThatThrownBy(() -> HEAT.analyze(strip(fibrillation(4, 1))))
        .isInstanceOf(InputException.class)
        .hasMessage("too few beats: 4 RR intervals, but at least 5 are needed");
  }

  @Test
  void thePriorMovesTheOddsAndNotTheScore() {
    RrSequence strip = strip(flutter(12, 3));
    Analysis even = HEAT.analyze(strip);
    Analysis sceptical = HEAT.withFlutterPrior(0.1).analyze(strip);

    assertThat(sceptical.score()).isEqualTo(even.score());
    assertThat(odds(sceptical)).isCloseTo(odds(even) / 9, within(1e-9));
  }

  @Test
  void theRangeOrAMeasurementChoosesAmongCycleLengths() {
    RrSequence even = strip(sinus(14, 780, 0));
    Recording measured =
        Recording.of(even).withMeasuredCycleLength(new MeasuredCycleLength(196, 3));

    assertThat(
            HEAT.withCycleLengthMillis(240, 300)
                .analyze(even)
                .fit()
                .orElseThrow()
                .cycleLengthMillis())
        .isCloseTo(260, within(1.0));
    assertThat(HEAT.analyze(measured).fit().orElseThrow().cycleLengthMillis())
        .isCloseTo(195, within(1.0));
  }

  @Test
  void uncertainTimingWeakensTheEvidence() {
    RrSequence strip = strip(flutter(22, 1));

    assertThat(HEAT.analyze(strip.withTimingUncertaintyMillis(20)).score())
        .isLessThan(HEAT.analyze(strip).score());
  }

  @Test
  void aLongStripUsesAllItsBeats() {
    Analysis analysis = HEAT.analyze(strip(fibrillation(22, 1), flutter(200, 1)));

    assertThat(analysis.intervals().size()).isEqualTo(222);
    assertThat(analysis.verdict()).isEqualTo(Verdict.ATRIAL_FLUTTER);
    assertThat(analysis.fit().orElseThrow().cycleLengthMillis()).isCloseTo(230, within(1.0));
  }

  @Test
  void aChangeOfRhythmIsNeverHidden() {
    Analysis halves = HEAT.analyze(strip(sinus(110, 800, 0.02), fibrillation(110, 1)));
    Analysis brief = HEAT.analyze(strip(sinus(1100, 800, 0.02), fibrillation(110, 1)));

    assertThat(halves.verdict()).isEqualTo(Verdict.INDETERMINATE);
    assertThat(halves.findings()).contains(Finding.MIXED_RHYTHMS);
    assertThat(brief.findings()).contains(Finding.MIXED_RHYTHMS);
  }

  @Test
  void anExecutorChangesNothing() {
    RrSequence strip = strip(flutter(1500, 4));
    Analysis alone = HEAT.analyze(strip);
    ExecutorService pool = Executors.newFixedThreadPool(3);
    Analysis shared = HEAT.withExecutor(pool).analyze(strip);
    pool.shutdown();

    assertThat(shared.score()).isEqualTo(alone.score());
    assertThat(shared.fit().orElseThrow().ladder()).isEqualTo(alone.fit().orElseThrow().ladder());
    assertThat(HEAT.withExecutor(pool).analyze(strip).score()).isEqualTo(alone.score());
  }

  @Test
  void interruptionIsHonoured() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> HEAT.analyze(strip(flutter(22, 1))))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void badSettingsAreNamed() {
    assertThatThrownBy(() -> HEAT.withFlutterPrior(1)).hasMessageContaining("flutterPrior");
    assertThatThrownBy(() -> HEAT.withRegularVariability(5))
        .hasMessageContaining("regularVariability");
    assertThatThrownBy(() -> HEAT.withCycleLengthMillis(300, 200))
        .hasMessageContaining("maxCycleLengthMillis");
  }

  @Property(tries = 150, seed = "1")
  void anyIntervalsGetAnAnswer(
      @ForAll @Size(min = 5, max = 40) List<@DoubleRange(min = 100, max = 10_000) Double> intervals,
      @ForAll boolean narrowRange) {
    RrSequence strip = RrSequence.ofMillis(intervals.stream().mapToDouble(i -> i).toArray());

    Analysis analysis =
        (narrowRange ? HEAT.withCycleLengthMillis(1000, 1000) : HEAT).analyze(strip);

    assertThat(analysis.score()).isBetween(-20.0, 20.0);
    assertThat(Arrays.stream(analysis.cycleLengthPosterior().orElseThrow().probabilities()).sum())
        .isCloseTo(1, within(1e-9));
  }

  private static Verdict verdict(double[] intervals) {
    return HEAT.analyze(RrSequence.ofMillis(intervals)).verdict();
  }

  private static double odds(Analysis analysis) {
    return analysis.flutterProbability() / (1 - analysis.flutterProbability());
  }
}
