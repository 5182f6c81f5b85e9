package io.github.heatecg.models;

import static io.github.heatecg.models.ConductionModels.inSeries;
import static io.github.heatecg.models.ConductionModels.mobitz;
import static io.github.heatecg.models.ConductionModels.wenckebach;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Verdict;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Scholz2014Test {
  private final Scholz2014 method = Scholz2014.withDefaults();

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 0", "5, 1"})
  void equalsPlainEnumeration(long seed, int changes) {
    RrSequence strip = RrSequence.ofMillis(new Random(seed).doubles(6, 400, 720).toArray());
    double rmse = -method.withRefractoryChanges(changes).analyze(strip).score();
    assertThat(ScholzEnumeration.leastRmse(strip, changes, rmse + 0.1))
        .isCloseTo(rmse, within(1e-9));
  }

  @Test
  void recoversEitherOrderOfLevels() {
    Analysis mobitzFirst =
        method.analyze(
            Pacing.intervals(inSeries(mobitz(50, 250), wenckebach(50, 60, 230)), 233, 90)
                .slice(2, 30));
    assertThat(mobitzFirst.score()).isZero();
    assertThat(mobitzFirst.intervals().size()).isEqualTo(16);
    assertThat(mobitzFirst.verdict()).isEqualTo(Verdict.ATRIAL_FLUTTER);
    assertThat(mobitzFirst.fit().orElseThrow().cycleLengthMillis()).isEqualTo(233);
    assertThat(mobitzFirst.reason()).contains("Mobitz then Wenckebach");

    Analysis wenckebachFirst =
        method.analyze(
            Pacing.intervals(inSeries(wenckebach(50, 40, 210), mobitz(50, 330)), 237, 90));
    assertThat(wenckebachFirst.score()).isZero();
    assertThat(wenckebachFirst.fit().orElseThrow().cycleLengthMillis()).isEqualTo(237);
    assertThat(wenckebachFirst.reason()).contains("Wenckebach then Mobitz");
  }

  @Test
  void theRatioMayChange() {
    // 2:1 at 233 ms, then cycles of 4:3, 3:2, 2:1, 3:2 and 4:3 with an increment of 60 ms.
    RrSequence strip = RrSequence.ofMillis(526, 526, 812, 526, 872, 932, 526, 872, 526, 526, 812);
    assertThat(method.analyze(strip).score()).isZero();
  }

  @Test
  void theRefractoryPeriodMayChangeAsOftenAsAllowed() {
    // 4:3 at 201 ms with an increment of 40 ms, then a refractory period of 250 ms and later 1,330.
    RrSequence strip = RrSequence.ofMillis(482, 322, 482, 322, 482, 322, 1608, 1608, 1608);
    assertThat(method.analyze(strip).score()).isZero();
    assertThat(method.withRefractoryChanges(0).analyze(strip).verdict())
        .isEqualTo(Verdict.ATRIAL_FIBRILLATION);
  }

  @Test
  void randomIntervalsAreFibrillation() {
    Analysis analysis =
        method.analyze(RrSequence.ofMillis(new Random(1).doubles(16, 500, 950).toArray()));
    double rmse = analysis.fit().orElseThrow().rmseMillis();
    assertThat(analysis.verdict()).isEqualTo(Verdict.ATRIAL_FIBRILLATION);
    assertThat(analysis.measurements().get("lsq"))
        .isEqualTo(rmse * rmse / 10_000)
        .isGreaterThan(0.08);
    assertThat(analysis.measurements().get("searchSteps")).isLessThan(1_500_000);
  }

  @Test
  void workIsBoundedOnLongPauses() {
    Analysis analysis =
        method.analyze(RrSequence.ofMillis(new Random(1).doubles(16, 8000, 10_000).toArray()));
    assertThat(analysis.measurements().get("searchSteps")).isLessThan(3_500_000);
    assertThat(analysis.warnings()).anyMatch(warning -> warning.contains("limit on work"));
    assertThat(analysis.verdict()).isEqualTo(Verdict.INDETERMINATE);
  }

  @Test
  void givesWayToAnInterrupt() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> method.analyze(RrSequence.ofMillis(500, 600, 500, 600, 500)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
