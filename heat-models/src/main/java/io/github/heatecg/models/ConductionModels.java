package io.github.heatecg.models;

import io.github.heatecg.api.ConductionModel;
import io.github.heatecg.models.internal.conduction.Classical;
import io.github.heatecg.models.internal.conduction.Mobitz;
import io.github.heatecg.models.internal.conduction.ModelsInSeries;
import io.github.heatecg.models.internal.conduction.Shrier;
import io.github.heatecg.models.internal.conduction.Talajic;
import io.github.heatecg.models.internal.conduction.Wenckebach;
import java.util.List;

/**
 * The published models of one level of AV block, and their composition. Each starts rested, and
 * offers its settings through {@link ConductionModel#parameters()}. Default values are illustrative
 * and are not any patient's.
 *
 * <p>In the equations, k counts the beats conducted since the last block, from 0; r is the time
 * since the last conducted beat left the level; and c is the time between the last two conducted
 * inputs. Every parameter's name ends in {@code Millis}. Time constants run from 1 to 1,000,000 ms,
 * and the rest from 0 to 10,000 ms. Equation numbers are those of Kehrle 2018.
 */
public final class ConductionModels {
  private ConductionModels() {}

  /**
   * Returns the classical model in which a beat is delayed by {@code delay + k * increment}, where
   * k beats have passed since the last block. An input is blocked unless the beat before has left.
   */
  public static ConductionModel linear(double delayMillis, double incrementMillis) {
    return withDelays(new Classical.Linear(), delayMillis, incrementMillis);
  }

  /** Returns the same with {@code delay + sqrt(k) * increment}: typical Wenckebach periodicity. */
  public static ConductionModel squareRoot(double delayMillis, double incrementMillis) {
    return withDelays(new Classical.SquareRoot(), delayMillis, incrementMillis);
  }

  /** Returns a level with a fixed delay that blocks for a while after each beat has left it. */
  public static ConductionModel mobitz(double delayMillis, double refractoryMillis) {
    return new Mobitz()
        .withParameter("delayMillis", delayMillis)
        .withParameter("refractoryMillis", refractoryMillis);
  }

  /**
   * Returns a level whose delay grows evenly, and which drops the beat that would pass a limit.
   *
   * <p>The delay is {@code delay + k * increment}. A beat is also dropped if it would overtake
   * another.
   */
  public static ConductionModel wenckebach(
      double delayMillis, double incrementMillis, double maxDelayMillis) {
    return withDelays(new Wenckebach(), delayMillis, incrementMillis)
        .withParameter("maxDelayMillis", maxDelayMillis);
  }

  /**
   * Returns Shrier's recovery curve: the delay falls exponentially with the time to recover.
   *
   * <p>It is {@code delay + recovery * exp(-r / recoveryTau)} (3.24), and an input is blocked if
   * {@code r <= refractory}. At a constant rate this can alternate 3:2 with 2:1, which a classical
   * level cannot.
   */
  public static ConductionModel shrier() {
    return new Shrier.OneExponential();
  }

  /**
   * Returns Shrier's recovery curve with a second exponential.
   *
   * <p>It adds {@code fatigue * exp(-r / fatigueTau)} to the delay of {@link #shrier()} (3.25).
   */
  public static ConductionModel shrierDouble() {
    return new Shrier.TwoExponentials();
  }

  /**
   * Returns Talajic's recovery curve with fatigue and facilitation.
   *
   * <p>The delay is {@code delay + (recovery - facilitation * exp(-c / facilitationTau)) * exp(-r /
   * recoveryTau) + F} (3.26 to 3.28), and an input is blocked if {@code r <= refractory}. The
   * fatigue F decays with {@code fatigueTau}, and every input, blocked or not, adds {@code fatigue
   * * exp(-r / fatigueTau)} to it. The bracket, and r in that sum, count as 0 where they are
   * negative.
   */
  public static ConductionModel talajic() {
    return new Talajic();
  }

  /**
   * Returns one to three models from the atria down, each fed by the one before. With more than
   * one, parameter names start with {@code level1.}, {@code level2.} and {@code level3.}.
   */
  public static ConductionModel inSeries(ConductionModel... levels) {
    return ModelsInSeries.of(List.of(levels));
  }

  private static ConductionModel withDelays(ConductionModel model, double delay, double increment) {
    return model.withParameter("delayMillis", delay).withParameter("incrementMillis", increment);
  }
}
