package io.github.heatecg.core.internal.simulation;

import io.github.heatecg.api.Rhythm;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Makes up a patient for a rhythm. All ranges are wide, and come from physiology, not a fit. */
public final class Hearts {
  /** The rhythms that can be simulated. */
  public static final List<Rhythm> RHYTHMS =
      List.of(
          Rhythm.ATRIAL_FLUTTER,
          Rhythm.ATRIAL_FIBRILLATION,
          Rhythm.SINUS_RHYTHM,
          Rhythm.PREMATURE_BEATS,
          Rhythm.OTHER_TACHYCARDIA,
          Rhythm.AV_BLOCK);

  private static final double MIN_MEAN_MILLIS = 320;
  private static final double MAX_MEAN_MILLIS = 1400;
  private static final double COMMON_MEAN_MILLIS = 650;

  private final Dice dice;
  private final double endMillis;
  private final boolean ventricularEctopy;

  /**
   * Prepares for hearts that beat from time 0 for a while.
   *
   * @param ventricularEctopy whether flutter and fibrillation have premature ventricular beats
   */
  public Hearts(Dice dice, double durationMillis, boolean ventricularEctopy) {
    this.dice = dice;
    this.endMillis = durationMillis;
    this.ventricularEctopy = ventricularEctopy;
  }

  /** Returns a new patient's heart in one of the {@link #RHYTHMS}. */
  public Heart of(Rhythm rhythm) {
    return switch (rhythm) {
      case ATRIAL_FLUTTER -> throughNode(this::flutteringAtria);
      case ATRIAL_FIBRILLATION -> throughNode(this::fibrillatingAtria);
      case SINUS_RHYTHM -> sinus(dice.logBetween(340, 1400), 0, 0);
      case PREMATURE_BEATS ->
          dice.chance(0.3)
              ? sinus(dice.logBetween(520, 1200), 1, 1 + dice.below(3))
              : sinus(dice.logBetween(480, 1200), dice.between(0.1, 0.35), dice.below(2));
      case OTHER_TACHYCARDIA ->
          steady(dice.chance(0.8) ? dice.between(270, 450) : dice.between(450, 580));
      case AV_BLOCK -> dice.chance(0.25) ? completeBlock() : secondDegreeBlock();
      default -> throw new IllegalArgumentException(rhythm + " cannot be simulated");
    };
  }

  /**
   * Returns a heart like {@link #of}, but often of a form that is mistaken for another rhythm. A
   * model that never meets a slow pulse of another cause takes every one for AV block.
   */
  public Heart confusing(Rhythm rhythm) {
    return switch (rhythm) {
      case ATRIAL_FIBRILLATION -> dice.chance(0.5) ? slow(of(rhythm)) : of(rhythm);
      case SINUS_RHYTHM -> dice.chance(0.15) ? slow(of(rhythm)) : of(rhythm);
      case PREMATURE_BEATS -> dice.chance(0.75) ? atrialEctopy() : of(rhythm);
      default -> of(rhythm);
    };
  }

  /** Returns a heart that the junction or a pacemaker drives, with no atrial firing of its own. */
  public Heart steady(double intervalMillis) {
    Heart heart = new Heart();
    fireSteadily(heart, intervalMillis, false);
    return heart;
  }

  /** Returns flutter whose every beat follows a flutter wave by the same delay. */
  public Heart textbookFlutter() {
    Heart heart = new Heart();
    double cycleMillis = dice.between(185, 300);
    double delayMillis = dice.between(100, 400);
    int least = 2 + dice.below(dice.chance(0.7) ? 1 : 3);
    int step = 1 + dice.below(2);
    int choices = 1 + dice.below(step == 1 ? 3 : 2);
    int[] ratios = new int[dice.chance(0.5) ? 3 + dice.below(5) : 100];
    Arrays.setAll(ratios, i -> least + step * dice.below(choices));
    for (int wave = 0, next = 0, beat = 0; wave * cycleMillis < endMillis; wave++) {
      heart.fireAtria(wave * cycleMillis, false);
      if (wave == next) {
        heart.fireVentricles(wave * cycleMillis + delayMillis, false);
        next += ratios[beat++ % ratios.length];
      }
    }
    return heart;
  }

  /**
   * Returns sinus rhythm with frequent early beats from several atrial foci, singly and in runs. No
   * pulse is more like that of fibrillation.
   */
  private Heart atrialEctopy() {
    Heart heart = new Heart();
    double meanMillis = dice.logBetween(560, 1150);
    SinusNode node = new SinusNode(dice, meanMillis);
    double delayMillis = dice.between(125, 210);
    double startRate = dice.between(0.15, 0.8);
    double goOnRate = dice.between(0.05, 0.55);
    double prematurity = dice.between(0.52, 0.75);
    double scatter = dice.between(0.03, 0.18);
    double pause = dice.between(1, 1.25);
    double sinusScatter = dice.logBetween(0.01, 0.07);
    boolean early = false;
    for (double now = 0; now < endMillis; ) {
      heart.fireAtria(now, early);
      heart.fireVentricles(now + delayMillis, false);
      double onTime =
          node.intervalAt(now)
              * (early ? pause + dice.normal(0.06) : 1 + dice.normal(sinusScatter));
      double coupling = meanMillis * prematurity * StrictMath.exp(dice.normal(scatter));
      early = dice.chance(early ? goOnRate : startRate) && coupling < onTime;
      now += Math.max(300, early ? coupling : onTime);
    }
    return heart;
  }

