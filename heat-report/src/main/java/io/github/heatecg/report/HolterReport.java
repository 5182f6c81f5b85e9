package io.github.heatecg.report;

import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.report.internal.drawing.Clock;
import io.github.heatecg.report.internal.drawing.Phrase;
import io.github.heatecg.report.internal.holter.HolterPages;
import io.github.heatecg.report.internal.holter.Summary;
import io.github.heatecg.report.internal.page.A4;
import java.time.LocalTime;
import java.util.Objects;

/**
 * What the reader of a long recording needs: the burden of each rhythm, the heart rate, the figures
 * of each hour, and the onsets of the longest episodes.
 *
 * <pre>{@code
 * HolterReport.of(recording, timeline).pages(method).write(Path.of("holter.pdf"));
 * }</pre>
 *
 * <p>Rates come from the intervals in readable episodes. A report is immutable and thread-safe.
 */
public final class HolterReport {
  private static final int OVERVIEW_PIXELS = 960;

  private final Summary summary;
  private final Clock clock;

  private HolterReport(Summary summary, Clock clock) {
    this.summary = summary;
    this.clock = clock;
  }

  /**
   * Returns the report of a recording and its episodes, with times counted from its start.
   *
   * @throws InputException if the recording's beats have not been found, or span over 366 days
   */
  public static HolterReport of(Recording recording, Timeline timeline) {
    return new HolterReport(
        new Summary(recording, Objects.requireNonNull(timeline, "timeline")), Clock.ELAPSED);
  }

  /** Returns this report by the clock, given the time of day at the recording's time 0. */
  public HolterReport withStartTime(LocalTime time) {
    return new HolterReport(summary, new Clock(Objects.requireNonNull(time, "time")));
  }

  /** Returns the time that counts toward no burden: in unreadable episodes, or in none. */
  public double unreadableMillis() {
    return summary.whole().unreadableMillis();
  }

  /** Returns the heart rate above the timeline. */
  public Figure overview() {
    return Figures.titled(
        "title.timeline",
        OVERVIEW_PIXELS,
        (width, words) -> summary.drawTimeline(clock, width, words));
  }

  /**
   * Returns the whole report on A4 pages. As SVG or PNG they stand one below another.
   *
   * <p>There is a page for the onset of each of the three longest episodes of flutter and of
   * fibrillation, and of the longest of AV block, of each other tachycardia and of another rhythm.
   * Where a page is too small, a rejected fit, the second lead or the first strip is left out.
   *
   * @param method what reads the strip at the onset of an episode, for its ladder
   */
  public Figure pages(Discriminator method) {
    Objects.requireNonNull(method, "method");
    return Figure.ofPages(
        Phrase.of("title.holter"),
        A4.WIDTH,
        (title, width, words) -> HolterPages.draw(summary, clock, method, title, width, words));
  }

  /**
   * Returns what {@link Json#of(Timeline)} does, with the rates, the hours and the warnings.
   *
   * <p>{@code whole} and each of the {@code hours} have {@code startMs}, {@code endMs}, {@code
   * unreadableMs}, {@code beats}, {@code ventricularBeats}, {@code rhythmBurden}, {@code
   * meanBeatsPerMinute}, {@code minBeatsPerMinute} and {@code maxBeatsPerMinute}. A minute has a
   * rate if intervals fill over half of it.
   */
  public String json() {
    return HolterJson.of(summary, clock);
  }

  @Override
  public String toString() {
    return "HolterReport: " + summary.timeline();
  }
}
