package io.github.heatecg.training.made;

import io.github.heatecg.api.Lead;
import io.github.heatecg.core.internal.simulation.Dice;
import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.dsp.ZeroPhaseFilter;
import java.util.Arrays;
import java.util.List;

/** What spoils an ECG, and what is sent in place of one. */
public final class Noise {
  private final List<double[]> records;
  private final double recordHertz;

  /** Takes recorded noise from one of some equal parts of each record, so that folds share none. */
  public Noise(List<Lead> recorded, int part, int parts) {
    recordHertz = recorded.get(0).hertz();
    records =
        recorded.stream()
            .map(lead -> lead.samples(lead.size() / parts * part, (int) (lead.size() / parts)))
            .toList();
  }

  /** Returns a lead with noise whose root mean square is a share of the lead's QRS complexes. */
  public Lead added(Lead lead, double share, Dice dice) {
    double[] samples = lead.samples();
    double[] level = ZeroPhaseFilter.highPass(lead.hertz(), 1.5).apply(samples);
    double qrs = Series.quantile(level, 0.995) - Series.quantile(level, 0.005);
    boolean tremor = dice.chance(0.1);
    double[] noise =
        tremor
            ? tremor(samples.length, lead.hertz(), dice)
            : artefact(samples.length, lead.hertz(), dice);
    if (dice.chance(0.4)) {
      inBursts(noise, lead.hertz(), dice);
    }
    Series.addScaled(samples, noise, share * qrs);
    return Lead.ofMillivolts(lead.name(), lead.hertz(), samples);
  }

  /** Returns a lead like the given one that shows no ECG at all. */
  public Lead inPlaceOf(Lead lead, Dice dice) {
    int length = (int) lead.size();
    double hertz = lead.hertz();
    double[] samples =
        switch (dice.below(11)) {
          case 0 -> flicker(length, dice);
          case 1, 2 -> pulseWave(length, hertz, dice);
          case 3 -> brainWaves(length, hertz, dice);
          case 4, 5 -> generator(length, hertz, dice);
          default -> artefact(length, hertz, dice);
        };
    if (dice.chance(0.5)) {
      samples = coupled(samples, hertz * dice.logBetween(0.05, 1), dice.between(0, 0.3));
    }
    if (dice.chance(0.5)) {
      Series.addScaled(samples, artefact(length, hertz, dice), dice.logBetween(0.002, 0.2));
    }
    return Lead.ofMillivolts(lead.name(), hertz, samples);
  }

  /** Returns a signal behind a device's input capacitor: each step decays, to a share of itself. */
  private static double[] coupled(double[] samples, double decaySamples, double lastingShare) {
    double[] decayed = new double[samples.length];
    double level = Series.mean(samples);
    for (int i = 0; i < samples.length; i++) {
      decayed[i] = samples[i] - (1 - lastingShare) * level;
      level += (samples[i] - level) / decaySamples;
    }
    return decayed;
  }

  /** Returns electrode motion, muscle noise, wander or hiss, with a root mean square of 1. */
  private double[] artefact(int length, double hertz, Dice dice) {
    if (dice.chance(0.2)) {
      return band(length, hertz, dice.logBetween(0.5, 10), dice.between(15, 45), dice);
    }
    double[] record = dice.oneOf(records);
    double step = recordHertz / hertz * dice.logBetween(0.8, 1.25);
    double start = dice.between(0, record.length - step * length);
    double[] noise = new double[length];
    Arrays.setAll(noise, i -> Series.interpolate(record, start + step * i));
    return normalised(ZeroPhaseFilter.highPass(hertz, 0.5).apply(noise));
  }

  /** A shaking limb, at the very rates of flutter, but with no regard for the beats. */
  private static double[] tremor(int length, double hertz, Dice dice) {
    double step = 2 * Math.PI * dice.between(3.5, 8) / hertz;
    double wander = dice.logBetween(0.02, 1) / Math.sqrt(hertz);
    double[] samples = new double[length];
    double phase = 0;
    for (int i = 0; i < length; i++, phase += step + dice.normal(wander)) {
      samples[i] = Math.sqrt(2) * Math.sin(phase);
    }
    return samples;
  }

  private static void inBursts(double[] noise, double hertz, Dice dice) {
    double period = hertz * dice.between(3, 12);
    double phase = dice.between(0, 1);
    for (int i = 0; i < noise.length; i++) {
      noise[i] *= 0.1 + 2.5 * Math.pow(Math.sin(Math.PI * (i / period + phase)), 16);
    }
  }

  /** An idle input: the last bit of a converter, now and then. */
  private static double[] flicker(int length, Dice dice) {
    double rate = dice.logBetween(0.002, 0.3);
    boolean holds = dice.chance(0.5);
    double[] samples = new double[length];
    for (int i = 1; i < length; i++) {
      samples[i] = dice.chance(rate) ? dice.below(3) - 1 : holds ? samples[i - 1] : 0;
    }
    return samples;
  }

  /** A plethysmogram or a pressure: a steep rise, a slow fall and a dicrotic wave. */
  private static double[] pulseWave(int length, double hertz, Dice dice) {
    double[] samples = new double[length];
    double interval = dice.logBetween(0.4, 1.2);
    double scatter = dice.logBetween(0.005, 0.2);
    double rise = dice.logBetween(0.02, 0.09);
    double fall = dice.between(0.15, 0.5);
    double dicrotic = dice.between(0, 0.4);
    for (double beat = -2;
        beat < length / hertz;
        beat += interval * Math.exp(dice.normal(scatter))) {
      int end = (int) Math.min(length, (beat + 3) * hertz);
      for (int i = (int) Math.max(0, Math.ceil(beat * hertz)); i < end; i++) {
        double t = i / hertz - beat;
        samples[i] +=
            (1 - Math.exp(-t * t / (2 * rise * rise))) * Math.exp(-t / fall)
                + dicrotic * Math.exp(-Math.pow((t - 0.36) / 0.07, 2));
      }
    }
    return samples;
  }

  private static double[] brainWaves(int length, double hertz, Dice dice) {
    double[] samples = band(length, hertz, 0.5, dice.between(3, 30), dice);
    double rhythm = dice.between(3, 14);
    Series.addScaled(
        samples, band(length, hertz, rhythm - 1, rhythm + 1, dice), dice.logBetween(0.3, 4));
    return samples;
  }

  /** A sine, a square or a sawtooth, as a test signal or aliased hum gives. */
  private static double[] generator(int length, double hertz, Dice dice) {
    double step = dice.logBetween(0.4, dice.chance(0.5) ? 3 : 25) / hertz;
    double duty = dice.chance(0.5) ? 0.5 : dice.between(0.1, 0.5);
    int shape = dice.below(4);
    double[] samples = new double[length];
    for (int i = 0; i < length; i++) {
      double phase = i * step % 1;
      samples[i] =
          shape == 0 ? Math.sin(2 * Math.PI * phase) : shape == 1 ? phase : phase < duty ? 1 : 0;
    }
    return samples;
  }

  private static double[] band(int length, double hertz, double low, double high, Dice dice) {
    double[] white = new double[length];
    Arrays.setAll(white, i -> dice.normal(1));
    return normalised(
        ZeroPhaseFilter.bandPass(hertz, low, Math.min(high, 0.45 * hertz)).apply(white));
  }

  private static double[] normalised(double[] values) {
    return Series.scaled(
        values, Math.sqrt(Series.ratio(values.length, Series.dot(values, values))));
  }
}
