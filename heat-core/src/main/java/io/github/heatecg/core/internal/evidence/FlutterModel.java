package io.github.heatecg.core.internal.evidence;

import io.github.heatecg.api.BlockType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Weighs flutter against fibrillation, under every theory of conduction that we have. */
public final class FlutterModel {
  private final FibrillationModel fibrillation;
  private final List<Jitter> jitters;
  private final Map<BlockType, Conduction> blockTypes = new EnumMap<>(BlockType.class);
  private final Conduction recoveryCurve;
  private final Conduction ratioDependentDelay;
  private final Conduction fixedRatio = Conduction.ofFixedRatio();

  /** Creates the model. It is immutable. */
  public FlutterModel(Parameters parameters) {
    fibrillation = new FibrillationModel(parameters);
    jitters = Jitter.kinds(parameters);
    for (BlockType type : BlockType.values()) {
      blockTypes.put(type, Conduction.ofBlockType(type, parameters));
    }
    recoveryCurve = Conduction.ofRecoveryCurve(parameters);
    ratioDependentDelay = Conduction.ofRatioDependentDelay(parameters);
  }

  /** Returns the evidence in one window. */
  public FlutterEvidence weigh(Window window, CyclePrior prior) {
    ForwardFilter filter = new ForwardFilter(window, prior, jitters);
    double[] densities = fibrillation.densities(window);
    double yardstick = FibrillationModel.logLikelihood(densities);
    Map<BlockType, Explanation> byBlockType = new EnumMap<>(BlockType.class);
    blockTypes.forEach(
        (type, conduction) -> {
          double logPrior = StrictMath.log(priorProbability(type));
          byBlockType.put(type, explain(filter, conduction, logPrior - yardstick));
        });
    return new FlutterEvidence(
        byBlockType,
        explain(filter, recoveryCurve, -yardstick),
        explain(filter, ratioDependentDelay, -yardstick),
        explain(filter, fixedRatio, -yardstick),
        RepetitionModel.logRatio(window, densities),
        window.intervals().meanMillis());
  }

  /** Returns the tempered log likelihood ratio of recurring intervals: the one cheap theory. */
  public double repetition(Window window) {
    return LogOdds.tempered(RepetitionModel.logRatio(window, fibrillation.densities(window)));
  }

  private static Explanation explain(
      ForwardFilter filter, Conduction conduction, double logFactor) {
    double logRatio = filter.logLikelihood(conduction) + logFactor;
    return new Explanation(logRatio, filter.cyclePosterior());
  }

  /** The two alternating Wenckebach types are the common ones; three active levels are rare. */
  private static double priorProbability(BlockType type) {
    return switch (type) {
      case MAVB_1 -> 0.15;
      case MAVB_2A, MAVB_2B -> 0.38;
      case MAVB_2C -> 0.06;
      case MAVB_3 -> 0.03;
    };
  }
}
