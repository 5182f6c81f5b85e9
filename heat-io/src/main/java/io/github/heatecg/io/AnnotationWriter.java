package io.github.heatecg.io;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Episode;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.io.internal.Limits;
import io.github.heatecg.io.internal.Printed;
import io.github.heatecg.io.internal.edf.EdfAnnotationEncoder;
import io.github.heatecg.io.internal.wfdb.AnnotationEncoder;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * Writes beats and rhythms for other software, as the content of an annotation file.
 *
 * <pre>{@code
 * Files.write(Path.of("day.heat"), AnnotationWriter.wfdb(250).write(beats, timeline));
 * }</pre>
 *
 * <p>A beat is marked {@code V} if it is flagged as ventricular, and else {@code N}. Time between
 * episodes is marked as unreadable. Nothing in a file identifies the patient. {@link
 * RecordingReader#readAnnotations} and {@link Annotation#timeline} read it back. A writer is
 * immutable and thread-safe.
 *
 * <p>Supraventricular premature, paced and bundle branch block beats are not told apart. In WFDB,
 * gaps are also marked by {@code ~}. In EDF+, an episode has its duration, and the start date is
 * left unknown.
 */
public final class AnnotationWriter {
  private final String format;
  private final BiFunction<Beats, List<Episode>, byte[]> encoder;

  private AnnotationWriter(String format, BiFunction<Beats, List<Episode>, byte[]> encoder) {
    this.format = format;
    this.encoder = encoder;
  }

  /**
   * Returns a writer of WFDB annotation files in the MIT format.
   *
   * @param hertz the ticks a second, which the file states: as a rule the record's sampling rate
   * @throws InputException if this cannot be a sampling rate
   */
  public static AnnotationWriter wfdb(double hertz) {
    Limits.requireHertz(hertz);
    return new AnnotationWriter(
        "WFDB", (beats, episodes) -> AnnotationEncoder.encode(beats, episodes, hertz));
  }

  /**
   * Returns a writer of EDF+ files that hold only annotations, timed to the millisecond.
   *
   * @param startTime the time of day at the recording's time 0; midnight if it is not known
   */
  public static AnnotationWriter edfPlus(LocalTime startTime) {
    Objects.requireNonNull(startTime, "startTime");
    return new AnnotationWriter(
        "EDF+", (beats, episodes) -> EdfAnnotationEncoder.encode(beats, episodes, startTime));
  }

  /**
   * Returns the content of the file.
   *
   * @throws InputException unless every time lies in the 31 days from time 0
   */
  public byte[] write(Beats beats, Timeline timeline) {
    List<Episode> episodes = new ArrayList<>();
    for (Episode episode : timeline.episodes()) {
      double lastEnd =
          episodes.isEmpty()
              ? episode.startMillis()
              : episodes.get(episodes.size() - 1).endMillis();
      if (lastEnd < episode.startMillis()) {
        episodes.add(Episode.ofRhythmMillis(lastEnd, episode.startMillis(), Rhythm.UNREADABLE));
      }
      episodes.add(episode);
      requireWritable(episode.startMillis());
      requireWritable(episode.endMillis());
    }
    Arrays.stream(beats.timesMillis()).forEach(this::requireWritable);
    return encoder.apply(beats, episodes);
  }

  private void requireWritable(double millis) {
    if (millis < 0 || millis > Duration.ofDays(Limits.LONGEST_DAYS).toMillis()) {
      throw new InputException(
          format
              + " annotations are written for the "
              + Limits.LONGEST_DAYS
              + " days from time 0, but the recording has a time of "
              + Printed.number(millis / 1000)
              + " s");
    }
  }

  @Override
  public String toString() {
    return "AnnotationWriter for " + format;
  }
}
