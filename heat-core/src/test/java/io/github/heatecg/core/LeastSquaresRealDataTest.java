package io.github.heatecg.core;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Fit;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.testing.RealData;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastSquaresRealDataTest {
  /** The optima in optima.csv come from an independent exact solver. */
  @Test
  void everyStripIsProvedToHaveTheKnownOptimumWithLittleWork() {
    Map<String, String> optima =
        RealData.table("optima.csv").stream()
            .collect(toMap(row -> row.get("id"), row -> row.get("rmse_ms")));
    DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
    for (Map<String, String> row : RealData.table("strips.csv")) {
      Analysis analysis = analyze(row);
      String id = row.get("id");
      steps.accept(analysis.measurements().get("searchSteps"));
      if (optima.get(id).isEmpty()) {
        assertThat(analysis.fit()).as(id).isEmpty();
        continue;
      }
      Fit fit = analysis.fit().orElseThrow();
      assertThat(fit.isProvedOptimal()).as(id).isTrue();
      assertThat(fit.rmseMillis())
          .as(id)
          .isCloseTo(Double.parseDouble(optima.get(id)), within(0.001));
    }
    assertThat(steps.getCount()).isEqualTo(optima.size());
    assertThat(steps.getAverage()).isLessThan(15_000);
  }

  @ParameterizedTest
  @CsvSource({"chapman-cd2f2fcf, 321", "ptbxl-16757_lr, 330"})
  void findsTheCycleLengthThatTheFlutterWavesShow(String id, double millis) {
    Map<String, String> row =
        RealData.table("strips.csv").stream()
            .filter(strip -> strip.get("id").equals(id))
            .findAny()
            .orElseThrow();

    assertThat(analyze(row).fit().map(Fit::cycleLengthMillis)).contains(millis);
  }

  private static Analysis analyze(Map<String, String> row) {
    return LeastSquares.withDefaults().analyze(RrSequence.ofMillis(RealData.rrMillis(row)));
  }
}
