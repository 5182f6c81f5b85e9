package io.github.heatecg.report.internal.holter;

import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.report.internal.drawing.Clock;
import io.github.heatecg.report.internal.drawing.Drawing;
import io.github.heatecg.report.internal.drawing.DrawnTable;
import io.github.heatecg.report.internal.drawing.EpisodeGroup;
import io.github.heatecg.report.internal.drawing.TextStyle;
import io.github.heatecg.report.internal.drawing.Theme;
import io.github.heatecg.report.internal.page.A4;
import io.github.heatecg.report.internal.page.OnsetSheet;
import io.github.heatecg.text.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The pages of a Holter report: the overview, the hours, and the onsets of the longest episodes.
 */
public final class HolterPages {
  private static final double SPACING = 12;
  private static final double LEAST_SCALE = 0.72;
  private static final int MAX_TITLE_LINES = 2;

  /** Of how many episodes of each rhythm the onset is shown. */
  private static final Map<Rhythm, Integer> ONSETS =
      Map.of(
          Rhythm.ATRIAL_FLUTTER,
          3,
          Rhythm.ATRIAL_FIBRILLATION,
          3,
          Rhythm.OTHER_TACHYCARDIA,
          1,
          Rhythm.EVEN_TACHYCARDIA,
          1,
          Rhythm.AV_BLOCK,
          1,
          Rhythm.OTHER,
          1);

  private final Summary summary;
  private final Clock clock;
  private final Words words;
  private final HolterTables tables;
  private final List<Drawing> pages = new ArrayList<>();

  private HolterPages(Summary summary, Clock clock, Words words) {
    this.summary = summary;
    this.clock = clock;
    this.words = words;
    this.tables = new HolterTables(summary, clock, words);
  }

  public static List<Drawing> draw(
      Summary summary, Clock clock, Discriminator method, String title, double width, Words words) {
    HolterPages report = new HolterPages(summary, clock, words);
    report.addOverview(title);
    if (summary.hours(clock).size() > 1) {
      report.addHours();
    }
    report.addOnsets(method);
    List<Drawing> sheets = new ArrayList<>();
    for (Drawing content : report.pages) {
      String number = words.say("page.number", sheets.size() + 1, report.pages.size());
      sheets.add(A4.page(content, words.say("holter.description"), number, width, words));
    }
    return sheets;
  }

  private void addOverview(String title) {
    add(paragraph(title, Theme.TITLE, MAX_TITLE_LINES));
    add(paragraph(totals(), Theme.BODY));
    add(paragraph(basis(), Theme.CAPTION, 3));
    for (Note warning : summary.recording().warningNotes()) {
      String text = words.say("page.warning", words.language().text(warning));
      add(paragraph(text, Theme.BODY.in(Theme.ALERT)));
    }
    HolterTables.Cells rhythms = tables.rhythms();
    addSpaced(DrawnTable.draw(rhythms.header(), rhythms.rows(), A4.INNER_WIDTH));
    addSpaced(timeline(A4.INNER_HEIGHT - pages.get(pages.size() - 1).height() - SPACING - 1));
  }

  /** Draws the timeline a little smaller, if it then fits the room left below the burdens. */
  private Drawing timeline(double room) {
    Drawing full = summary.drawTimeline(clock, A4.INNER_WIDTH, words);
    double scale = room / full.height();
    return scale >= 1 || scale < LEAST_SCALE
        ? full
        : summary.drawTimeline(clock, A4.INNER_WIDTH / scale, words).scaledToWidth(A4.INNER_WIDTH);
  }

  private String totals() {
    ReportPeriod whole = summary.whole();
    String recorded = words.duration(whole.span().durationMillis());
    String text =
        whole.unreadableMillis() < 50
            ? words.say("holter.allReadable", recorded)
            : words.say(
                "holter.partlyReadable", recorded, words.duration(whole.unreadableMillis()));
    text += " " + words.say("holter.beats", whole.beats());
    if (Double.isFinite(whole.meanPerMinute())) {
      text += ", " + words.say("holter.meanRate", words.whole(whole.meanPerMinute()));
    }
    if (Double.isFinite(whole.slowestPerMinute())) {
      text +=
          "; "
              + words.say(
                  "holter.extremes",
                  words.whole(whole.slowestPerMinute()),
                  words.whole(whole.fastestPerMinute()));
    }
    return text + ".";
  }

