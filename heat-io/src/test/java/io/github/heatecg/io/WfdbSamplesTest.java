package io.github.heatecg.io;

import static io.github.heatecg.io.Fixtures.READER;
import static io.github.heatecg.io.Fixtures.lead;
import static io.github.heatecg.io.Fixtures.leads;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.testing.RealData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with what rdsamp and rdann of the WFDB C tools print for the same files. */
class WfdbSamplesTest {
  /** A channel is "index gain baseline" for digital values, and "index" for physical ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test01_00s | record-1a | 0 | 0 100 0, 1 100 0, 2 100 0, 3 100 0",
        "a103l | record-1b | 12500 | 2, 0",
        "a103l-no-len | record-1b | 12500 | 2, 0",
        "3000003_0003 | record-1d | 125 | 1",
        "binformats | record-1f.gz | 0 | 0 200 0, 1 200 0, 2 200 0, 3 200 0, 4 200 0, 5 200 0, 6 200 0, 7 200 0, 8 200 0, 9 200 0",
        "100 | record-2b | 1 | 1 200 1024",
        "100-no-len | record-2b | 1 | 1 200 1024",
        "100_3chan | record-2c | 0 | 0, 1, 2",
        "310derive | record-2d | 2 | 0 200 0, 1 200 0",
        "311derive | record-2e | 1 | 0",
        "multi-segment/fixed1/v102s | record-multi-fixed-c | 70000 | 1, 0, 3",
      })
  void givesTheSamplesOfRdsamp(String record, String expected, long from, String channels)
      throws IOException {
    Recording recording = READER.read(wfdb(record + ".hea"));
    String[] specs = channels.split(", ", -1);
    List<String[]> rows = printed(expected);
    for (int column = 0; column < specs.length; column++) {
      double[] spec =
          Arrays.stream((specs[column] + " 1 0").split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      double[] samples = leads(recording).get((int) spec[0]).samples(from, rows.size());
      double[] values = Arrays.stream(samples).map(sample -> sample * spec[1] + spec[2]).toArray();
      assertClose(values, column(rows, column), spec[1] == 1 ? 1e-8 : 1e-5);
    }
    assertThat(recording.warnings()).noneMatch(warning -> warning.contains("checksum"));
  }

  /** rdsamp prints the mean of the samples in a frame; HEAT keeps them all. */
  @ParameterizedTest
  @CsvSource({
    "test01_00s_skewframe, record-4a, 500, 100 100 100, 0 0 0",
    "03700181, record-4b, 125, 2963.77 12.84 2000, 0 -1605 0"
  })
  void appliesSkewAndKeepsEverySampleOfAFrame(
      String record, String expected, int frameHertz, String gains, String baselines)
      throws IOException {
    List<Lead> leads = leads(READER.read(wfdb(record + ".hea")));
    List<String[]> rows = printed(expected);
    for (int i = 0; i < leads.size(); i++) {
      int perFrame = (int) leads.get(i).hertz() / frameHertz;
      double gain = Double.parseDouble(gains.split(" ", -1)[i]);
      double baseline = Double.parseDouble(baselines.split(" ", -1)[i]);
      double[] samples = leads.get(i).samples();
      double[] means =
          IntStream.range(0, rows.size())
              .mapToDouble(
                  frame ->
                      Arrays.stream(samples, frame * perFrame, (frame + 1) * perFrame).sum()
                              / perFrame
                              * gain
                          + baseline)
              .toArray();
      assertClose(means, column(rows, i), perFrame == 1 ? 1e-6 : 0.99);
    }
  }

