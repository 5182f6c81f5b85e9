package io.github.heatecg.signal;

import static io.github.heatecg.signal.SimulatedHeart.beats;
import static io.github.heatecg.signal.SimulatedHeart.bump;
import static io.github.heatecg.signal.SimulatedHeart.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.TimeSpan;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeatDetectorTest {
  private static final BeatDetector DETECTOR = BeatDetector.withDefaults();
  private static final double END = 10_000;
  private static final double[] UNEVEN = beats(403.3, END, 612.7, 871.1, 503.9, 955.4, 733.2);
  private static final SimulatedHeart HEART = SimulatedHeart.sinus(UNEVEN);

  @ParameterizedTest
  @ValueSource(doubles = {100, 128, 250, 360, 512.508, 1000, 2000})
  void timesIntervalsWithinAMillisecondAtAnyRate(double hertz) {
    Beats found = DETECTOR.detect(HEART.samples(hertz, END), hertz);

    assertThat(found.timesMillis()).containsExactly(UNEVEN, within(4.0));
    assertThat(found.runs().get(0).intervalsMillis())
        .containsExactly(RrSequence.ofBeatTimesMillis(UNEVEN).intervalsMillis(), within(1.0));
    assertThat(found.gaps()).isEmpty();
    assertThat(found.timingUncertaintyMillis()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1e-6, -2000})
  void isIndifferentToGainPolarityAndOffset(double gain) {
    double[] samples = HEART.samples(500, END);
    double[] changed = Arrays.stream(samples).map(value -> gain * (value + 300)).toArray();

    assertThat(DETECTOR.detect(changed, 500).timesMillis())
        .containsExactly(DETECTOR.detect(samples, 500).timesMillis(), within(0.01));
  }

  @Test
  void survivesTWavesTallerThanTheQrs() {
    assertFinds(HEART.plusAtBeats(250, 35, 1.3), 500);
  }

  @Test
  void survivesLargeFlutterWaves() {
    assertFinds(SimulatedHeart.flutter(END, 4, 2, 3, 6).plus(SimulatedHeart.sawtooth(0.15)), 500);
  }

  @Test
  void survivesMainsHumAndBaselineWander() {
    assertFinds(HEART.plus(t -> 0.5 * sine(50, t) + 0.5 * sine(60, t) + 2 * sine(0.3, t)), 500);
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 1000, 2000})
  void ignoresPacingSpikesWhetherOrNotTheyCapture(double hertz) {
    assertFinds(HEART.plus(time -> time % 700 < 2 ? 8 : 0), hertz);
  }

  @Test
  void findsABeatAtTheVeryStart() {
    assertFinds(SimulatedHeart.sinus(beats(15, END, 800)), 500);
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 300, 2000, 3000})
  void followsVeryFastAndVerySlowPulses(double intervalMillis) {
    assertFinds(SimulatedHeart.sinus(beats(200, END, intervalMillis)), 250);
  }

  @Test
  void flagsWideBeatsEvenInBigeminy() {
    double[] normal = beats(400, END - 600, 1500);
    SimulatedHeart heart =
        SimulatedHeart.sinus(normal).plusAtBeats(500, 28, -1.8).plusAtBeats(760, 60, 0.5);

    Beats found = DETECTOR.detect(heart.samples(360, END), 360);

    assertThat(found.size()).isEqualTo(2 * normal.length);
    IntStream.range(0, found.size())
        .forEach(i -> assertThat(found.isVentricular(i)).isEqualTo(i % 2 == 1));
  }

  @Test
  void findsNoBeatsWhereThereAreNone() {
    Random random = new Random(3);
    List<DoubleUnaryOperator> signals =
        List.of(
            time -> 0,
            time -> 3.7,
            time -> Double.NaN,
            time -> time / 1000,
            time -> random.nextGaussian(),
            time -> sine(50, time),
            time -> sine(1.2, time),
            time -> sine(5, time),
            time -> sine(12, time));
    for (int kind = 0; kind < signals.size(); kind++) {
      double[] samples =
          IntStream.range(0, 15_000).mapToDouble(i -> 2.0 * i).map(signals.get(kind)).toArray();

      Beats found = DETECTOR.detect(samples, 500);

      assertThat(found.size()).as("signal %d", kind).isZero();
      assertThat(found.gaps()).as("signal %d", kind).containsExactly(new TimeSpan(0, 30_000));
    }
    assertThat(DETECTOR.detect(new double[0], 500).size()).isZero();
  }

  @Test
  void reportsMissingFlatAndNoisyStretches() {
    double[] samples = SimulatedHeart.sinus(beats(400, 60_000, 800)).samples(250, 60_000);
    Arrays.fill(samples, 10 * 250, 12 * 250, Double.NaN);
    Arrays.fill(samples, 20 * 250, 24 * 250, 0);
    Random random = new Random(5);
    IntStream.range(40 * 250, 48 * 250).forEach(i -> samples[i] += random.nextGaussian());

    Beats found = DETECTOR.detect(samples, 250);

    assertThat(found.gaps().stream().mapToDouble(TimeSpan::startMillis).toArray())
        .containsExactly(new double[] {10_000, 20_000, 40_000}, within(1000.0));
    assertThat(found.gaps().stream().mapToDouble(TimeSpan::endMillis).toArray())
        .containsExactly(new double[] {12_000, 24_000, 48_000}, within(1000.0));
    assertThat(found.runs())
        .hasSize(4)
        .allSatisfy(run -> assertThat(run.standardDeviationMillis()).isLessThan(2));
  }

  @Test
  void aPauseIsNotAGap() {
    SimulatedHeart arrest = SimulatedHeart.sinus(400, 1200, 2000, 2800, 7400, 8200, 9000);
    assertFinds(
        arrest.plus(
            time -> 0.15 * bump(time % 800 - 265, 20) * (time > 3000 && time < 7000 ? 1 : 0)),
        250);
  }

  @Test
  void oneGoodLeadIsEnough() {
    double[] shortLead = Arrays.copyOf(HEART.samples(500, END), 1000);
    Ecg ecg =
        Ecg.of(
            Lead.ofMillivolts("I", 500, new Random(2).doubles(5000, -3, 3).toArray()),
            Lead.ofMillivolts("II", 500, shortLead),
            Lead.ofMillivolts("III", 500, new double[5000]),
            Lead.ofMillivolts("V1", 128, HEART.samples(128, END)));

    assertThat(DETECTOR.detect(ecg).timesMillis()).containsExactly(UNEVEN, within(5.0));
  }

  @Test
  void ignoresChannelsThatAreNotAnEcg() {
    double[] other = SimulatedHeart.sinus(beats(100, END, 450)).samples(250, END);
    Lead pressure = lead("ABP", "mmHg", other);

    assertThat(
            DETECTOR
                .detect(Ecg.of(pressure, lead("ECG", "adu", HEART.samples(250, END))))
                .timesMillis())
        .containsExactly(UNEVEN, within(5.0));
    assertThatThrownBy(() -> DETECTOR.detect(Ecg.of(pressure)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no channel is an ECG lead");
  }

  @Test
  void refusesARateThatCannotShowAQrs() {
    assertThatThrownBy(() -> DETECTOR.detect(new double[100], 10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("10 Hz");
  }

  @Test
  void streamsALongRecordingWithoutSeams() {
    double end = 20 * 60_000;
    // A beat falls exactly on every boundary between minutes.
    SimulatedHeart heart = SimulatedHeart.sinus(beats(750, end, 750));
    double[] samples = heart.samples(128, end);
    AtomicLong longestRead = new AtomicLong();
    Lead.Source source =
        (from, piece) -> {
          longestRead.accumulateAndGet(piece.length, Math::max);
          System.arraycopy(samples, (int) from, piece, 0, piece.length);
        };

    Beats found = DETECTOR.detect(Ecg.of(Lead.ofSource("II", "mV", 128, samples.length, source)));

    assertThat(found.timesMillis()).containsExactly(heart.beatsMillis(), within(4.0));
    assertThat(found.runs().get(0).standardDeviationMillis()).isLessThan(0.5);
    assertThat(longestRead.get()).isLessThan(75 * 128);
  }

  @Test
  void keepsBeatsThatAreGiven() {
    Recording given = HEART.recording(END).withBeats(Beats.ofTimesMillis(1, 900));

    assertThat(DETECTOR.annotate(given)).isSameAs(given);
  }

  @Test
  void stopsWhenInterrupted() {
    double[] samples = HEART.samples(250, END);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> DETECTOR.detect(samples, 250))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static Lead lead(String name, String unit, double[] samples) {
    return Lead.ofSource(
        name,
        unit,
        250,
        samples.length,
        (from, piece) -> System.arraycopy(samples, (int) from, piece, 0, piece.length));
  }

  private static void assertFinds(SimulatedHeart heart, double hertz) {
    Beats found = DETECTOR.detect(heart.samples(hertz, END), hertz);
    assertThat(found.timesMillis()).containsExactly(heart.beatsMillis(), within(10.0));
    assertThat(found.gaps()).isEmpty();
  }
}