  private String basis() {
    Recording recording = summary.recording();
    return words.say("holter.basis")
        + (recording.ecg().isEmpty() ? " " + words.say("holter.noWaveform") : "")
        + (recording.description().isBlank()
            ? ""
            : " " + words.say("summary.input", recording.description()));
  }

  private void addHours() {
    HolterTables.Cells hours = tables.hours();
    Drawing heading = paragraph(words.say("holter.hours"), Theme.TITLE);
    int perPage = (int) ((A4.INNER_HEIGHT - heading.height()) / DrawnTable.ROW_HEIGHT) - 1;
    for (int first = 0; first < hours.rows().size(); first += perPage) {
      Drawing block = new Drawing(A4.INNER_WIDTH);
      block.append(heading);
      List<List<String>> rows =
          hours.rows().subList(first, Math.min(first + perPage, hours.rows().size()));
      block.append(DrawnTable.draw(hours.header(), rows, A4.INNER_WIDTH));
      addSpaced(block);
    }
  }

  private void addOnsets(Discriminator method) {
    for (EpisodeGroup group : EpisodeGroup.of(summary.timeline(), words.language())) {
      group.longestFirst().stream()
          .limit(ONSETS.getOrDefault(group.rhythm(), 0))
          .forEach(
              episode -> {
                Drawing page = new Drawing(A4.INNER_WIDTH);
                page.appendParagraph(
                    words.say(
                        "episode.title",
                        group.label(),
                        clock.toSecond(episode.startMillis(), words)),
                    Theme.TITLE.in(group.color()));
                page.appendParagraph(facts(episode), Theme.BODY, 3);
                page.extend(SPACING / 2);
                page.append(
                    OnsetSheet.of(summary.recording(), episode.startMillis(), method)
                        .drawAtPaperSpeed(A4.INNER_WIDTH, A4.INNER_HEIGHT - page.height(), words));
                pages.add(page);
              });
    }
  }

  private String facts(Episode episode) {
    StringJoiner text = new StringJoiner(" ");
    text.add(
        words.say(
            "episode.lasts",
            words.duration(episode.durationMillis()),
            clock.toSecond(episode.endMillis(), words)));
    text.add(words.say("episode.rate", tables.meanRate(episode.rhythm(), List.of(episode))));
    episode
        .cycleLengthMillis()
        .ifPresent(millis -> text.add(words.say("episode.cycle", words.whole(millis))));
    episode
        .confidence()
        .ifPresent(share -> text.add(words.say("episode.confidence", words.percent(share))));
    if (!followsReadableTime(episode)) {
      text.add(words.say("episode.mayBeOlder"));
    }
    episode.notes().forEach(note -> text.add(words.language().text(note)));
    return text.toString();
  }

  private boolean followsReadableTime(Episode episode) {
    return summary.timeline().episodes().stream()
        .anyMatch(
            other ->
                other.endMillis() == episode.startMillis() && other.rhythm() != Rhythm.UNREADABLE);
  }

  private void addSpaced(Drawing block) {
    pages.get(pages.size() - 1).extend(SPACING);
    add(block);
  }

  /** Adds a block to the last page, or to a new one if it does not fit. */
  private void add(Drawing block) {
    if (pages.isEmpty()
        || pages.get(pages.size() - 1).height() + block.height() > A4.INNER_HEIGHT) {
      pages.add(new Drawing(A4.INNER_WIDTH));
    }
    pages.get(pages.size() - 1).append(block);
  }

  private static Drawing paragraph(String text, TextStyle style) {
    return paragraph(text, style, Integer.MAX_VALUE);
  }

  private static Drawing paragraph(String text, TextStyle style, int maxLines) {
    Drawing lines = new Drawing(A4.INNER_WIDTH);
    lines.appendParagraph(text, style, maxLines);
    return lines;
  }
}
