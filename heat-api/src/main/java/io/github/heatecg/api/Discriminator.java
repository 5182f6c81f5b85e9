package io.github.heatecg.api;

/**
 * A method of telling atrial flutter from atrial fibrillation. Implementations are immutable and
 * thread-safe. Declare yours as a service, and the command line offers it under its name.
 */
public interface Discriminator {
  /** Returns the short lower-case name by which users choose this method. */
  String name();

  /**
   * Analyses a recording.
   *
   * @throws InputException if it has too few beats, or lacks a waveform that this method needs
   * @throws java.util.concurrent.CancellationException if the method gave up because the thread was
   *     interrupted; the thread stays interrupted
   */
  Analysis analyze(Recording recording);

  /** Analyses RR intervals, as {@link #analyze(Recording)} does. */
  default Analysis analyze(RrSequence intervals) {
    return analyze(Recording.of(intervals));
  }

  /** Returns whether this method needs a waveform, and so cannot work on RR intervals alone. */
  default boolean needsWaveform() {
    return false;
  }
}
