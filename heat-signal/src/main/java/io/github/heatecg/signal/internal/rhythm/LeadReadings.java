package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Rhythm;
import io.github.heatecg.core.internal.learned.Network;
import io.github.heatecg.core.internal.verdict.Likelihoods;
import io.github.heatecg.core.internal.verdict.Probabilities;
import io.github.heatecg.signal.internal.atrial.LeadView;
import io.github.heatecg.signal.internal.atrial.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What the network makes of each lead of a stretch. Unreadable leads are left out, unless all are.
 */
final class LeadReadings {
  /** No real ECG of the public data goes below -0.8, and square waves reach -0.96. */
  private static final double TEST_WAVE_LIKENESS = -0.9;

  private static final Likelihoods NO_HEART =
      Likelihoods.ofLogs(new double[Likelihoods.RHYTHMS.size()]).with(Rhythm.UNREADABLE, 20);

  private record Reading(int lead, double millis, Likelihoods likelihoods) {
    boolean isReadable() {
      return Probabilities.USUAL.given(likelihoods).of(Rhythm.UNREADABLE) < 0.5;
    }
  }

  private final List<Reading> all;
  private final List<Reading> kept;

  private LeadReadings(List<Reading> all) {
    this.all = all;
    List<Reading> readable = all.stream().filter(Reading::isReadable).toList();
    kept = readable.isEmpty() ? all : readable;
  }

  /** Reads the leads, unless none shows a beat. */
  static Optional<LeadReadings> of(Stretch stretch, Network reader) {
    List<Reading> readings = new ArrayList<>();
    for (int lead = 0; lead < stretch.leadCount(); lead++) {
      Optional<LeadView> view = LeadView.of(stretch, lead);
      if (view.isPresent()) {
        Likelihoods likelihoods =
            stretch.likenessOneBeatLater(lead) < TEST_WAVE_LIKENESS
                ? NO_HEART
                : Likelihoods.ofLogs(reader.apply(view.get().channels(), view.get().echoes()));
        readings.add(new Reading(lead, view.get().durationMillis(), likelihoods));
      }
    }
    return readings.isEmpty() ? Optional.empty() : Optional.of(new LeadReadings(readings));
  }

  /** Returns the indices of the leads that count. */
  int[] keptLeads() {
    return kept.stream().mapToInt(Reading::lead).toArray();
  }

  /** Returns the number of those leads as a feature: -1 for one, and about 1 for a standard ECG. */
  double amount() {
    return StrictMath.log(kept.size()) - 1;
  }

  /**
   * Returns the mean reading, by duration; each rhythm's reading in the third of the leads that
   * show it best; and how much there was to read.
   */
  DoubleStream features() {
    double millis = kept.stream().mapToDouble(Reading::millis).sum();
    Likelihoods mean =
        kept.stream()
            .map(reading -> reading.likelihoods().times(reading.millis() / millis))
            .reduce(Likelihoods::and)
            .orElseThrow();
    List<double[]> byLead = kept.stream().map(reading -> reading.likelihoods().features()).toList();
    double[] best = new double[Likelihoods.RHYTHMS.size()];
    Arrays.setAll(
        best,
        rhythm ->
            byLead.stream()
                .mapToDouble(features -> features[rhythm])
                .sorted()
                .skip(byLead.size() * 2L / 3)
                .average()
                .orElseThrow());
    double[] extent = {
      StrictMath.log(millis / kept.size() / Tile.USUAL_MILLIS),
      (double) kept.size() / all.size() - 1
    };
    return Stream.of(mean.features(), best, extent).flatMapToDouble(Arrays::stream);
  }
}
