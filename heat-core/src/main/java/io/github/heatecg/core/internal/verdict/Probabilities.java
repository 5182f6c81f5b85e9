package io.github.heatecg.core.internal.verdict;

import static io.github.heatecg.api.Rhythm.ATRIAL_FIBRILLATION;
import static io.github.heatecg.api.Rhythm.ATRIAL_FLUTTER;
import static io.github.heatecg.api.Rhythm.PREMATURE_BEATS;
import static io.github.heatecg.api.Rhythm.SINUS_RHYTHM;
import static io.github.heatecg.core.internal.verdict.Likelihoods.RHYTHMS;

import io.github.heatecg.api.Rhythm;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A probability for each weighed rhythm, before or after some evidence. It is immutable. */
public final class Probabilities {
  /**
   * The default prior: patients whose rhythm is in question, with flutter as likely as
   * fibrillation. In the order of {@link Likelihoods#RHYTHMS}.
   */
  public static final Probabilities USUAL =
      new Probabilities(new double[] {0.21, 0.21, 0.32, 0.08, 0.06, 0.03, 0.03, 0.06});

  /** No rhythm is ever quite impossible, so that every logarithm is finite. */
  private static final double LEAST = 1e-30;

  private final double[] values;

  private Probabilities(double[] weights) {
    double total = Arrays.stream(weights).sum();
    values = Arrays.stream(weights).map(weight -> Math.max(LEAST, weight / total)).toArray();
  }

  /** Returns the probabilities that are proportional to some weights. */
  public static Probabilities proportionalTo(ToDoubleFunction<Rhythm> weight) {
    return new Probabilities(RHYTHMS.stream().mapToDouble(weight).toArray());
  }

  /** Returns one probability. */
  public double of(Rhythm rhythm) {
    return values[Likelihoods.index(rhythm)];
  }

  /** Returns the probability of flutter or fibrillation. */
  public double ofArrhythmia() {
    return of(ATRIAL_FLUTTER) + of(ATRIAL_FIBRILLATION);
  }

  /** Returns the probability of sinus rhythm, with or without premature beats. */
  public double ofSinus() {
    return of(SINUS_RHYTHM) + of(PREMATURE_BEATS);
  }

  /** Returns the log odds of flutter as against fibrillation. */
  public double flutterLogOdds() {
    return StrictMath.log(of(ATRIAL_FLUTTER) / of(ATRIAL_FIBRILLATION));
  }

  /** Returns these probabilities after some evidence, by Bayes' rule. */
  public Probabilities given(Likelihoods evidence) {
    double best = RHYTHMS.stream().mapToDouble(evidence::log).max().orElseThrow();
    return proportionalTo(rhythm -> of(rhythm) * StrictMath.exp(evidence.log(rhythm) - best));
  }

  /** Returns these probabilities with one set, and the others in their old proportions. */
  Probabilities with(Rhythm rhythm, double probability) {
    double others = RHYTHMS.stream().filter(other -> other != rhythm).mapToDouble(this::of).sum();
    return proportionalTo(r -> r == rhythm ? probability : of(r) * (1 - probability) / others);
  }

  /** Returns these probabilities with a user's own for some rhythms, which it checks. */
  public Probabilities with(Map<Rhythm, Double> priors) {
    double given = 0;
    double others = 0;
    for (Rhythm rhythm : priors.keySet()) {
      if (!RHYTHMS.contains(rhythm)) {
        throw new IllegalArgumentException(rhythm + " has no prior; these have: " + RHYTHMS);
      }
    }
    for (Rhythm rhythm : RHYTHMS) {
      Double prior = priors.get(rhythm);
      if (prior != null && !(prior > 0 && prior < 1)) {
        throw new IllegalArgumentException(
            "the prior of " + rhythm + " must be above 0 and below 1, not " + prior);
      }
      given += prior == null ? 0 : prior;
      others += prior == null ? of(rhythm) : 0;
    }
    if (others > 0 ? given >= 1 : Math.abs(given - 1) > 1e-6) {
      throw new IllegalArgumentException(
          "the priors must sum to "
              + (others > 0 ? "less than 1, to leave some for the other rhythms" : "1")
              + (", not " + (float) given));
    }
    double factor = others > 0 ? (1 - given) / others : 0;
    return proportionalTo(rhythm -> priors.getOrDefault(rhythm, factor * of(rhythm)));
  }

  /** Returns these probabilities with the total of two rhythms shared anew. */
  public Probabilities shared(Rhythm first, double firstShare, Rhythm second) {
    double both = of(first) + of(second);
    return proportionalTo(
        r -> r == first ? both * firstShare : r == second ? both * (1 - firstShare) : of(r));
  }

  /** Returns the probabilities by rhythm. */
  public Map<Rhythm, Double> toMap() {
    Map<Rhythm, Double> map = new EnumMap<>(Rhythm.class);
    RHYTHMS.forEach(rhythm -> map.put(rhythm, of(rhythm)));
    return map;
  }
}
