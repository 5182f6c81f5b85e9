package io.github.heatecg.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DominanceTableTest {
  private static final int PHASE = 3;

  private final DominanceTable table = new DominanceTable();

  @Test
  void anEqualPrefixIsDominatedUntilTheTableIsCleared() {
    assertThat(isDominated(prefix(), PHASE)).isFalse();
    assertThat(isDominated(prefix(), PHASE)).isTrue();
    table.clear();
    assertThat(isDominated(prefix(), PHASE)).isFalse();
  }

  @Test
  void onlyPrefixesWithTheSameFutureAreCompared() {
    List<Consumer<Prefix>> changes =
        List.of(
            other -> other.beats++,
            other -> other.input++,
            other -> other.inputSum++,
            other -> other.meanShare += 1e-8,
            other -> other.shareShare += 1e-8);
    for (Consumer<Prefix> change : changes) {
      Prefix other = prefix();
      change.accept(other);
      rememberOnly(prefix());

      assertThat(isDominated(other, PHASE)).isFalse();
    }
    rememberOnly(prefix());
    assertThat(isDominated(prefix(), PHASE + 1)).isFalse();
  }

  /** The reference is the errors themselves, at every period and increment of a grid. */
  @Test
  void aTwinIsDominatedIfItIsNowhereBetter() {
    Random random = new Random(1);
    int dominated = 0;
    for (int round = 0; round < 200; round++) {
      Prefix twin = prefix();
      twin.inputInput += random.nextGaussian();
      twin.inputShare += random.nextGaussian();
      twin.timeInput += 150 * random.nextGaussian();
      twin.timeShare += 300 * random.nextGaussian();
      boolean nowhereBetter = true;
      for (int period = 200; period <= 400; period += 50) {
        for (int increment = 0; increment <= period; increment += 50) {
          nowhereBetter &=
              twin.squaredError(period, increment) >= prefix().squaredError(period, increment);
        }
      }
      rememberOnly(prefix());

      assertThat(isDominated(twin, PHASE)).as("round " + round).isEqualTo(nowhereBetter);
      dominated += nowhereBetter ? 1 : 0;
    }
    assertThat(dominated).isBetween(20, 180);
  }

  private void rememberOnly(Prefix prefix) {
    table.clear();
    assertThat(isDominated(prefix, PHASE)).isFalse();
  }

  private boolean isDominated(Prefix prefix, int phase) {
    return table.isDominated(prefix, phase, 200, 400);
  }

  private static Prefix prefix() {
    Prefix prefix = new Prefix();
    for (int beat = 0; beat < 6; beat++) {
      Prefix before = prefix;
      prefix = new Prefix();
      prefix.extend(before, new Step(2 - beat % 2, beat % 2, 0), 450.0 * beat);
    }
    return prefix;
  }
}
