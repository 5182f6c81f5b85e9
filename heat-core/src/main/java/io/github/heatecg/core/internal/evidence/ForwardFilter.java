package io.github.heatecg.core.internal.evidence;

import static io.github.heatecg.core.internal.evidence.Densities.square;

import io.github.heatecg.core.internal.evidence.Chain.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * Sums the likelihood of a window over every path through a {@link Conduction}'s chain: the forward
 * algorithm, with a Kalman filter in place of a grid over cycle length and delays.
 *
 * <p>Paths that open with a like delay and reach the same state after the same number of atrial
 * cycles agree on the cycle length, and are merged. Only the heaviest hypotheses go on, which
 * bounds the work for each beat. An instance serves one window, on one thread.
 */
final class ForwardFilter {
  private static final int BEAM_WIDTH = 80;

  /** The standard deviation of a delay among patients, as a share of its mean. */
  private static final double DELAY_SPREAD = 0.5;

  /** The step of a branch that takes the interval for a stray one and keeps its state. */
  private static final int STRAY = -1;

  /** Branches whose error is beyond this many variances are too light to be worth weighing. */
  private static final double GATE = 64;

  private final Window window;
  private final CyclePrior prior;
  private final List<Jitter> jitters;
  private final Branches branches = new Branches();
  private final int[] chosen = new int[BEAM_WIDTH];
  private List<Hypothesis> beam = new ArrayList<>();
  private List<Hypothesis> spare = new ArrayList<>();
  private int beamSize;

  ForwardFilter(Window window, CyclePrior prior, List<Jitter> jitters) {
    this.window = window;
    this.prior = prior;
    this.jitters = jitters;
  }

  /** Returns the log of the window's density, per millisecond of each interval. */
  double logLikelihood(Conduction conduction) {
    start(conduction);
    double logLikelihood = 0;
    for (int interval = 0; interval < window.size(); interval++) {
      double recoveryShare = conduction.recoveryShare(window.millis(interval));
      branch(conduction, interval, recoveryShare);
      logLikelihood += StrictMath.log(branches.total());
      advance(conduction.chain(), window.millis(interval), recoveryShare);
    }
    return logLikelihood;
  }

  /** Returns the last run's posterior, on the whole cycle lengths of the prior's range. */
  double[] cyclePosterior() {
    double[] posterior = new double[prior.gridSize()];
    for (Hypothesis hypothesis : beam.subList(0, beamSize)) {
      double centre = hypothesis.cycleMillis() - prior.minMillis();
      double variance = Math.max(1, hypothesis.cycleVariance());
      double reach = 4 * Math.sqrt(variance);
      int last = (int) Math.min(posterior.length - 1, centre + reach);
      for (int i = (int) Math.max(0, centre - reach); i <= last; i++) {
        posterior[i] += hypothesis.weight * Densities.heavyTailed(i - centre, variance);
      }
    }
    return posterior;
  }

  private void start(Conduction conduction) {
    Chain chain = conduction.chain();
    double delay = conduction.delayMillis();
    double extra = conduction.preBlockMillis();
    // The interval before the first beat is unknown; the first interval stands in for it.
    double recoveryShare = conduction.recoveryShare(window.millis(0));
    double unknownRecovery = recoveryShare > 0 ? square(DELAY_SPREAD * delay) : 0;
    beamSize = 0;
    for (CyclePrior.Band band : prior.bands()) {
      for (int kind = 0; kind < jitters.size(); kind++) {
        Jitter jitter = jitters.get(kind);
        double extraVariance = conduction.wanders() ? jitter.wander() : square(extra);
        for (int state = 0; state < chain.stateCount(); state++) {
          Hypothesis first = reuse(beam, beamSize++);
          first.weight = band.weight() * jitter.probability() * chain.stationaryProbability(state);
          first.state = state;
          first.jitterKind = kind;
          first.atrialCycles = 0;
          first.strayed = false;
          first.openedDelayed = chain.delayShare(state) >= 0.5;
          first.believe(band, delay, square(DELAY_SPREAD * delay), extra, extraVariance);
          double share = chain.delayShare(state) + recoveryShare;
          first.anchor(share, chain.extraShare(state), noise(jitter, share) + unknownRecovery);
        }
      }
    }
  }

