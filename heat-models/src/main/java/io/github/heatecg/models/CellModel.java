package io.github.heatecg.models;

import io.github.heatecg.models.internal.ModelParameters;
import io.github.heatecg.models.internal.ModelSettings;
import io.github.heatecg.models.internal.cell.Integration;
import io.github.heatecg.models.internal.cell.Membrane;
import io.github.heatecg.models.internal.cell.PurkinjeFibre;
import io.github.heatecg.models.internal.cell.Recorder;
import io.github.heatecg.models.internal.cell.SquidAxon;
import java.util.Map;
import java.util.Objects;

/**
 * The membrane of one excitable cell, integrated to a tolerance of 1e-10. Capacitances,
 * conductances and currents are per square centimetre.
 *
 * <p>The integrator is Dormand-Prince 8(5,3). It is explicit, so settings that make the equations
 * stiff, such as a strong hyperpolarising current, end in an error. A positive stimulus
 * depolarises.
 */
public final class CellModel {
  static final double MAX_DURATION_MILLIS = 600_000;

  private static final int MAX_SAMPLING_STEPS = 2_000_000;
  private static final double MIN_STEP_MILLIS = 0.001;

  /** Keeps a duration that is a whole number of steps from losing its last sample to rounding. */
  private static final double ROUNDING_STEPS = 1e-9;

  private final Membrane membrane;
  private final Stimulus stimulus;
  private final double stepMillis;

  private CellModel(Membrane membrane, Stimulus stimulus, double stepMillis) {
    this.membrane = membrane;
    this.stimulus = stimulus;
    this.stepMillis = stepMillis;
  }

  /** Returns Noble's Purkinje fibre of 1962, which beats by itself, sampled every 0.5 ms. */
  public static CellModel noble() {
    return new CellModel(new PurkinjeFibre(), Stimulus.none(), 0.5);
  }

  /**
   * Returns Hodgkin and Huxley's squid axon of 1952, sampled every 0.01 ms. It is driven by a
   * constant 10 microamperes, without which it rests at -65 mV.
   */
  public static CellModel hodgkinHuxley() {
    return new CellModel(new SquidAxon(), Stimulus.constant(10), 0.01);
  }

  /** Returns this model with one of its {@link #parameters()} changed. */
  public CellModel withParameter(String name, double value) {
    return new CellModel(
        membrane.with(membrane.parameters().with(name, value)), stimulus, stepMillis);
  }

  /** Returns this model with another stimulus. */
  public CellModel withStimulus(Stimulus stimulus) {
    return new CellModel(membrane, Objects.requireNonNull(stimulus, "stimulus"), stepMillis);
  }

  /** Returns this model with samples 0.001 ms or more apart. Accuracy does not depend on it. */
  public CellModel withSamplingStepMillis(double millis) {
    ModelSettings.within(millis, MIN_STEP_MILLIS, MAX_DURATION_MILLIS, "samplingStepMillis");
    return new CellModel(membrane, stimulus, millis);
  }

  /** Returns "noble" or "hodgkin-huxley". */
  public String name() {
    return membrane.name();
  }

  /** Returns the settings in a fixed order. Each name ends in its unit. */
  public Map<String, Double> parameters() {
    return membrane.parameters().asMap();
  }

  /**
   * Runs the model from time 0, for at most 600,000 ms and 2,000,000 sampling steps.
   *
   * @throws io.github.heatecg.api.InputException if the settings make the equations too stiff
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public MembraneTrace simulate(double durationMillis) {
    ModelSettings.within(durationMillis, MIN_STEP_MILLIS, MAX_DURATION_MILLIS, "durationMillis");
    double steps = Math.floor(durationMillis / stepMillis + ROUNDING_STEPS);
    if (steps > MAX_SAMPLING_STEPS) {
      throw new IllegalArgumentException(
          "this duration needs a sampling step of at least "
              + ModelSettings.text(durationMillis / MAX_SAMPLING_STEPS)
              + " ms, to stay within 2,000,000 steps");
    }
    Recorder recorder = new Recorder(stepMillis, (int) steps + 1);
    stimulus.drive(
        new Integration(membrane, recorder), Math.max(durationMillis, steps * stepMillis));
    return new MembraneTrace(stepMillis, recorder);
  }

  @Override
  public String toString() {
    return ModelParameters.describe(name(), parameters()) + ", stimulus " + stimulus;
  }
}