  private Heart slow(Heart heart) {
    double meanMillis = endMillis / heart.ventricular().size();
    return heart.slowed(Math.max(1, Math.min(2, dice.logBetween(900, 1700) / meanMillis)));
  }

  private void fireSteadily(Heart heart, double intervalMillis, boolean ectopic) {
    Breathing breathing = new Breathing(dice);
    double depth = dice.logBetween(0.002, 0.025);
    for (double now = dice.between(0, intervalMillis); now < endMillis; ) {
      heart.fireVentricles(now, ectopic);
      now += intervalMillis * (1 + depth * breathing.at(now) + dice.normal(depth / 4));
    }
  }

  /** Draws nodes until one gives a pulse that patients have. Most of them have a fast one. */
  private Heart throughNode(Supplier<Heart> atria) {
    while (true) {
      Heart heart = atria.get();
      new DualPathwayNode(dice).conduct(heart, ventricularEctopy ? dice.between(0.05, 0.25) : 0);
      double meanMillis = endMillis / heart.ventricular().size();
      if (meanMillis >= MIN_MEAN_MILLIS
          && meanMillis <= MAX_MEAN_MILLIS
          && dice.chance(StrictMath.pow(COMMON_MEAN_MILLIS / meanMillis, 2))) {
        return heart;
      }
    }
  }

  private Heart flutteringAtria() {
    Heart heart = new Heart();
    double cycleMillis = dice.chance(0.75) ? dice.between(185, 260) : dice.between(170, 330);
    Breathing breathing = new Breathing(dice);
    double depth = dice.logBetween(0.002, 0.02);
    for (double now = 0; now < endMillis; ) {
      heart.fireAtria(now, false);
      now += cycleMillis * (1 + depth * breathing.at(now) + dice.normal(depth / 2));
    }
    return heart;
  }

  private Heart fibrillatingAtria() {
    Heart heart = new Heart();
    double cycleMillis = dice.between(125, 190);
    double spread = dice.between(0.15, 0.5);
    for (double now = 0; now < endMillis; ) {
      heart.fireAtria(now, false);
      now += cycleMillis * StrictMath.exp(dice.normal(spread));
    }
    return heart;
  }

  /**
   * Returns sinus rhythm in which, once {@code beatsBetween} sinus beats have passed, the next beat
   * is premature with the given probability. An atrial one resets the node; a ventricular one
   * leaves it alone and costs the next sinus beat.
   */
  private Heart sinus(double meanMillis, double prematureRate, int beatsBetween) {
    Heart heart = new Heart();
    SinusNode node = new SinusNode(dice, meanMillis);
    double delayMillis = Math.min(dice.between(125, 230), 0.36 * meanMillis);
    boolean ventricular = dice.chance(0.5);
    double prematurity = dice.between(0.55, 0.8);
    double scatter = ventricular ? 0.015 : dice.between(0.01, 0.06);
    int sinusBeats = 0;
    for (double now = 0; now < endMillis; ) {
      heart.fireAtria(now, false);
      heart.fireVentricles(now + delayMillis, false);
      double interval = node.intervalAt(now);
      if (++sinusBeats >= beatsBetween && dice.chance(prematureRate)) {
        sinusBeats = 0;
        double early = now + Math.max(300, interval * (prematurity + dice.normal(scatter)));
        heart.fireVentricles(early + delayMillis, ventricular);
        heart.fireAtria(ventricular ? now + interval : early, !ventricular);
        now = ventricular ? now + 2 * interval : early + interval * dice.between(1, 1.25);
      } else {
        now += interval;
      }
    }
    return heart;
  }

  /** Type I if the delay grows before the dropped beat, else type II; 2:1 is either. */
  private Heart secondDegreeBlock() {
    Heart heart = new Heart();
    SinusNode node = new SinusNode(dice, dice.between(560, 1050));
    double delayMillis = dice.between(150, 280);
    double growthMillis = dice.chance(0.6) ? dice.between(70, 220) : 0;
    int usualRun = 1 + dice.below(4);
    int runSpread = 1 + dice.below(2);
    int conducted = 0;
    int run = 1 + dice.below(usualRun);
    for (double now = 0; now < endMillis; now += node.intervalAt(now)) {
      heart.fireAtria(now, false);
      if (conducted == run) {
        conducted = 0;
        run = usualRun + dice.below(runSpread);
      } else {
        double growth = growthMillis * (1 - StrictMath.pow(0.5, conducted++));
        heart.fireVentricles(now + delayMillis + growth + dice.normal(3), false);
      }
    }
    return heart;
  }

  private Heart completeBlock() {
    Heart heart = new Heart();
    SinusNode node = new SinusNode(dice, dice.between(560, 1000));
    for (double now = 0; now < endMillis; now += node.intervalAt(now)) {
      heart.fireAtria(now, false);
    }
    fireSteadily(heart, dice.between(1150, 1900), false);
    return heart;
  }
}
