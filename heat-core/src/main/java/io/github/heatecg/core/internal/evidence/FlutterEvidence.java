package io.github.heatecg.core.internal.evidence;

import io.github.heatecg.api.BlockType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What one window says for flutter as against fibrillation. */
public final class FlutterEvidence {
  /** The weight of each of the {@link #features()}. */
  public static final List<Parameter> WEIGHTS =
      List.of(
          Parameter.SCORE_BLOCK_TYPES,
          Parameter.SCORE_RECOVERY,
          Parameter.SCORE_RATIO,
          Parameter.SCORE_REPETITION,
          Parameter.SCORE_RATE);

  private static final double REFERENCE_INTERVAL_MILLIS = 600;

  /** The power to which the theories' ratios are raised when they vote on the cycle length. */
  private static final double VOTE_TEMPER = Double.parseDouble(System.getProperty("vt", "0.3"));

  private final Map<BlockType, Explanation> byBlockType;
  private final List<Explanation> families;
  private final double repetitionLogRatio;
  private final double meanMillis;

  FlutterEvidence(
      Map<BlockType, Explanation> byBlockType,
      Explanation recoveryCurve,
      Explanation ratioDependentDelay,
      double repetitionLogRatio,
      double meanMillis) {
    this.byBlockType = byBlockType;
    this.families =
        List.of(Explanation.anyOf(byBlockType.values()), recoveryCurve, ratioDependentDelay);
    this.repetitionLogRatio = repetitionLogRatio;
    this.meanMillis = meanMillis;
  }

  /** Returns the log of the likelihood ratio if the three families are equally probable. */
  public double logRatio() {
    return Explanation.anyOf(families).logRatio() - StrictMath.log(families.size());
  }

  /** Returns the terms of the score. */
  public double[] features() {
    return new double[] {
      LogOdds.tempered(families.get(0).logRatio()),
      LogOdds.tempered(families.get(1).logRatio()),
      LogOdds.tempered(families.get(2).logRatio()),
      LogOdds.tempered(repetitionLogRatio),
      StrictMath.log(REFERENCE_INTERVAL_MILLIS / meanMillis)
    };
  }

  /** Returns the calibrated log odds of flutter, at an even prior. */
  public double score(Parameters parameters) {
    double[] features = features();
    double score = parameters.get(Parameter.SCORE_OFFSET);
    for (int i = 0; i < features.length; i++) {
      score += parameters.get(WEIGHTS.get(i)) * features[i];
    }
    return score;
  }

  /** Returns the probability of each whole cycle length in the prior's range. */
  public double[] cyclePosterior() {
    double best = families.stream().mapToDouble(Explanation::logRatio).max().orElseThrow();
    double[] votes =
        CycleGrid.normalized(
            families.stream()
                .mapToDouble(family -> StrictMath.exp(VOTE_TEMPER * (family.logRatio() - best)))
                .toArray());
    double[] posterior = new double[families.get(0).cyclePosterior().length];
    for (int family = 0; family < votes.length; family++) {
      CycleGrid.add(posterior, families.get(family).cyclePosterior(), votes[family]);
    }
    return posterior;
  }

  /** Returns the block types, the most probable at the given cycle length first. */
  public List<BlockType> blockTypesAt(int gridIndex) {
    Comparator<Map.Entry<BlockType, Explanation>> byProbability =
        Comparator.comparingDouble(
            type ->
                type.getValue().logRatio()
                    + StrictMath.log(
                        CycleGrid.massNear(type.getValue().cyclePosterior(), gridIndex)));
    return byBlockType.entrySet().stream()
        .sorted(byProbability.reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
