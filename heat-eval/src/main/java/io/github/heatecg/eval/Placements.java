package io.github.heatecg.eval;

import io.github.heatecg.api.InputException;
import java.util.stream.IntStream;

/**
 * Each strip's placement: the share of the other label's weight, in its own source, that it is
 * ordered correctly against. The AUC is their mean, and DeLong's variance their spread.
 */
final class Placements {
  /** The weight of each label in each source, among the strips added so far. */
  private final class Tally {
    final double[] flutter = new double[sources.count()];
    final double[] fibrillation = new double[sources.count()];

    void add(int strip) {
      (scores.isFlutter(strip) ? flutter : fibrillation)[sources.of(strip)] += scores.weight(strip);
    }

    double own(int strip) {
      return (scores.isFlutter(strip) ? flutter : fibrillation)[sources.of(strip)];
    }

    double opposite(int strip) {
      return (scores.isFlutter(strip) ? fibrillation : flutter)[sources.of(strip)];
    }
  }

  private final Scores scores;
  private final Grouping sources;
  private final Tally total;
  private final double[] placements;
  private final double[] sourceAucs;
  private final double comparedFlutterWeight;

  Placements(Scores scores) {
    this.scores = scores;
    sources = scores.cohort().sources();
    total = new Tally();
    placements = new double[scores.size()];
    sourceAucs = new double[sources.count()];
    tallyOppositeWeightBelow();
    double flutterWeight = 0;
    for (int strip = 0; strip < placements.length; strip++) {
      if (!isCompared(strip)) {
        continue;
      }
      double shareBelow = placements[strip] / total.opposite(strip);
      placements[strip] = scores.isFlutter(strip) ? shareBelow : 1 - shareBelow;
      if (scores.isFlutter(strip)) {
        sourceAucs[sources.of(strip)] += scores.weight(strip) * shareBelow;
        flutterWeight += scores.weight(strip);
      }
    }
    if (flutterWeight == 0) {
      throw new InputException("no source has both flutter and fibrillation; pool the sources");
    }
    for (int source = 0; source < sourceAucs.length; source++) {
      sourceAucs[source] /= total.flutter[source] > 0 ? total.flutter[source] : 1;
    }
    comparedFlutterWeight = flutterWeight;
  }

  /** The mean of the tallies before and after a rank counts its ties half. */
  private void tallyOppositeWeightBelow() {
    Ranking ranking = scores.ranking();
    for (int rank = 0; rank < ranking.rankCount(); rank++) {
      addHalfOfOppositeTally(rank);
      for (int position = ranking.start(rank); position < ranking.start(rank + 1); position++) {
        total.add(ranking.stripAt(position));
      }
      addHalfOfOppositeTally(rank);
    }
  }

  private void addHalfOfOppositeTally(int rank) {
    Ranking ranking = scores.ranking();
    for (int position = ranking.start(rank); position < ranking.start(rank + 1); position++) {
      int strip = ranking.stripAt(position);
      placements[strip] += total.opposite(strip) / 2;
    }
  }

  private boolean isCompared(int strip) {
    return scores.weight(strip) > 0 && total.opposite(strip) > 0;
  }

  double auc() {
    double sum =
        IntStream.range(0, sourceAucs.length)
            .mapToDouble(source -> total.flutter[source] * sourceAucs[source])
            .sum();
    return Math.min(1, sum / comparedFlutterWeight);
  }

  /**
   * Returns how far each patient pulls the AUC; the squares add up to its variance. All are NaN if
   * a label has only one patient, whose spread is unknown.
   */
  double[] patientInfluences() {
    double flutterCorrection = besselCorrection(Label.FLUTTER);
    double fibrillationCorrection = besselCorrection(Label.FIBRILLATION);
    Grouping patients = scores.cohort().patients();
    double[] influences = new double[patients.count()];
    for (int strip = 0; strip < placements.length; strip++) {
      if (isCompared(strip)) {
        int source = sources.of(strip);
        double share =
            total.flutter[source] / comparedFlutterWeight * scores.weight(strip) / total.own(strip);
        double correction = scores.isFlutter(strip) ? flutterCorrection : fibrillationCorrection;
        influences[patients.of(strip)] +=
            correction * share * (placements[strip] - sourceAucs[source]);
      }
    }
    return influences;
  }

  private double besselCorrection(Label label) {
    Cohort cohort = scores.cohort();
    int patients = cohort.countPatients(cohort.labelled(label).and(this::isCompared));
    return patients > 1 ? Math.sqrt(patients / (patients - 1.0)) : Double.NaN;
  }
}
