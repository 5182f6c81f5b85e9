package io.github.heatecg.models.internal.cell;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.ode.sampling.ODEStepHandler;

/**
 * Samples an integration evenly, and finds spikes and extremes on the integrator's own continuous
 * solution, so that they do not depend on the sampling.
 */
public final class Recorder implements ODEStepHandler {
  static final int STATE_SIZE = 4;
  static final double TIME_RESOLUTION_MILLIS = 1e-6;

  private static final double SPIKE_THRESHOLD_MILLIVOLTS = -20;
  private static final int MAX_ROOT_EVALUATIONS = 1000;

  /** An upstroke, and the extremes of the voltage between the upstroke before and this one. */
  public record Spike(double timeMillis, double peakBefore, double troughBefore) {}

  private final BrentSolver solver = new BrentSolver(1e-9);
  private final double stepMillis;
  private final double[][] samples;
  private final List<Spike> spikes = new ArrayList<>();
  private int sampled;
  private double peak = Double.NEGATIVE_INFINITY;
  private double trough = Double.POSITIVE_INFINITY;

  public Recorder(double stepMillis, int sampleCount) {
    this.stepMillis = stepMillis;
    samples = new double[STATE_SIZE][sampleCount];
  }

  /** Returns the samples of the voltage, m, h and n. */
  public double[][] samples() {
    return samples;
  }

  public List<Spike> spikes() {
    return spikes;
  }

  @Override
  public void handleStep(ODEStateInterpolator step) {
    double start = step.getPreviousState().getTime();
    double end = step.getCurrentState().getTime();
    while (sampled < samples[0].length
        && sampled * stepMillis <= end + 2 * TIME_RESOLUTION_MILLIS) {
      double[] state = step.getInterpolatedState(sampled * stepMillis).getPrimaryState();
      for (int variable = 0; variable < STATE_SIZE; variable++) {
        samples[variable][sampled] = state[variable];
      }
      sampled++;
    }
    UnivariateFunction voltage = time -> step.getInterpolatedState(time).getPrimaryState()[0];
    UnivariateFunction slope = time -> step.getInterpolatedState(time).getPrimaryDerivative()[0];
    if (voltage.value(start) < SPIKE_THRESHOLD_MILLIVOLTS
        && voltage.value(end) >= SPIKE_THRESHOLD_MILLIVOLTS) {
      double upstroke = root(time -> voltage.value(time) - SPIKE_THRESHOLD_MILLIVOLTS, start, end);
      spikes.add(new Spike(upstroke, peak, trough));
      peak = SPIKE_THRESHOLD_MILLIVOLTS;
      trough = SPIKE_THRESHOLD_MILLIVOLTS;
    }
    if (slope.value(start) * slope.value(end) < 0) {
      noteVoltage(voltage.value(root(slope, start, end)));
    }
    noteVoltage(voltage.value(end));
  }

  private double root(UnivariateFunction function, double start, double end) {
    return solver.solve(MAX_ROOT_EVALUATIONS, function, start, end);
  }

  private void noteVoltage(double millivolts) {
    peak = Math.max(peak, millivolts);
    trough = Math.min(trough, millivolts);
  }
}
