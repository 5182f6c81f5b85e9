package io.github.heatecg.signal;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.jtransforms.fft.DoubleFFT_1D;

/** Simulates what a phone hears of a monitor with a random tone, in an irregular rhythm. */
final class SimulatedWard {
  static final int HERTZ = 11_025;

  enum Disturbance {
    /** White noise with as much power as a beep. */
    NOISE,
    /** Mains hum and 19 overtones; the fundamental is as loud as a beep. */
    HUM,
    /** A reverberation of 0.3 to 0.8 s. */
    ROOM,
    /** One echo of 30 to 60% after 30 to 300 ms. */
    ECHO,
    /** Voiced syllables throughout, each about as loud as a beep. */
    SPEECH,
    /** A pitch that steps by up to a semitone, at every fourth beep or so. */
    SATURATION,
    /** Bursts of five louder tones, 3 to 10 semitones away. */
    ALARM,
    /** A louder tone at a steady rate, 3 to 10 semitones away. */
    PUMP
  }

  private final Random random;
  private final double[] beepTimes = new double[16];
  private double[] samples;

  SimulatedWard(long seed, Set<Disturbance> disturbances) {
    this(seed, disturbances, 1);
  }

  SimulatedWard(long seed, Set<Disturbance> disturbances, double beepAmplitude) {
    random = new Random(new Random(seed).nextLong());
    double meanMillis = between(400, 800);
    double time = between(200, 600);
    for (int beep = 0; beep < beepTimes.length; beep++) {
      beepTimes[beep] = time;
      time += meanMillis * between(0.7, 1.4);
    }
    samples = new double[index(time)];
    double pitch = 400 * Math.pow(2, between(0, 2.5));
    addBeeps(pitch, beepAmplitude, disturbances.contains(Disturbance.SATURATION));
    double otherPitch = pitch * Math.pow(2, (random.nextBoolean() ? 1 : -1) * between(3, 10) / 12);
    if (disturbances.contains(Disturbance.ALARM)) {
      for (double burst = between(0, 1500); burst < time; burst += 4500) {
        for (double offset : new double[] {0, 250, 500, 1000, 1250}) {
          addTone(burst + offset, 150, otherPitch, 2, 0.5);
        }
      }
    }
    if (disturbances.contains(Disturbance.PUMP)) {
      double period = between(500, 1200);
      for (double start = between(0, period); start < time; start += period) {
        addTone(start, 180, otherPitch, 2, 0.3);
      }
    }
    if (disturbances.contains(Disturbance.SPEECH)) {
      for (double start = 0; start < time; start += between(200, 450)) {
        addSyllable(start);
      }
    }
    if (disturbances.contains(Disturbance.ROOM)) {
      reverberate();
    }
    if (disturbances.contains(Disturbance.ECHO)) {
      addEcho();
    }
    if (disturbances.contains(Disturbance.HUM)) {
      for (int overtone = 1; overtone <= 20; overtone++) {
        addTone(0, time, 50 * overtone, 1.0 / overtone, 0);
      }
    }
    double noise = disturbances.contains(Disturbance.NOISE) ? Math.sqrt(0.5) : 0.05;
    Arrays.setAll(samples, i -> samples[i] + noise * random.nextGaussian());
  }

  double[] samples() {
    return samples;
  }

  double[] beepTimesMillis() {
    return beepTimes;
  }

  /** Adds a tone with its octave. It rises and falls in 5 ms. */
  void addTone(double startMillis, double millis, double pitch, double amplitude, double octave) {
    double phase = between(0, 2 * Math.PI);
    for (int i = index(startMillis) + 1;
        i < Math.min(samples.length, index(startMillis + millis));
        i++) {
      double since = i * 1000.0 / HERTZ - startMillis;
      double angle = 2 * Math.PI * pitch * since / 1000 + phase;
      double overtone = 4 * pitch < HERTZ ? octave * Math.sin(2 * angle) : 0;
      samples[i] +=
          amplitude
              * Math.min(1, Math.min(since, millis - since) / 5)
              * (Math.sin(angle) + overtone);
    }
  }

  private void addBeeps(double firstPitch, double amplitude, boolean followsSaturation) {
    double millis = between(50, 140);
    double octave = random.nextBoolean() ? 0.3 : 0;
    double pitch = firstPitch;
    for (double time : beepTimes) {
      if (followsSaturation && random.nextInt(4) == 0) {
        pitch *= Math.pow(2, between(-1, 0.6) / 12);
      }
      addTone(time, millis, pitch, amplitude * between(0.75, 1.15), octave);
    }
  }

  /** Adds the overtones of a gliding voice, shaped by two formants. */
  private void addSyllable(double startMillis) {
    double millis = between(90, 240);
    double voice = between(100, 220);
    double glide = between(-0.15, 0.15);
    double[] formants = {between(300, 800), between(900, 2300)};
    for (int overtone = 1; overtone * voice < 3000; overtone++) {
      double hertz = overtone * voice;
      double amplitude =
          0.8 / (1 + Math.pow((hertz - formants[0]) / 120, 2))
              + 0.3 / (1 + Math.pow((hertz - formants[1]) / 150, 2));
      double phase = between(0, 2 * Math.PI);
      for (int i = 0; i < Math.min(index(millis), samples.length - index(startMillis)); i++) {
        double share = (double) i / index(millis);
        phase += 2 * Math.PI * hertz * (1 + glide * share) / HERTZ;
        samples[index(startMillis) + i] +=
            amplitude * Math.min(1, 6 * Math.min(share, 1 - share)) * Math.sin(phase);
      }
    }
  }

  private void addEcho() {
    int delay = index(between(30, 300));
    double gain = between(0.3, 0.6);
    for (int i = samples.length - 1; i >= delay; i--) {
      samples[i] += gain * samples[i - delay];
    }
  }

  /** Convolves with the direct sound and a tail of decaying noise, 4 to 10 dB below it. */
  private void reverberate() {
    int size = 2 * Integer.highestOneBit(samples.length + HERTZ);
    double decaySamples = index(between(300, 800)) / Math.log(1000);
    double level = between(0.3, 0.63) * Math.sqrt(2 / decaySamples);
    double[] response = new double[size];
    response[0] = 1;
    for (int i = index(4); i < HERTZ; i++) {
      response[i] = level * random.nextGaussian() * Math.exp(-i / decaySamples);
    }
    double[] sound = Arrays.copyOf(samples, size);
    DoubleFFT_1D fft = new DoubleFFT_1D(size);
    fft.realForward(sound);
    fft.realForward(response);
    for (int i = 2; i < size; i += 2) {
      double real = sound[i] * response[i] - sound[i + 1] * response[i + 1];
      sound[i + 1] = sound[i] * response[i + 1] + sound[i + 1] * response[i];
      sound[i] = real;
    }
    fft.realInverse(sound, true);
    samples = Arrays.copyOf(sound, samples.length);
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static int index(double millis) {
    return (int) (millis * HERTZ / 1000);
  }
}
