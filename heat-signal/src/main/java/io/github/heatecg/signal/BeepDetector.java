package io.github.heatecg.signal;

import io.github.heatecg.api.InputException;
import io.github.heatecg.api.ReadOptions;
import io.github.heatecg.api.Recording;
import io.github.heatecg.signal.internal.sound.BeepSearch;
import io.github.heatecg.signal.internal.sound.Sound;
import io.github.heatecg.signal.internal.sound.WavFormat;
import java.util.List;

/**
 * Finds heartbeats in a recording of a monitor's beeps. It is immutable and thread-safe.
 *
 * <p>The pitch need not be known: it may be from 200 to 5,000 Hz, and may move as an oximeter's
 * does. The result has the beeps' onsets as its beats, their timing uncertainty, a gap wherever
 * other sound may hide a beep, and a warning that beeps may follow the pulse and not the R wave.
 *
 * <p>A sound may last 20 minutes, at 4,000 to 384,000 samples a second. If the thread is
 * interrupted, the search ends with a {@link java.util.concurrent.CancellationException}.
 */
public final class BeepDetector {
  private static final BeepDetector DEFAULTS = new BeepDetector();

  private BeepDetector() {}

  /** Returns the detector. */
  public static BeepDetector withDefaults() {
    return DEFAULTS;
  }

  /**
   * Finds the beeps in one channel of sound, at any scale. Samples that are not finite count as
   * silence.
   *
   * @throws InputException if there are fewer than four beeps, or the sound is beyond the limits
   */
  public Recording detect(double[] samples, double hertz) {
    return BeepSearch.find(List.of(new Sound(hertz, samples.length, index -> samples[index])));
  }

  /**
   * Finds the beeps in the bytes of a WAV file: PCM, floating point, A-law or mu-law, with up to
   * eight channels, of which the clearest is used.
   *
   * @throws InputException if the file is damaged or in another encoding, if there are fewer than
   *     four beeps, or if the sound is beyond the limits
   */
  public Recording readWav(byte[] content) {
    return new WavFormat().read(content, ReadOptions.withDefaults());
  }

  @Override
  public String toString() {
    return "BeepDetector";
  }
}
