package io.github.heatecg.signal.internal.sound;

/** A narrow-band sound with a clear start: a beep, an alarm, an echo, or an overtone of a voice. */
record Tone(int startMillis, int durationMillis, double hertz, double amplitude) {
  /** Tones that start this close together may be partials of one sound. */
  static final int TOGETHER_MILLIS = 2 * Spectrogram.FRAME_MILLIS;

  /** The shortest interval between beeps: 333 beats a minute. */
  static final int MIN_INTERVAL_MILLIS = 180;

  /** Returns whether two frequencies differ by no more than two measurements of one pitch do. */
  static boolean samePitch(double hertz, double otherHertz) {
    return Math.abs(hertz - otherHertz) < Math.min(4, hertz / 200);
  }

  double semitonesFrom(Tone other) {
    return 12 * Math.abs(Math.log(hertz / other.hertz)) / Math.log(2);
  }
}
