package io.github.heatecg.core.internal.rhythm;

import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.core.internal.evidence.CycleGrid;
import io.github.heatecg.core.internal.evidence.CyclePrior;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the probabilities of successive windows into episodes. Each other rhythm keeps a running
 * sum of its lead over the current one, which never falls below zero (Page's CUSUM test). When a
 * lead is long enough, that rhythm takes over from the moment its lead began.
 */
final class Hysteresis {
  /** The lead, in log probability, that ends an episode. No single window can supply it. */
  private static final double DECISIVE_LEAD = 6;

  private record Lead(double size, double sinceMillis) {}

  private final CyclePrior prior;
  private final Consumer<Episode> listener;
  private final Map<Verdict, Lead> leads = new EnumMap<>(Verdict.class);

  /** The summed posteriors of the flutter episode that is open or is building a lead. */
  private final double[] cycleWeights;

  private @Nullable Verdict current;
  private double startMillis;

  Hysteresis(CyclePrior prior, Consumer<Episode> listener) {
    this.prior = prior;
    this.listener = listener;
    this.cycleWeights = new double[prior.gridSize()];
  }

  Optional<Verdict> current() {
    return Optional.ofNullable(current);
  }

  /** Adds the stretch from the given time on, which its window describes. */
  void add(double fromMillis, Map<Verdict, Double> logProbabilities, double[] cyclePosterior) {
    if (current == null) {
      current =
          logProbabilities.entrySet().stream()
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      startMillis = fromMillis;
    }
    double defence = logProbabilities.getOrDefault(current, 0.0);
    logProbabilities.forEach(
        (rival, logProbability) -> {
          Lead before = leads.getOrDefault(rival, new Lead(0, fromMillis));
          Lead now = new Lead(before.size() + logProbability - defence, before.sinceMillis());
          if (now.size() > 0) {
            leads.put(rival, now);
          } else {
            leads.remove(rival);
          }
        });

    if (current == Verdict.ATRIAL_FLUTTER || leads.containsKey(Verdict.ATRIAL_FLUTTER)) {
      double isFlutter = StrictMath.exp(logProbabilities.getOrDefault(Verdict.ATRIAL_FLUTTER, 0.0));
      CycleGrid.add(cycleWeights, cyclePosterior, isFlutter);
    } else {
      Arrays.fill(cycleWeights, 0);
    }

    leads.entrySet().stream()
        .filter(lead -> lead.getValue().size() > DECISIVE_LEAD)
        .max((a, b) -> Double.compare(a.getValue().size(), b.getValue().size()))
        .ifPresent(lead -> change(lead.getKey(), lead.getValue().sinceMillis()));
  }

  /** Ends the open episode, if there is one. */
  void close(double endMillis) {
    change(null, endMillis);
  }

  private void change(@Nullable Verdict next, double atMillis) {
    Optional<Episode> ended = current().map(verdict -> episode(verdict, atMillis));
    if (next != Verdict.ATRIAL_FLUTTER) {
      Arrays.fill(cycleWeights, 0);
    }
    leads.clear();
    current = next;
    startMillis = atMillis;
    ended.ifPresent(listener);
  }

  private Episode episode(Verdict verdict, double endMillis) {
    Episode episode = Episode.ofMillis(startMillis, endMillis, verdict);
    return verdict == Verdict.ATRIAL_FLUTTER
        ? episode.withCycleLengthMillis(prior.minMillis() + CycleGrid.peak(cycleWeights))
        : episode;
  }
}
