package io.github.heatecg.signal.internal.sound;

import static io.github.heatecg.signal.internal.sound.Spectrogram.FRAME_MILLIS;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.List;

/** Lists the tones that start in a sound. Hum never starts, and noise has no pitch. */
final class ToneFinder {
  static final int MIN_HERTZ = 200;
  static final int MAX_HERTZ = 5000;

  /** A tone fills the spectrogram's window this many frames after it starts. */
  private static final int SETTLING_FRAMES = 2;

  private static final int MAX_DURATION_FRAMES = 40;
  private static final double MIN_RISE_FACTOR = 2;
  private static final double OVERTAKING_FACTOR = 3;

  /** A tone is this many times the median of the spectrum within NEIGHBOURHOOD_HERTZ of it. */
  private static final double MIN_PROMINENCE = 3.5;

  private static final double NEIGHBOURHOOD_HERTZ = 400;

  /** What is 70 dB below the loudest pitch may be no more than that one's distortion. */
  private static final double DYNAMIC_RANGE = 3000;

  private static final double SAME_PITCH_SEMITONES = 0.4;

  private final Spectrogram spectrogram;

  private ToneFinder(Sound sound) {
    this.spectrogram = new Spectrogram(sound, MAX_HERTZ + NEIGHBOURHOOD_HERTZ);
  }

  /** Returns the tones in order of their starts. */
  static List<Tone> find(Sound sound) {
    return new ToneFinder(sound).scan();
  }

  private List<Tone> scan() {
    List<Tone> tones = new ArrayList<>();
    int endBin = Math.min(spectrogram.bins() - 1, spectrogram.bin(MAX_HERTZ) + 1);
    for (int frame = 0; frame < spectrogram.frames(); frame++) {
      BeepSearch.checkInterrupt();
      double[] before = spectrogram.at(frame - SETTLING_FRAMES - 1);
      double[] after = spectrogram.at(frame + SETTLING_FRAMES);
      double floor = after[Series.argMax(after, 0, after.length)] / DYNAMIC_RANGE;
      for (int bin = spectrogram.bin(MIN_HERTZ); bin < endBin; bin++) {
        if (after[bin] > Math.max(floor, MIN_RISE_FACTOR * before[bin])
            && after[bin] > after[bin - 1]
            && after[bin] >= after[bin + 1]
            && risesFastestAt(frame, bin)
            && isProminent(after, bin)) {
          Tone tone = follow(frame, bin);
          if (!ringsOn(tone, tones)) {
            tones.add(tone);
          }
        }
      }
    }
    return tones;
  }

  private boolean risesFastestAt(int frame, int bin) {
    double rise = rise(frame, bin);
    return rise > rise(frame - 1, bin) && rise >= rise(frame + 1, bin);
  }

  private double rise(int frame, int bin) {
    return spectrogram.at(frame + SETTLING_FRAMES)[bin]
        - spectrogram.at(frame - SETTLING_FRAMES)[bin];
  }

  private boolean isProminent(double[] spectrum, int bin) {
    int reach = spectrogram.bin(NEIGHBOURHOOD_HERTZ);
    int from = Math.max(1, bin - reach);
    int to = Math.min(spectrum.length, bin + reach + 1);
    int farBelow = 0;
    for (int other = from; other < to; other++) {
      farBelow += MIN_PROMINENCE * spectrum[other] < spectrum[bin] ? 1 : 0;
    }
    return 2 * farBelow > to - from;
  }

  /** Measures a tone until it has lost half its amplitude, or a much louder one takes its place. */
  private Tone follow(int startFrame, int bin) {
    double attack = 0;
    double amplitude = 0;
    double weightedBins = 0;
    double weights = 0;
    int frames = SETTLING_FRAMES;
    for (; frames < MAX_DURATION_FRAMES; frames++) {
      double[] spectrum = spectrogram.at(startFrame + frames);
      boolean overtaken =
          frames > 2 * SETTLING_FRAMES && spectrum[bin] > OVERTAKING_FACTOR * attack;
      if (spectrum[bin] < amplitude / 2 || overtaken) {
        break;
      }
      amplitude = Math.max(amplitude, spectrum[bin]);
      attack = frames <= 2 * SETTLING_FRAMES ? amplitude : attack;
      double weight = spectrum[bin] * spectrum[bin];
      weightedBins +=
          weight * Series.refinePeak(spectrum, Series.argMax(spectrum, bin - 1, bin + 2));
      weights += weight;
    }
    return new Tone(
        startFrame * FRAME_MILLIS,
        frames * FRAME_MILLIS,
        spectrogram.hertz(weightedBins / weights),
        amplitude);
  }

  /** Returns whether a tone is only the room's answer to a louder one just before it. */
  private static boolean ringsOn(Tone tone, List<Tone> earlier) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Tone other = earlier.get(i);
      if (tone.startMillis() - other.startMillis() >= Tone.MIN_INTERVAL_MILLIS) {
        break;
      }
      if (other.amplitude() >= tone.amplitude()
          && tone.semitonesFrom(other) < SAME_PITCH_SEMITONES) {
        return true;
      }
    }
    return false;
  }
}
