package io.github.heatecg.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MeasuredTest {
  @Test
  void eachLimitOfABudgetCanBeBroken() throws NoSuchMethodException {
    Budget budget =
        StripBenchmark.class
            .getMethod("leastSquares", StripCycle.class)
            .getAnnotation(Budget.class);

    assertThat(new Measured("x", 5, 25, 50).breaches(budget)).isEmpty();
    assertThat(new Measured("x", 5.1, 25, 50).breaches(budget))
        .containsExactly("x: mean time is 5.100 ms, its budget 5.0");
    assertThat(new Measured("x", 5, 26, 51).breaches(budget)).hasSize(2);
    assertThat(new Measured("x", 5, Double.NaN, 50).breaches(budget)).hasSize(1);
  }
}