  @Test
  void everyHeaderGivesItsFirstSamplesAndChecksums() throws IOException {
    int checked = 0;
    try (Stream<Path> files = Files.walk(wfdb(""))) {
      for (Path header : files.filter(file -> file.toString().endsWith(".hea")).toList()) {
        List<String[]> signals =
            Files.readAllLines(header).stream()
                .map(line -> line.split("\\s+", -1))
                .filter(
                    fields ->
                        fields.length > 8 && Files.isRegularFile(header.resolveSibling(fields[0])))
                .toList();
        if (signals.isEmpty()) {
          continue;
        }
        Recording recording = READER.read(header);
        assertThat(recording.warnings())
            .as("%s", header)
            .noneMatch(warning -> warning.matches(".*(checksum|shorter).*"));
        for (int i = 0; i < signals.size(); i++) {
          String[] calibration =
              (signals.get(i)[2].replaceFirst("/.*", "").replace(")", "") + "(" + signals.get(i)[4])
                  .split("\\(", -1);
          double digital =
              leads(recording).get(i).samples(0, 1)[0] * Double.parseDouble(calibration[0])
                  + Double.parseDouble(calibration[1]);
          // The "frame" headers regroup the signals of test01_00s, and keep its first values.
          if (!header.toString().contains("frame")
              && !signals.get(i)[1].contains(":")
              && !Double.isNaN(digital)) {
            assertThat(digital)
                .as("%s", header)
                .isCloseTo(Double.parseDouble(signals.get(i)[5]), within(1e-3));
            checked++;
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(80);
  }

  @Test
  void joinsAVariableLayout() {
    Path folder = wfdb("multi-segment/p000878");
    Recording whole = READER.read(folder.resolve("p000878-2137-10-26-16-57.hea"));
    assertThat(leads(whole)).extracting(Lead::name).containsExactly("PLETH", "II", "V", "ABP");
    assertThat(Arrays.stream(lead(whole, "II").samples(0, 5750)))
        .allMatch(sample -> sample.isNaN());
    assertThat(lead(whole, "II").samples(5750, 1750))
        .isEqualTo(lead(READER.read(folder.resolve("3269321_0002.hea")), "II").samples());
    assertThat(whole.warnings()).anyMatch(warning -> warning.contains("30 segments"));
  }

  @ParameterizedTest
  @CsvSource({"100.atr, ann-1, 360", "12726.anI, ann-2, 250", "1003.atr, ann-3, 360"})
  void givesTheAnnotationsOfRdann(String file, String expected, double hertz) throws IOException {
    assertThat(READER.readAnnotations(wfdb(file)))
        .map(
            mark ->
                (Math.round(mark.timeMillis() * hertz / 1000)
                        + " "
                        + mark.symbol()
                        + " "
                        + mark.text())
                    .strip())
        .isEqualTo(
            printed(expected).stream()
                .map(
                    row ->
                        (row[1]
                                + " "
                                + row[2]
                                + " "
                                + String.join(" ", Arrays.copyOfRange(row, 6, row.length)))
                            .strip())
                .toList());
  }

  @Test
  void followsALongSkipAndAStatedResolution() {
    assertThat(READER.read(wfdb("huge.qrs")).beats().orElseThrow().timesMillis())
        .containsExactly(1e10 * 4);
    assertThat(READER.read(wfdb("03700181.gqrsh")).intervals().first(2).intervalsMillis())
        .containsExactly(488, 486);
  }

  @ParameterizedTest
  @ValueSource(strings = {"04936.qrs", "04936.hea", "04936.atr", "04936"})
  void anyFileOpensAHolterRecordWithoutSignals(String name) {
    Recording recording = READER.read(RealData.path("afdb").resolve(name));
    assertThat(recording.beats().orElseThrow().size()).isEqualTo(53_646);
    assertThat(recording.intervals().first(3).intervalsMillis()).containsExactly(896, 880, 852);
  }

  @Test
  void givesRhythmsAndVentricularBeats() {
    assertThat(READER.readAnnotations(RealData.path("afdb/04936.atr")).subList(0, 2))
        .map(mark -> mark.rhythm().orElseThrow())
        .containsExactly("N", "AFIB");
    Beats beats = READER.read(RealData.path("mitdb/119.atr")).beats().orElseThrow();
    assertThat(beats.size()).isEqualTo(1987);
    assertThat(IntStream.range(0, beats.size()).filter(beats::isVentricular)).hasSize(444);
  }

  private static void assertClose(double[] actual, double[] expected, double tolerance) {
    assertThat(
            IntStream.range(0, expected.length)
                .filter(
                    i ->
                        Double.isNaN(actual[i]) != Double.isNaN(expected[i])
                            || Math.abs(actual[i] - expected[i]) > tolerance)
                .limit(5))
        .as("the samples that differ")
        .isEmpty();
  }

  private static Path wfdb(String name) {
    return RealData.path("formats/wfdb/" + name);
  }

  private static double[] column(List<String[]> rows, int column) {
    return rows.stream()
        .mapToDouble(row -> row[column].equals("-") ? Double.NaN : Double.parseDouble(row[column]))
        .toArray();
  }

  private static List<String[]> printed(String name) throws IOException {
    try (InputStream file = Files.newInputStream(wfdb("expected/" + name));
        InputStream text = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return new String(text.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.strip().split("\\s+", -1))
          .toList();
    }
  }
}
