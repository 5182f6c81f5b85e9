package io.github.heatecg.signal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.signal.SimulatedWard.Disturbance;
import io.github.heatecg.testing.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the beep figures of docs/accuracy.md; -Dheat.beeps=N sets the recordings in each row. */
class BeepAccuracyTest {
  private static final int RECORDINGS = Integer.getInteger("heat.beeps", 5);
  private static final double MAX_RR_ERROR_MILLIS = 3;
  private static final double SAME_BEEP_MILLIS = 30;

  private enum Outcome {
    ALL_FOUND,
    SOME_LEFT_OUT,
    REFUSED,
    WRONG_INTERVAL
  }

  @Test
  void findsEveryBeepOfTheRenderedCaptures() throws IOException {
    List<Map<String, String>> rows =
        RealData.table("captures.csv").stream()
            .filter(r -> r.get("path").endsWith(".wav"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      byte[] wav = Files.readAllBytes(RealData.path(row.get("path")));
      double[] truth = RealData.rrMillis(row);

      double[] found = BeepDetector.withDefaults().readWav(wav).intervals().intervalsMillis();

      assertThat(found).as(row.get("path")).hasSameSizeAs(truth);
      double error =
          rms(
              IntStream.range(0, truth.length)
                  .mapToDouble(i -> Math.pow(found[i] - truth[i], 2))
                  .summaryStatistics());
      System.out.printf(
          Locale.ROOT,
          "%s: %d beeps, RR error %.2f ms%n",
          row.get("path"),
          found.length + 1,
          error);
      assertThat(error).isLessThan(MAX_RR_ERROR_MILLIS);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NOISE, 0.8, 0",
    "HUM, 0.8, 0",
    "ROOM, 0.8, 0",
    "ECHO, 0.8, 0.05",
    "SATURATION, 0.8, 0",
    "ALARM, 0.8, 0.05",
    "PUMP, 0.8, 0.05",
    "SPEECH, 0.6, 0.1",
    "SATURATION ROOM, 0.6, 0.1",
    "HUM ROOM SATURATION ALARM SPEECH, 0.2, 0.3"
  })
  void timesSimulatedBeeps(String names, double leastShareFound, double mostShareWrong) {
    Set<Disturbance> disturbances =
        Arrays.stream(names.split(" ", -1)).map(Disturbance::valueOf).collect(Collectors.toSet());
    DoubleSummaryStatistics squaredErrors = new DoubleSummaryStatistics();
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    for (int seed = 0; seed < RECORDINGS; seed++) {
      SimulatedWard ward = new SimulatedWard(1000L * names.hashCode() + seed, disturbances);
      counts.merge(score(ward, squaredErrors), 1, Integer::sum);
    }

    System.out.printf(Locale.ROOT, "%s: %s, RR error %.2f ms%n", names, counts, rms(squaredErrors));
    assertThat((double) counts.getOrDefault(Outcome.ALL_FOUND, 0) / RECORDINGS)
        .isGreaterThanOrEqualTo(leastShareFound);
    assertThat((double) counts.getOrDefault(Outcome.WRONG_INTERVAL, 0) / RECORDINGS)
        .isLessThanOrEqualTo(mostShareWrong);
    assertThat(rms(squaredErrors)).isLessThan(MAX_RR_ERROR_MILLIS);
  }

  /** Judges each interval outside the gaps: it is right if it joins two successive true beeps. */
  private static Outcome score(SimulatedWard ward, DoubleSummaryStatistics squaredErrors) {
    Beats beats;
    try {
      beats =
          BeepDetector.withDefaults()
              .detect(ward.samples(), SimulatedWard.HERTZ)
              .beats()
              .orElseThrow();
    } catch (InputException refused) {
      return Outcome.REFUSED;
    }
    double[] truth = ward.beepTimesMillis();
    int right = 0;
    int all = 0;
    for (RrSequence run : beats.runs()) {
      for (int i = 0; i < run.size(); i++, all++) {
        for (int beep = 0; beep + 1 < truth.length; beep++) {
          if (Math.abs(run.beatTimeMillis(i) - truth[beep]) < SAME_BEEP_MILLIS
              && Math.abs(run.beatTimeMillis(i + 1) - truth[beep + 1]) < SAME_BEEP_MILLIS) {
            squaredErrors.accept(
                Math.pow(run.intervalMillis(i) - truth[beep + 1] + truth[beep], 2));
            right++;
          }
        }
      }
    }
    if (right < all) {
      return Outcome.WRONG_INTERVAL;
    }
    return right == truth.length - 1 ? Outcome.ALL_FOUND : Outcome.SOME_LEFT_OUT;
  }

  private static double rms(DoubleSummaryStatistics squares) {
    return Math.sqrt(squares.getAverage());
  }
}
