package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.signal.internal.atrial.EcgWindow;
import io.github.heatecg.signal.internal.dsp.EcgLeads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * The windows in which a recording's atrial waves are read. The models were fitted on ten seconds,
 * so a longer recording is read in pieces of that length.
 *
 * @param read the windows that are usable, at least one
 * @param warnings what a reader should know of how the waveform was read
 */
public record Windows(List<Window> read, List<String> warnings) {
  /**
   * One piece of the recording.
   *
   * @param ecg its waveform
   * @param intervals its RR intervals
   */
  public record Window(EcgWindow ecg, RrSequence intervals) {}

  private static final double WINDOW_MILLIS = 10_000;
  private static final double MAX_WINDOW_MILLIS = 16_000;
  private static final double SHORT_WINDOW_MILLIS = 7_000;
  private static final double MIN_WINDOW_MILLIS = 4_000;
  private static final int MIN_INTERVALS = 3;
  private static final int MAX_WINDOWS = 60;

  /** This much is read before the first beat and after the last, for their P and T waves. */
  private static final double MARGIN_MILLIS = 500;

  /**
   * Returns the windows along the longest unbroken run of a recording's beats.
   *
   * @throws InputException if there is no waveform, or too little of it shows beats
   */
  public static Windows of(Recording recording, String method) {
    Ecg ecg =
        recording
            .ecg()
            .orElseThrow(
                () ->
                    new InputException(
                        "the " + method + " method needs an ECG waveform, not only beats"));
    Beats beats = recording.beats().orElseThrow();
    if (beats.size() == 0) {
      throw new InputException("no heartbeats were found in the ECG; it is flat or too noisy");
    }
    List<Lead> leads = EcgLeads.of(ecg);
    RrSequence run = recording.intervals();
    double start = Math.max(0, run.beatTimeMillis(0) - MARGIN_MILLIS);
    double end = Math.min(ecg.durationMillis(), run.beatTimeMillis(run.size()) + MARGIN_MILLIS);
    long pieces = Math.max(1, Math.round((end - start) / WINDOW_MILLIS));
    double length = Math.min(MAX_WINDOW_MILLIS, (end - start) / pieces);
    long count = length < MIN_WINDOW_MILLIS ? 0 : Math.min(MAX_WINDOWS, pieces);
    List<Window> read = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the waveform analysis was interrupted");
      }
      double from = start + (end - start - length) * i / Math.max(1, count - 1);
      TimeSpan span = new TimeSpan(from, from + length);
      within(run, span)
          .flatMap(rr -> EcgWindow.read(leads, beats, span).map(piece -> new Window(piece, rr)))
          .ifPresent(read::add);
    }
    if (read.isEmpty()) {
      throw new InputException(
          "too little usable ECG: reading atrial waves needs 4 s and 4 beats without a break");
    }
    return new Windows(List.copyOf(read), warnings(read.size(), pieces, length));
  }

  private static List<String> warnings(int read, long pieces, double lengthMillis) {
    if (read < pieces) {
      return List.of(
          "The waveform was read in " + read + " of its " + pieces + " stretches of about 10 s.");
    }
    return lengthMillis < SHORT_WINDOW_MILLIS
        ? List.of(
            "There are under 7 s of usable waveform; the verdict is less sure than with 10 s.")
        : List.of();
  }

  private static Optional<RrSequence> within(RrSequence run, TimeSpan span) {
    int first = 0;
    while (first < run.size() && run.beatTimeMillis(first) < span.startMillis()) {
      first++;
    }
    int last = first;
    while (last < run.size() && run.beatTimeMillis(last + 1) <= span.endMillis()) {
      last++;
    }
    return last - first < MIN_INTERVALS ? Optional.empty() : Optional.of(run.slice(first, last));
  }
}
