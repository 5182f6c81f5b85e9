package io.github.heatecg.core.internal.evidence;

import static io.github.heatecg.core.internal.evidence.Densities.heavyTailed;
import static io.github.heatecg.core.internal.evidence.Densities.square;

/**
 * Follows a sinus rhythm of one temperament through a window. A Kalman filter tracks the log of the
 * sinus interval, once for the case that the latest beat was a sinus beat and once for a premature
 * one. An instance serves one window.
 */
final class SinusFilter {
  /**
   * A kind of sinus rhythm.
   *
   * @param noise the variance of each log interval round the current rate
   * @param walk the variance of each step of that rate
   * @param prematureRate the probability that a sinus beat is followed by a premature one
   * @param compensatoryShare the share of pauses that make up for the premature beat in full
   * @param resetPause the log length of the other pauses, relative to a sinus interval
   */
  record Temperament(
      double noise,
      double walk,
      double prematureRate,
      double compensatoryShare,
      double resetPause) {}

  /**
   * The likeliest history that ends in one kind of beat.
   *
   * @param level the log of the sinus interval
   * @param variance its uncertainty
   * @param coupling the log of the latest premature interval, or NaN
   * @param premature a bit for each interval that a premature beat ended
   */
  private record History(double level, double variance, double coupling, long premature) {}

  /** All histories that end in one kind of beat, led by the likeliest. */
  private static final class Ending {
    double weight;
    double leadingWeight;
    double strayWeight;
    History history = PRIOR;

    /** Adds a history whose latest interval says nothing of the sinus rate. */
    void addStray(double weight, History before) {
      strayWeight += weight;
      add(weight, before, 0, Double.POSITIVE_INFINITY);
    }

    /** Adds a history that observed its level with an error of the given total variance. */
    void add(double weight, History before, double error, double variance) {
      this.weight += weight;
      if (weight > leadingWeight) {
        leadingWeight = weight;
        double gain = before.variance() / Densities.robustVariance(error, variance);
        history =
            new History(
                before.level() + gain * error,
                before.variance() * (1 - gain),
                before.coupling(),
                before.premature());
      }
    }
  }

  private static final History PRIOR =
      new History(SinusModel.LOG_MEDIAN, SinusModel.LOG_VARIANCE, Double.NaN, 0);

  private static final double LN_2 = StrictMath.log(2);

  // A premature interval relative to the sinus interval, on the log scale.
  private static final double PREMATURITY = 0.38;
  private static final double PREMATURITY_VARIANCE = square(0.17);
  private static final double LEAST_PREMATURITY = 0.06;

  /** Beats from one focus keep nearly the same coupling interval. Half of all do. */
  private static final double FIXED_COUPLING_VARIANCE = square(0.035);

  private static final double COUPLET_RATE = 0.08;
  private static final double INTERPOLATED_SHARE = 0.05;
  private static final double COMPENSATORY_VARIANCE = square(0.01);
  private static final double OTHER_PAUSE_VARIANCE = square(0.06);

  /** A strip may open with the pause after a premature beat that it does not show. */
  private static final double OPENING_PAUSE = 0.25;

  private static final double OPENING_PAUSE_VARIANCE = square(0.2);

  private final Window window;
  private final Temperament temperament;
  private final double noise;
  private final double walk;
  private Ending sinus = new Ending();
  private Ending premature = new Ending();

  SinusFilter(Window window, Temperament temperament) {
    this.window = window;
    this.temperament = temperament;
    double meanMillis = window.intervals().meanMillis();
    // The faster the sinus node, the less the vagus moves it.
    double liveliness = square(meanMillis / SinusModel.MEDIAN_MILLIS);
    this.walk = liveliness * temperament.walk();
    this.noise =
        liveliness * temperament.noise() + 2 * window.timingVariance() / square(meanMillis);
    premature.weight = 0.03 + temperament.prematureRate() / 2;
    sinus.weight = 1 - premature.weight;
  }

  /** Returns the log of the window's density, per millisecond of each interval. */
  double run() {
    double density = 1;
    for (int i = 0; i < window.size(); i++) {
      Ending afterSinus = sinus;
      Ending afterPremature = premature;
      sinus = new Ending();
      premature = new Ending();
      extend(afterSinus, i, temperament.prematureRate(), false);
      extend(afterPremature, i, COUPLET_RATE, true);
      double total = sinus.weight + premature.weight;
      sinus.weight /= total;
      sinus.strayWeight /= total;
      premature.weight /= total;
      density *= total;
    }
    return window.logPerMillisecond(density);
  }

  /** Returns a bit for each interval that a premature beat ended, on the likeliest path. */
  long prematureIntervals() {
    return (sinus.weight >= premature.weight ? sinus : premature).history.premature();
  }

  private void extend(Ending from, int i, double prematureRate, boolean isPause) {
    History last = from.history;
    History now =
        new History(last.level(), last.variance() + walk, last.coupling(), last.premature());
    double stray =
        from.strayWeight * Densities.STRAY_RATE_AFTER_STRAY
            + (from.weight - from.strayWeight) * Densities.STRAY_RATE;
    double onTime = (from.weight - stray) * (1 - prematureRate);
    if (isPause) {
      addPauses(onTime, now, i);
    } else {
      addSinus(onTime, now, window.log(i), 0);
    }
    addPremature((from.weight - stray) * prematureRate, now, i);
    sinus.addStray(stray * Densities.stray(window.log(i)), now);
  }

  private void addPauses(double weight, History now, int i) {
    if (i == 0) {
      addSinus(weight, now, window.log(i) - OPENING_PAUSE, OPENING_PAUSE_VARIANCE);
      return;
    }
    double pair = window.millis(i - 1) + window.millis(i);
    double logPair = StrictMath.log(pair);
    // The Jacobian from the log of the pair to the log of this interval.
    double pairWeight = weight * window.millis(i) / pair;
    double compensatory = (1 - INTERPOLATED_SHARE) * temperament.compensatoryShare();
    double reset = 1 - INTERPOLATED_SHARE - compensatory;
    addSinus(pairWeight * compensatory, now, logPair - LN_2, COMPENSATORY_VARIANCE);
    addSinus(pairWeight * INTERPOLATED_SHARE, now, logPair, OTHER_PAUSE_VARIANCE);
    addSinus(weight * reset, now, window.log(i) - temperament.resetPause(), OTHER_PAUSE_VARIANCE);
  }

  private void addSinus(double weight, History now, double impliedLevel, double extraVariance) {
    double error = impliedLevel - now.level();
    double variance = now.variance() + noise + extraVariance;
    sinus.add(weight * heavyTailed(error, variance), now, error, variance);
  }

  private void addPremature(double weight, History now, int i) {
    double error = window.log(i) + PREMATURITY - now.level();
    double variance = now.variance() + PREMATURITY_VARIANCE;
    double density = heavyTailed(error, variance);
    if (!Double.isNaN(now.coupling())) {
      density =
          (density + heavyTailed(window.log(i) - now.coupling(), FIXED_COUPLING_VARIANCE)) / 2;
    }
    // A beat is premature only if it is earlier than a sinus beat can be; the edge is soft.
    double earliness =
        (now.level() - window.log(i) - LEAST_PREMATURITY) / Math.sqrt(now.variance() + noise);
    double isEarly = (1 + earliness / Math.sqrt(1 + square(earliness))) / 2;
    History marked =
        new History(now.level(), now.variance(), window.log(i), now.premature() | 1L << i);
    premature.add(weight * density * isEarly, marked, error, variance);
  }
}
