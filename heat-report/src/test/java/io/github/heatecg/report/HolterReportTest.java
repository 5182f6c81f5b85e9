package io.github.heatecg.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.Episode;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.Timeline;
import java.io.IOException;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class HolterReportTest {
  private static final double MINUTE = 60_000;
  private static final Discriminator NO_READING =
      new Discriminator() {
        @Override
        public String name() {
          return "none";
        }

        @Override
        public Analysis analyze(Recording recording) {
          throw new InputException("too few beats");
        }
      };

  /** An hour at 60/min, then at 120/min half an hour of flutter, 10 minutes of noise and a gap. */
  private static HolterReport report() {
    double[] times =
        DoubleStream.iterate(0, t -> t <= 120 * MINUTE, t -> t + (t < 60 * MINUTE ? 1000 : 500))
            .toArray();
    Timeline timeline =
        Timeline.of(
            List.of(
                Episode.ofRhythmMillis(0, 60 * MINUTE, Rhythm.SINUS_RHYTHM),
                Episode.ofRhythmMillis(60 * MINUTE, 90 * MINUTE, Rhythm.ATRIAL_FLUTTER)
                    .withConfidence(0.9)
                    .withNotes(List.of(Note.of("ABRUPT", "It began at once."))),
                Episode.ofRhythmMillis(90 * MINUTE, 100 * MINUTE, Rhythm.UNREADABLE)));
    return HolterReport.of(
        Recording.of(Beats.ofTimesMillis(times).withVentricularBeats(5)), timeline);
  }

  @Test
  void sumsUpEachHourOfTheClockWithoutTheUnreadableTime() throws IOException {
    JsonNode json =
        new ObjectMapper().readTree(report().withStartTime(LocalTime.of(23, 30)).json());

    assertThat(json.get("startTime").asText()).isEqualTo("23:30:00");
    JsonNode hours = json.get("hours");
    assertThat(hours.findValuesAsText("beats")).containsExactly("1800", "5400", "3601");
    assertThat(hours.findValuesAsText("ventricularBeats")).containsExactly("1", "0", "0");
    assertThat(hours.findValuesAsText("unreadableMs")).containsExactly("0", "0", "1800000");
    assertThat(hours.findValuesAsText("meanBeatsPerMinute"))
        .containsExactly("60.0", "90.0", "null");
    assertThat(hours.findValuesAsText("minBeatsPerMinute")).containsExactly("60.0", "60.0", "null");
    assertThat(hours.findValuesAsText("maxBeatsPerMinute"))
        .containsExactly("60.0", "120.0", "null");
    assertThat(hours.findValuesAsText("ATRIAL_FLUTTER")).containsExactly("0.0", "0.5", "0.0");
    assertThat(json.at("/whole/meanBeatsPerMinute").asDouble()).isEqualTo(80);
    assertThat(json.at("/episodes/1/notes/0/code").asText()).isEqualTo("ABRUPT");
  }

  @Test
  void thePdfHasTheBurdensTheHoursAndAPageForAnOnset() throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(report().withStartTime(LocalTime.of(23, 30)).pages(NO_READING).pdf())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .containsSubsequence(
              "2 h 0 min recorded, of which 30 min is unreadable",
              "Atrial flutter 33.3% 30 min 1 30 min day 2, 00:30:00 120",
              "Atrial fibrillation none found",
              "Unreadable 10 min",
              "day 2, 00:00 1 h 0 min – 5400 0 90 60 120 50% –",
              "Atrial flutter from day 2, 00:30:00",
              "Confidence 90%. It began at once.",
              "The 20 s before",
              "cannot be analysed alone: too few beats",
              "Page " + pdf.getNumberOfPages() + " of " + pdf.getNumberOfPages());
    }
  }

  @Test
  void aTachycardiaIsNotRoundedDownToANormalRate() {
    double[] times = DoubleStream.iterate(0, t -> t + 598).limit(1001).toArray();
    Timeline timeline =
        Timeline.of(List.of(Episode.ofRhythmMillis(0, 598_000, Rhythm.EVEN_TACHYCARDIA)));
    HolterReport report = HolterReport.of(Recording.of(Beats.ofTimesMillis(times)), timeline);

    assertThat(Svg.of(report.pages(NO_READING)).texts())
        .contains("100.3")
        .anyMatch(text -> text.contains("Mean rate 100.3/min."));
  }

  @Test
  void aRecordingWithoutBeatsStillHasAReport() {
    HolterReport empty =
        HolterReport.of(Recording.of(Beats.ofTimesMillis()), Timeline.of(List.of()));

    assertThat(Svg.of(empty.pages(NO_READING)).texts())
        .contains("No part of the recording could be analysed.");
  }
}
