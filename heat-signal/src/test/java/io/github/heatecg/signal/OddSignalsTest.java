package io.github.heatecg.signal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.core.Heat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OddSignalsTest {
  private static final double[] FAULTS = {0, Double.NaN, Double.POSITIVE_INFINITY, 1e30, -1e300, 5};

  @Property(tries = 150, seed = "7")
  void everyMethodAnswersOrRefusesInOneLine(@ForAll long seed) {
    Recording recording = damagedRecording(new Random(seed));
    List<Discriminator> methods = new ArrayList<>(PublishedMethodsTest.methods());
    methods.add(Combined.of(Heat.withDefaults()));

    for (Discriminator method : methods) {
      try {
        assertThat(method.analyze(recording).flutterProbability()).isBetween(0.0, 1.0);
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).isNotBlank().doesNotContain("\n");
      }
    }
  }

  private static Recording damagedRecording(Random random) {
    double end = 18_000 * random.nextDouble();
    SimulatedHeart heart = SimulatedHeart.sinus(randomBeats(random, end));
    List<Lead> leads = new ArrayList<>();
    for (String name : List.of("II", "V1", "I").subList(0, 1 + random.nextInt(3))) {
      double hertz = 50 + 300 * random.nextDouble();
      double[] samples = heart.samples(hertz, end);
      int from = random.nextInt(samples.length + 1);
      int length = (int) ((samples.length - from) * Math.pow(random.nextDouble(), 4));
      Arrays.fill(samples, from, from + length, FAULTS[random.nextInt(FAULTS.length)]);
      leads.add(Lead.ofMillivolts(name, hertz, samples));
    }
    Recording recording = Recording.of(Ecg.of(leads));
    return random.nextBoolean()
        ? BeatDetector.withDefaults().annotate(recording)
        : recording.withBeats(Beats.ofTimesMillis(randomBeats(random, 1.5 * end)));
  }

  private static double[] randomBeats(Random random, double endMillis) {
    double longest = 150 + 2500 * random.nextDouble();
    return SimulatedHeart.beats(
        random.nextInt(600) - 100, endMillis, random.doubles(9, 101, longest).toArray());
  }
}
