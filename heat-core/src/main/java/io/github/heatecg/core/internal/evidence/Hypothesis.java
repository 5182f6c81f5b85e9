package io.github.heatecg.core.internal.evidence;

import static io.github.heatecg.core.internal.evidence.Densities.square;

/**
 * One way to explain the beats so far, with a Kalman filter for what that leaves unknown: the
 * atrial <b>p</b>hase, the <b>c</b>ycle length, and the <b>d</b>elay and <b>e</b>xtra delay of a
 * {@link Conduction}. It is mutable, so that the filter can reuse it.
 */
final class Hypothesis {
  double weight;
  int state;
  int jitterKind;
  boolean openedDelayed;
  int atrialCycles;
  boolean strayed;

  /** The time of the latest conducted atrial beat, relative to the latest R wave. */
  private double phase;

  private double cycle;
  private double delay;
  private double extra;

  // The upper triangle of the covariance matrix, named by the initials above.
  private double pp;
  private double pc;
  private double pd;
  private double pe;
  private double cc;
  private double cd;
  private double ce;
  private double dd;
  private double de;
  private double ee;

  double cycleMillis() {
    return cycle;
  }

  double cycleVariance() {
    return cc;
  }

  double delayMillis() {
    return delay;
  }

  /** Sets independent priors on the cycle length and the two delays. */
  void believe(
      CyclePrior.Band band,
      double delay,
      double delayVariance,
      double extra,
      double extraVariance) {
    this.cycle = band.millis();
    this.delay = delay;
    this.extra = extra;
    cc = square(band.deviationMillis());
    dd = delayVariance;
    ee = extraVariance;
    cd = 0;
    ce = 0;
    de = 0;
  }

  /** Places the atrial beat behind the first R wave, whose delays are not yet known. */
  void anchor(double delayShare, double extraShare, double noise) {
    phase = -delayShare * delay - extraShare * extra;
    pp = noise + square(delayShare) * dd + square(extraShare) * ee;
    pc = 0;
    pd = -delayShare * dd;
    pe = -extraShare * ee;
  }

  /** Lets the extra delay take one step of a first-order autoregression. */
  void wander(double memory, double stationaryVariance) {
    extra *= memory;
    pe *= memory;
    ce *= memory;
    de *= memory;
    ee = square(memory) * ee + (1 - square(memory)) * stationaryVariance;
  }

  /** Returns the RR interval to expect, if the next R wave has this ratio and these shares. */
  double expectedMillis(int cycles, double delayShare, double extraShare) {
    return phase + cycles * cycle + delayShare * delay + extraShare * extra;
  }

  /** Returns the variance of {@link #expectedMillis}. */
  double expectedVariance(int cycles, double delayShare, double extraShare) {
    return pp
        + cycles * (2 * pc + cycles * cc)
        + delayShare * (2 * (pd + cycles * cd) + delayShare * dd)
        + extraShare * (2 * (pe + cycles * ce + delayShare * de) + extraShare * ee);
  }

  /** Becomes the parent as it will be some atrial cycles and one RR interval later. */
  void follow(Hypothesis parent, int cycles, double intervalMillis, Jitter jitter) {
    jitterKind = parent.jitterKind;
    openedDelayed = parent.openedDelayed;
    atrialCycles = parent.atrialCycles + cycles;
    phase = parent.phase + cycles * parent.cycle - intervalMillis;
    cycle = parent.cycle;
    delay = parent.delay;
    extra = parent.extra;
    pp = parent.pp + cycles * (2 * parent.pc + cycles * parent.cc) + jitter.phase();
    pc = parent.pc + cycles * parent.cc;
    pd = parent.pd + cycles * parent.cd;
    pe = parent.pe + cycles * parent.ce;
    cc = parent.cc + jitter.drift();
    cd = parent.cd;
    ce = parent.ce;
    dd = parent.dd;
    de = parent.de;
    ee = parent.ee;
  }

  /** Learns from the R wave at relative time 0: the Kalman update. */
  void observe(double delayShare, double extraShare, double noise) {
    double error = -expectedMillis(0, delayShare, extraShare);
    double variance = expectedVariance(0, delayShare, extraShare) + noise;
    double gain = 1 / Densities.robustVariance(error, variance);
    // The covariance of each unknown with the R wave's time.
    double p = pp + delayShare * pd + extraShare * pe;
    double c = pc + delayShare * cd + extraShare * ce;
    double d = pd + delayShare * dd + extraShare * de;
    double e = pe + delayShare * de + extraShare * ee;
    phase += gain * p * error;
    cycle += gain * c * error;
    delay += gain * d * error;
    extra += gain * e * error;
    pp -= gain * p * p;
    pc -= gain * p * c;
    pd -= gain * p * d;
    pe -= gain * p * e;
    cc -= gain * c * c;
    cd -= gain * c * d;
    ce -= gain * c * e;
    dd -= gain * d * d;
    de -= gain * d * e;
    ee -= gain * e * e;
  }

  /** Holds the cycle length in range. A hypothesis that needs more then misses the next beats. */
  void confineCycle(double minMillis, double maxMillis) {
    cycle = Math.max(minMillis, Math.min(maxMillis, cycle));
  }
}