  /** Weighs every way in which each hypothesis can explain one more interval. */
  private void branch(Conduction conduction, int interval, double recoveryShare) {
    Chain chain = conduction.chain();
    double millis = window.millis(interval);
    double strayDensity = Densities.stray(window.log(interval)) / millis;
    double recoverySlope = conduction.recoverySlope(recoveryShare);
    branches.clear();
    for (int number = 0; number < beamSize; number++) {
      Hypothesis parent = beam.get(number);
      Jitter jitter = jitters.get(parent.jitterKind);
      if (conduction.wanders()) {
        parent.wander(Jitter.WANDER_MEMORY, jitter.wander());
      }
      double strayRate = parent.strayed ? Densities.STRAY_RATE_AFTER_STRAY : Densities.STRAY_RATE;
      // On a recovery curve the interval is on both sides of the equation: this is the Jacobian.
      double stretch = 1 + Math.max(0, parent.delayMillis()) * recoverySlope;
      double weight = parent.weight * (1 - strayRate) * stretch;
      Step[] steps = chain.stepsFrom(parent.state);
      for (int choice = 0; choice < steps.length; choice++) {
        Step step = steps[choice];
        int cycles = step.atrialCycles();
        double share = chain.delayShare(step.target()) + recoveryShare;
        double extraShare = chain.extraShare(step.target());
        double error = millis - parent.expectedMillis(cycles, share, extraShare);
        double variance =
            parent.expectedVariance(cycles, share, extraShare)
                + jitter.phase()
                + noise(jitter, share);
        if (square(error) < GATE * variance) {
          double density = step.probability() * Densities.heavyTailed(error, variance);
          branches.add(key(parent, step.target(), cycles), number, choice, weight * density);
        }
      }
      int strayKey = key(parent, parent.state, strayCycles(parent, millis));
      branches.add(strayKey, number, STRAY, parent.weight * strayRate * strayDensity);
    }
  }

  /** Turns the heaviest branches into the next beam. */
  private void advance(Chain chain, double millis, double recoveryShare) {
    int count = branches.chooseHeaviest(chosen);
    for (int number = 0; number < count; number++) {
      int branch = chosen[number];
      Hypothesis parent = beam.get(branches.parent(branch));
      Hypothesis child = reuse(spare, number);
      Jitter jitter = jitters.get(parent.jitterKind);
      child.weight = branches.weight(branch) / branches.total();
      child.strayed = branches.step(branch) == STRAY;
      if (child.strayed) {
        child.state = parent.state;
        child.follow(parent, strayCycles(parent, millis), millis, jitter);
      } else {
        Step step = chain.stepsFrom(parent.state)[branches.step(branch)];
        double share = chain.delayShare(step.target()) + recoveryShare;
        child.state = step.target();
        child.follow(parent, step.atrialCycles(), millis, jitter);
        child.observe(share, chain.extraShare(step.target()), noise(jitter, share));
        child.confineCycle(prior.minMillis(), prior.maxMillis());
      }
    }
    List<Hypothesis> parents = beam;
    beam = spare;
    spare = parents;
    beamSize = count;
  }

  private double noise(Jitter jitter, double delayShare) {
    return jitter.ofBeat(delayShare) + window.timingVariance();
  }

  /** The atria beat on through a stray interval; it spans the nearest whole number of cycles. */
  private static int strayCycles(Hypothesis parent, double millis) {
    return (int) Math.rint(millis / parent.cycleMillis());
  }

  /** Packs what merged branches have in common. No chain has 256 states. */
  private int key(Hypothesis parent, int state, int cycles) {

    int history = (parent.atrialCycles + cycles) * jitters.size() + parent.jitterKind;
    return (2 * history + (parent.openedDelayed ? 1 : 0)) << Byte.SIZE | state;
  }

  private static Hypothesis reuse(List<Hypothesis> pool, int number) {
    if (number == pool.size()) {
      pool.add(new Hypothesis());
    }
    return pool.get(number);
  }
}
