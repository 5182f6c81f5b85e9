package io.github.heatecg.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.heatecg.api.InputException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ScoresTest {
  private static final boolean[] ALTERNATING = {false, true, false, true};

  private final Scores scores = Scores.higherMeansFlutter(new double[] {1, 2, 3, 4}, ALTERNATING);

  @Property(tries = 200, seed = "1")
  void aucIsTheWeightedShareOfPairsInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(30);
    double[] values = random.ints(size, -3, 4).asDoubleStream().toArray();
    double[] weights = random.doubles(size, 0.1, 2).toArray();
    boolean[] flutter = new boolean[size];
    for (int strip = 1; strip < size; strip++) {
      flutter[strip] = strip == 1 || random.nextBoolean();
    }
    double inOrder = 0;
    double pairs = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double pair = flutter[i] && !flutter[j] ? weights[i] * weights[j] : 0;
        pairs += pair;
        inOrder += pair * (1 + Math.signum(values[i] - values[j])) / 2;
      }
    }
    assertThat(Scores.higherMeansFlutter(values, flutter).withWeights(weights).auc())
        .isCloseTo(inOrder / pairs, within(1e-12));
    assertThat(Scores.lowerMeansFlutter(values, flutter).withWeights(weights).auc())
        .isCloseTo(1 - inOrder / pairs, within(1e-12));
  }

  @Test
  void signedZerosTie() {
    double[] zeros = {-0.0, 0.0, -0.0, 0.0};
    assertThat(Scores.higherMeansFlutter(zeros, ALTERNATING).auc()).isEqualTo(0.5);
  }

  @Test
  void cutoffSeparatesNeighbouringDoubles() {
    double[] values = {1, Math.nextUp(1.0), 1, Math.nextUp(1.0)};
    assertThat(Roc.of(Scores.higherMeansFlutter(values, ALTERNATING)).youden().youdenIndex())
        .isEqualTo(1);
  }

  @Test
  void ofEqualCutoffsTheMostSensitiveWins() {
    assertThat(Roc.of(scores).youden().cutoff()).isEqualTo(1.5);
  }

  @Test
  void sourcesAreComparedWithinThemselves() {
    Scores bySource = scores.withSources("a", "a", "b", "b");
    assertThat(bySource.auc()).isEqualTo(1);
    assertThat(bySource.pooled().auc()).isEqualTo(0.75);
    assertThat(scores.withSources("a", "b", "b", "c").auc()).isZero();
  }

  @Test
  void unnamedPatientsAreAllDifferent() {
    assertThat(scores.withPatients("", "p", "", "p").toString())
        .isEqualTo("4 scores of 1 flutter and 2 fibrillation patients; higher means flutter");
  }

  @Test
  void evenPriorBalancesTheLabels() {
    Scores even = scores.filter(strip -> strip > 0).atEvenPrior();
    assertThat(even.weight(0) + even.weight(2)).isEqualTo(even.weight(1));
  }

  @Test
  void undefinedFiguresAreNaN() {
    assertThat(Roc.of(scores).at(9).positivePredictiveValue().value()).isNaN();
    Estimate auc = DeLong.withDefaults().auc(scores.filter(strip -> strip > 0));
    assertThat(auc.value()).isEqualTo(0.5);
    assertThat(auc.lower()).isNaN();
  }

  @Test
  void badInputIsNamed() {
    refused(
        () -> Scores.higherMeansFlutter(new double[] {1, Double.NaN, 3, 4}, ALTERNATING),
        "score 2 is NaN");
    refused(() -> Scores.higherMeansFlutter(new double[2], ALTERNATING), "2 scores but 4 labels");
    refused(() -> Scores.higherMeansFlutter(new double[2], new boolean[2]), "counts as flutter");
    refused(() -> scores.withWeights(0, 1, 0, 1), "counts as fibrillation");
    refused(() -> scores.withWeights(1, 1, -1, 1), "weight 3 is -1.0");
    refused(() -> scores.withSources("a", "b", "a", "b").auc(), "no source has both");
    refused(() -> Calibration.of(scores), "score 2 is 2.0");
    refused(() -> DeLong.withDefaults().compare(scores, scores.atEvenPrior()), "the same strips");
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
