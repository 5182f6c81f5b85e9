package io.github.heatecg.signal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Lead;
import io.github.heatecg.io.Annotation;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.testing.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Scores the detector against the reference beats of the MIT-BIH records, and prints the figures.
 */
class MitBihTest {
  private static final double WINDOW_MILLIS = 150;

  private int found;
  private int missed;
  private int invented;
  private int inVentricularFlutter;
  private int ventricular;
  private int flagged;
  private int rightlyFlagged;

  @ParameterizedTest
  @CsvSource({"2, 99.9, 0.7, 0.8", "1, 99.5, 0.6, 0.7"})
  void findsTheReferenceBeats(
      int leadCount, double minPercent, double minFlagged, double minRightlyFlagged)
      throws IOException {
    RecordingReader reader = RecordingReader.withDefaults();
    try (Stream<Path> files = Files.list(RealData.path("mitdb"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".atr")).toList()) {
        List<Lead> leads = reader.read(file).ecg().orElseThrow().leads();
        Beats beats = BeatDetector.withDefaults().detect(Ecg.of(leads.subList(0, leadCount)));
        compare(reader.readAnnotations(file), beats);
      }
    }
    double sensitivity = 100.0 * found / (found + missed);
    double predictivity = 100.0 * found / (found + invented);
    System.out.printf(
        Locale.ROOT,
        "Leads: %d. %d beats, %d missed, %d false, %d marks in ventricular flutter: sensitivity %.2f%%,"
            + " positive predictivity %.2f%%; ventricular flags %.0f%% and %.0f%%%n",
        leadCount,
        found + missed,
        missed,
        invented,
        inVentricularFlutter,
        sensitivity,
        predictivity,
        100.0 * rightlyFlagged / ventricular,
        100.0 * rightlyFlagged / flagged);

    assertThat(sensitivity).isGreaterThan(minPercent);
    assertThat(predictivity).isGreaterThan(minPercent);
    assertThat((double) rightlyFlagged / ventricular).isGreaterThan(minFlagged);
    assertThat((double) rightlyFlagged / flagged).isGreaterThan(minRightlyFlagged);
  }

  private void compare(List<Annotation> annotations, Beats beats) {
    int next = 0;
    // Ventricular flutter has no beats to find, and is bracketed in the reference.
    boolean bracketed = false;
    for (Annotation reference : annotations) {
      boolean isBracket = List.of("[", "]").contains(reference.symbol());
      if (!reference.isBeat() && !isBracket) {
        continue;
      }
      double earliest = reference.timeMillis() - (isBracket ? 0 : WINDOW_MILLIS);
      for (; next < beats.size() && beats.timeMillis(next) < earliest; next++) {
        inVentricularFlutter += bracketed ? 1 : 0;
        invented += bracketed ? 0 : 1;
      }
      if (isBracket) {
        bracketed = reference.symbol().equals("[");
      } else if (next < beats.size()
          && beats.timeMillis(next) <= reference.timeMillis() + WINDOW_MILLIS) {
        found++;
        ventricular += reference.isVentricularBeat() ? 1 : 0;
        flagged += beats.isVentricular(next) ? 1 : 0;
        rightlyFlagged += reference.isVentricularBeat() && beats.isVentricular(next) ? 1 : 0;
        next++;
      } else {
        missed++;
      }
    }
    invented += beats.size() - next;
  }
}
