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

  /**
   * Each simpler family includes the block types as a rare case, at these log odds against. A strip
   * that multilevel block explains beyond doubt is then not voted down by theories that lack it.
   */
  private static final double BLOCK_TYPE_HANDICAP = 4;

  private final Map<BlockType, Explanation> byBlockType;
  private final List<Explanation> families;
  private final Explanation anyFamily;
  private final double repetitionLogRatio;
  private final double meanMillis;

  FlutterEvidence(
      Map<BlockType, Explanation> byBlockType,
      Explanation recoveryCurve,
      Explanation ratioDependentDelay,
      Explanation fixedRatio,
      double repetitionLogRatio,
      double meanMillis) {
    this.byBlockType = byBlockType;
    this.families =
        List.of(
            Explanation.anyOf(byBlockType.values()),
            recoveryCurve,
            ratioDependentDelay,
            fixedRatio);
    this.anyFamily = Explanation.anyOf(families);
    this.repetitionLogRatio = repetitionLogRatio;
    this.meanMillis = meanMillis;
  }

  /** Returns the log of the likelihood ratio if the families are equally probable. */
  public double logRatio() {
    return anyFamily.logRatio() - StrictMath.log(families.size());
  }

  /** Returns the terms of the score. */
  public double[] features() {
    double blockTypes = families.get(0).logRatio();
    double floor = blockTypes - BLOCK_TYPE_HANDICAP;
    return new double[] {
      LogOdds.tempered(blockTypes),
      LogOdds.tempered(LogOdds.sum(floor, families.get(1).logRatio())),
      LogOdds.tempered(LogOdds.sum(floor, families.get(2).logRatio())),
      LogOdds.tempered(LogOdds.sum(floor, repetitionLogRatio)),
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
    return anyFamily.cyclePosterior().clone();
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
