package io.github.heatecg.report.internal.holter;

import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.report.internal.drawing.Clock;
import io.github.heatecg.report.internal.drawing.EpisodeGroup;
import io.github.heatecg.text.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of a Holter report, as text. */
record HolterTables(Summary summary, Clock clock, Words words) {
  /** A header and its rows. */
  record Cells(List<String> header, List<List<String>> rows) {}

  private static final String NOTHING = "–";

  /**
   * Returns a row for each readable rhythm that occurs, and for flutter and fibrillation always.
   */
  Cells rhythms() {
    List<List<String>> rows = new ArrayList<>();
    for (EpisodeGroup group : EpisodeGroup.of(summary.timeline(), words.language())) {
      if (group.rhythm() == Rhythm.UNREADABLE) {
        continue;
      }
      if (group.durationMillis() == 0) {
        rows.add(
            List.of(
                group.label(),
                words.say("table.noneFound"),
                NOTHING,
                "0",
                NOTHING,
                NOTHING,
                NOTHING));
      } else {
        Episode longest = group.longestFirst().get(0);
        rows.add(
            List.of(
                group.label(),
                words.burden(group.durationMillis() / summary.timeline().durationMillis()),
                words.duration(group.durationMillis()),
                String.valueOf(group.episodes().size()),
                words.duration(longest.durationMillis()),
                clock.toSecond(longest.startMillis(), words),
                meanRate(group.rhythm(), group.episodes())));
      }
    }
    return new Cells(
        Stream.of(
                "table.rhythm",
                "table.burden",
                "table.time",
                "table.episodes",
                "table.longest",
                "table.onset",
                "table.meanRate")
            .map(words::say)
            .toList(),
        rows);
  }

  /** Leaves out ventricular beats unless one is flagged: a list of intervals cannot flag any. */
  Cells hours() {
    ReportPeriod whole = summary.whole();
    Map<String, Function<ReportPeriod, String>> columns = new LinkedHashMap<>();
    columns.put(
        "table.from",
        hour ->
            hour.span().equals(whole.span())
                ? words.say("table.all")
                : clock.toMinute(hour.span().startMillis(), words));
    columns.put("table.readable", hour -> duration(hour.timeline().durationMillis()));
    columns.put("table.unreadable", hour -> duration(hour.unreadableMillis()));
    columns.put("table.beats", hour -> String.valueOf(hour.beats()));
    if (whole.ventricularBeats() > 0) {
      columns.put("table.ventricular", hour -> String.valueOf(hour.ventricularBeats()));
    }
    columns.put("table.meanRate", hour -> rate(hour.meanPerMinute()));
    columns.put("table.slowest", hour -> rate(hour.slowestPerMinute()));
    columns.put("table.fastest", hour -> rate(hour.fastestPerMinute()));
    columns.put("flutter", hour -> burden(hour, Rhythm.ATRIAL_FLUTTER));
    columns.put("fibrillation", hour -> burden(hour, Rhythm.ATRIAL_FIBRILLATION));
    return new Cells(
        columns.keySet().stream().map(words::say).toList(),
        Stream.concat(summary.hours(clock).stream(), Stream.of(whole))
            .map(hour -> columns.values().stream().map(column -> column.apply(hour)).toList())
            .toList());
  }

  /** Returns the rate to stand beside the name of a rhythm, which may itself say how fast it is. */
  String meanRate(Rhythm rhythm, List<Episode> episodes) {
    double perMinute = summary.heartRate().perMinute(episodes);
    boolean tachycardia = rhythm == Rhythm.EVEN_TACHYCARDIA || rhythm == Rhythm.OTHER_TACHYCARDIA;
    return tachycardia && Double.isFinite(perMinute) ? words.rate(perMinute) : rate(perMinute);
  }

  private String rate(double perMinute) {
    return Double.isFinite(perMinute) ? words.whole(perMinute) : NOTHING;
  }

  private String duration(double millis) {
    return millis < 50 ? NOTHING : words.duration(millis);
  }

  private String burden(ReportPeriod hour, Rhythm rhythm) {
    double share = hour.timeline().rhythmBurden(rhythm);
    return share == 0 ? NOTHING : words.burden(share);
  }
}
