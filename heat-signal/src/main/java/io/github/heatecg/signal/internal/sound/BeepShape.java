package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What the beeps of a chain typically sound like, whatever their pitch. */
final class BeepShape {
  private static final int MAX_EXAMPLES = 40;
  private static final int MAX_PARTIALS = 3;
  private static final double SAME_RATIO_SHARE = 0.015;

  private final Sound sound;
  private final List<Partial> partials;
  private final int durationMillis;

  private BeepShape(Sound sound, List<Partial> partials, int durationMillis) {
    this.sound = sound;
    this.partials = partials;
    this.durationMillis = durationMillis;
  }

  /** Learns from a chain; the other tones show which overtones come with it. */
  static BeepShape learn(Sound sound, List<Tone> chain, List<Tone> allTones) {
    int count = Math.min(MAX_EXAMPLES, chain.size());
    List<Tone> examples =
        IntStream.range(0, count)
            .mapToObj(i -> atSteepestRise(sound, chain.get(i * chain.size() / count)))
            .toList();
    int duration =
        (int) Series.median(examples.stream().mapToDouble(Tone::durationMillis).toArray());
    List<Partial> partials =
        ratios(examples, allTones).stream()
            .map(ratio -> Partial.learn(sound, ratio, examples, duration))
            .toList();
    return new BeepShape(sound, partials, duration);
  }

  private static Tone atSteepestRise(Sound sound, Tone tone) {
    int from = tone.startMillis() - Tone.TOGETHER_MILLIS;
    double[] slopes =
        new Envelope(sound, tone.hertz(), from, tone.startMillis() + Tone.TOGETHER_MILLIS).slopes();
    int start = from + Series.argMax(slopes, 0, slopes.length);
    return new Tone(start, tone.durationMillis(), tone.hertz(), tone.amplitude());
  }

  /** Returns 1, and the multiples of their pitch that come with most examples, loudest first. */
  private static List<Double> ratios(List<Tone> examples, List<Tone> allTones) {
    record Companion(double ratio, double amplitude) {}
    List<Companion> companions = new ArrayList<>();
    for (Tone example : examples) {
      for (Tone tone : ToneChains.together(example, allTones)) {
        companions.add(new Companion(tone.hertz() / example.hertz(), tone.amplitude()));
      }
    }
    companions.sort(Comparator.comparingDouble(Companion::amplitude).reversed());
    List<Double> ratios = new ArrayList<>(List.of(1.0));
    for (Companion companion : companions) {
      double[] alike =
          companions.stream()
              .mapToDouble(Companion::ratio)
              .filter(ratio -> Math.abs(ratio / companion.ratio() - 1) < SAME_RATIO_SHARE)
              .toArray();
      double ratio = Series.median(alike);
      if (2 * alike.length > examples.size()
          && ratios.size() < MAX_PARTIALS
          && ratios.stream()
              .allMatch(known -> Math.abs(ratio / known - 1) > 4 * SAME_RATIO_SHARE)) {
        ratios.add(ratio);
      }
    }
    return ratios;
  }

  /** Returns the frequency of the loudest partial, as a multiple of the chain's pitch. */
  double loudestRatio() {
    return partials.stream()
        .max(Comparator.comparingDouble(Partial::peakAmplitude))
        .orElseThrow()
        .ratio();
  }

  int durationMillis() {
    return durationMillis;
  }

  /** Prepares to look for beeps of one pitch that start within a stretch. */
  Stretch listen(double pitchHertz, int fromMillis, int toMillis) {
    return new Stretch(pitchHertz, fromMillis, toMillis);
  }

  /** A stretch of the sound, heard at each partial of one pitch. */
  final class Stretch {

    private final double pitchHertz;
    private final List<Envelope> envelopes;

    private Stretch(double pitchHertz, int fromMillis, int toMillis) {
      this.pitchHertz = pitchHertz;
      this.envelopes =
          partials.stream().map(p -> p.listen(sound, pitchHertz, fromMillis, toMillis)).toList();
    }

    /** Returns the match of the clearest partial, since another sound may cover the others. */
    Partial.Match match(int startMillis) {
      Partial.Match best = Partial.Match.NONE;
      for (int i = 0; i < partials.size(); i++) {
        Partial.Match match = partials.get(i).match(envelopes.get(i), startMillis);
        best = match.likeness() > best.likeness() ? match : best;
      }
      return best;
    }

    /** Returns the gain of the loudest beep that could start here: that of the weakest partial. */
    double loudness(int startMillis) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < partials.size(); i++) {
        least = Math.min(least, partials.get(i).loudness(envelopes.get(i), startMillis));
      }
      return least;
    }

    /** Returns whether every partial has enough sound, of any kind, to hold a beep of some gain. */
    boolean couldHide(int startMillis, double gain) {
      return IntStream.range(0, partials.size())
          .allMatch(i -> partials.get(i).room(envelopes.get(i), startMillis) > gain);
    }

    /** Times a beep by all its partials, each weighted by its precision. */
    Beep beep(int roughMillis) {
      double weights = 0;
      double weightedMillis = 0;
      for (int i = 0; i < partials.size(); i++) {
        Partial.Onset onset = partials.get(i).time(envelopes.get(i), roughMillis);
        double weight = 1 / (onset.errorMillis() * onset.errorMillis());
        weights += weight;
        weightedMillis += weight * onset.millis();
      }
      Partial.Match match = match(roughMillis);
      return new Beep(
          weightedMillis / weights,
          1 / Math.sqrt(weights),
          pitchHertz,
          match.gain(),
          loudness(roughMillis),
          match.likeness());
    }
  }
}
