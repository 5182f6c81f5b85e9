package io.github.heatecg.paper.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Lead;
import io.github.heatecg.testing.RealData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Lays out real ECGs whose rows carry no names, as in a photo. -Dheat.layouts=N sets the number of
 * ECGs.
 */
class RealLayoutsTest {
  private static final int ECGS = Integer.getInteger("heat.layouts", 20);
  private static final int LEADS = 12;
  private static final double SECONDS = 10;

  /** Each row lists its pieces: the lead, then from and to in quarters of the ECG. */
  enum Page {
    THREE_BY_FOUR_WITH_STRIP(
        10,
        12,
        "0 0 1,3 1 2,6 2 3,9 3 4",
        "1 0 1,4 1 2,7 2 3,10 3 4",
        "2 0 1,5 1 2,8 2 3,11 3 4",
        "1 0 4"),
    THREE_BY_FOUR(
        10, 12, "0 0 1,3 1 2,6 2 3,9 3 4", "1 0 1,4 1 2,7 2 3,10 3 4", "2 0 1,5 1 2,8 2 3,11 3 4"),
    THREE_BY_FOUR_WITH_THREE_STRIPS(
        10,
        12,
        "0 0 1,3 1 2,6 2 3,9 3 4",
        "1 0 1,4 1 2,7 2 3,10 3 4",
        "2 0 1,5 1 2,8 2 3,11 3 4",
        "6 0 4",
        "1 0 4",
        "10 0 4"),
    SIX_BY_TWO(
        10,
        12,
        "0 0 2,6 2 4",
        "1 0 2,7 2 4",
        "2 0 2,8 2 4",
        "3 0 2,9 2 4",
        "4 0 2,10 2 4",
        "5 0 2,11 2 4"),
    SIX_BY_TWO_OF_THE_SAME_SECONDS(
        5,
        12,
        "0 0 2,6 0 2",
        "1 0 2,7 0 2",
        "2 0 2,8 0 2",
        "3 0 2,9 0 2",
        "4 0 2,10 0 2",
        "5 0 2,11 0 2"),
    TWELVE_BY_ONE(
        10, 12, "0 0 4", "1 0 4", "2 0 4", "3 0 4", "4 0 4", "5 0 4", "6 0 4", "7 0 4", "8 0 4",
        "9 0 4", "10 0 4", "11 0 4"),
    THREE_LEADS(10, 3, "1 0 4", "6 0 4", "10 0 4"),
    ONE_LEAD_CONTINUED(10, 1, "0 0 2", "0 2 4"),
    SIX_LEADS_CONTINUED(
        10, 6, "0 0 2", "1 0 2", "2 0 2", "3 0 2", "4 0 2", "5 0 2", "0 2 4", "1 2 4", "2 2 4",
        "3 2 4", "4 2 4", "5 2 4");

    final double seconds;
    final int leads;
    final String rows;

    Page(double seconds, int leads, String... rows) {
      this.seconds = seconds;
      this.leads = leads;
      this.rows = String.join(";", rows);
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsTheTimeAxisAndGivesNoFalseName(Page page) throws IOException {
    List<Map<String, String>> ecgs = new ArrayList<>(RealData.table("ecgs.csv"));
    Collections.shuffle(ecgs, new Random(1));
    int timed = 0;
    int cut = 0;
    int named = 0;
    int misnamed = 0;
    for (Map<String, String> row : ecgs.subList(0, ECGS)) {
      double[][] leads = millivolts(row.get("path"));
      Ecg ecg = PageLayout.of(List.of(print(page, leads))).ecg();
      boolean isTimed = Math.abs(ecg.durationMillis() - 1000 * page.seconds) < 20;
      timed += isTimed ? 1 : 0;
      cut += ecg.leads().size() == page.leads ? 1 : 0;
      named += ecg.lead("I").isPresent() ? 1 : 0;
      misnamed += isTimed && ecg.leads().stream().anyMatch(lead -> isFalse(lead, leads)) ? 1 : 0;
    }
    System.out.printf(
        "%s: of %d, %d timed right, %d with the right number of leads, %d named, %d misnamed%n",
        page, ECGS, timed, cut, named, misnamed);

    assertThat(timed).isGreaterThanOrEqualTo((int) (0.85 * ECGS));
    assertThat(misnamed).isLessThanOrEqualTo((int) (0.05 * ECGS));
  }

  /** Returns whether a lead rises and falls otherwise than the one whose name it bears. */
  private static boolean isFalse(Lead lead, double[][] leads) {
    int index = LeadOrder.STANDARD.indexOf(lead.name());
    if (index < 0) {
      return lead.name().equals("-aVR");
    }
    double[] read = lead.samples();
    int wrong = 0;
    for (int i = 5; i < read.length; i++) {
      double error = read[i] - read[i - 5] - (leads[index][i] - leads[index][i - 5]);
      wrong += Math.abs(error) > 0.02 ? 1 : 0;
    }
    return wrong > read.length / 50;
  }

  private static List<Strip> print(Page page, double[][] leads) {
    List<Strip> strips = new ArrayList<>();
    int quarter = leads[0].length / 4;
    for (String row : page.rows.split(";", -1)) {
      double baseline = 30.0 * (strips.size() + 1);
      double[] depths =
          Arrays.stream(row.split(",", -1))
              .map(
                  piece ->
                      Arrays.stream(piece.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
              .flatMapToDouble(p -> Arrays.stream(leads[p[0]], p[1] * quarter, p[2] * quarter))
              .map(millivolts -> baseline - 10 * millivolts)
              .toArray();
      strips.add(
          Strip.ofMillimeters(20, 25 * SECONDS / leads[0].length, depths, new Scale(25, 10)));
    }
    return strips;
  }

  /** Reads a WFDB record in format 16. One that is too short keeps its last value. */
  private static double[][] millivolts(String header) throws IOException {
    List<String> lines = Files.readAllLines(RealData.path(header));
    double hertz = Double.parseDouble(lines.get(0).split(" ", -1)[2]);
    double gain = Double.parseDouble(lines.get(1).split("[ (/]", -1)[2]);
    ShortBuffer samples =
        ByteBuffer.wrap(Files.readAllBytes(RealData.path(header.replace(".hea", ".dat"))))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    double[][] leads = new double[LEADS][(int) (hertz * SECONDS)];
    for (int at = 0; at < LEADS * leads[0].length; at++) {
      int sample = Math.min(at / LEADS, samples.limit() / LEADS - 1);
      leads[at % LEADS][at / LEADS] = samples.get(sample * LEADS + at % LEADS) / gain;
    }
    return leads;
  }
}
