package io.github.heatecg.training.made;

import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.core.internal.simulation.Dice;
import io.github.heatecg.core.internal.simulation.Heart;
import io.github.heatecg.core.internal.simulation.Heart.Firing;
import io.github.heatecg.core.internal.simulation.Hearts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/**
 * Ten seconds of one patient's atrial waves under another's QRST complexes, at the times of a
 * simulated heart. Every rhythm is made in the same way, so that being made says nothing.
 */
public final class MadeEcg {
  private static final double MILLIS = 10_000;

  /** The heart has settled after this time. */
  private static final double RUN_IN_MILLIS = 3000;

  /** From a chamber's firing to the main deflection of its QRS complex. */
  private static final double TO_R_WAVE_MILLIS = 40;

  /** A donor's P wave starts about this long before its R wave. */
  private static final double DONOR_PR_MILLIS = 200;

  private static final List<String> LEADS =
      List.of("I", "II", "III", "V1", "V2", "V3", "V4", "V5", "V6");

  private static final double TEXTBOOK_SHARE = 0.2;

  private final boolean textbook;
  private final Rhythm rhythm;
  private final Dice dice;
  private final List<String> names;
  private final Donor ventricles;
  private final Donor sinus;
  private final Donor atria;
  private final Heart heart;
  private final boolean wide;

  /**
   * Draws a patient.
   *
   * @param rhythm any but unreadable; another rhythm is junctional or ventricular
   */
  public MadeEcg(Rhythm rhythm, List<Donor> donors, Dice dice) {
    this.rhythm = rhythm;
    this.dice = dice;
    textbook = dice.chance(TEXTBOOK_SHARE);
    ventricles = draw(donors, donor -> donor.rhythm != Rhythm.ATRIAL_FLUTTER);
    boolean handHeld = ventricles.names.size() == 1;
    names = handHeld ? List.of(dice.oneOf(List.of("I", "II", "II", "V1"))) : LEADS;
    Predicate<Donor> fits = donor -> handHeld || donor.names.size() > 1;
    sinus = draw(donors, fits.and(donor -> donor.rhythm == Rhythm.SINUS_RHYTHM));
    atria = isAtrial() ? draw(donors, fits.and(donor -> donor.rhythm == rhythm)) : sinus;
    Hearts hearts = new Hearts(dice, RUN_IN_MILLIS + MILLIS + 1000, dice.chance(0.15));
    boolean ventricularTachycardia = rhythm == Rhythm.OTHER && dice.chance(0.5);
    wide = ventricularTachycardia || dice.chance(0.08);
    heart =
        rhythm != Rhythm.OTHER
            ? rhythm == Rhythm.ATRIAL_FLUTTER && dice.chance(textbook ? 0.7 : 0.1)
                ? hearts.textbookFlutter()
                : hearts.confusing(rhythm)
            : hearts.steady(
                ventricularTachycardia ? dice.between(280, 520) : dice.between(600, 1600));
  }

  /** Returns the sets of patients that gave waves. */
  public int groups() {
    return ventricles.groups | sinus.groups | atria.groups;
  }

  /** Draws the leads. */
  public Ecg draw() {
    // Waves too small to see would teach that their absence means flutter or block.
    double atrialGain =
        rhythm == Rhythm.ATRIAL_FLUTTER ? dice.logBetween(0.9, 2) : dice.logBetween(0.7, 1.6);
    double widening = dice.between(1.5, 2.2);
    double retrogradeMillis = dice.chance(0.4) ? dice.between(0, 130) : Double.NaN;
    int restOffset = dice.below(4000);
    List<Lead> leads = new ArrayList<>();
    for (String name : names) {
      double[] signal = new double[(int) (MILLIS / Deflection.STEP_MILLIS)];
      addBeats(signal, name, widening);
      addRest(signal, sinus, name, restOffset, 1);
      switch (rhythm) {
        case ATRIAL_FLUTTER -> addFlutterWaves(signal, name, atrialGain);
        case ATRIAL_FIBRILLATION -> addRest(signal, atria, name, restOffset, atrialGain);
        case OTHER_TACHYCARDIA, OTHER -> addRetrogradeWaves(signal, name, retrogradeMillis);
        default -> addPWaves(signal, name, atrialGain);
      }
      leads.add(Lead.ofMillivolts(name, Deflection.HERTZ, signal));
    }
    return Ecg.of(leads);
  }

  private boolean isAtrial() {
    return rhythm == Rhythm.ATRIAL_FLUTTER || rhythm == Rhythm.ATRIAL_FIBRILLATION;
  }

  private Donor draw(List<Donor> donors, Predicate<Donor> wanted) {
    Donor real = dice.oneOf(donors.stream().filter(wanted).toList());
    return textbook ? new Donor(real.rhythm, real.groups, real.names, dice) : real;
  }

  private void addBeats(double[] signal, String name, double widening) {
    List<Firing> firings = heart.ventricular();
    double meanMillis = (RUN_IN_MILLIS + MILLIS) / firings.size();
    Deflection usual = ventricles.beats[ventricles.lead(name)];
    usual = wide ? usual.widened(widening, dice.between(0.5, 1.2)) : usual;
    Deflection ectopic =
        sinus.beats[dice.below(sinus.beats.length)].widened(widening, dice.between(0.6, 1.4));
    double ectopicGain = dice.logBetween(0.7, 1.8) * (dice.chance(0.5) ? 1 : -1);
    double swing = textbook ? 0 : dice.logBetween(0.01, 0.15);
    double breathMillis = dice.between(2500, 6000);
    for (int i = 1; i < firings.size(); i++) {
      double millis = firings.get(i).millis();
      // The QT interval follows the root of the rate, and mostly that of the last minutes.
      double recent = 0.8 * meanMillis + 0.2 * (millis - firings.get(i - 1).millis());
      double factor = Math.max(0.5, Math.min(1.2, Math.sqrt(recent / ventricles.intervalMillis)));
      boolean odd = firings.get(i).ectopic();
      double gain = odd ? ectopicGain : 1 + swing * Math.sin(2 * Math.PI * millis / breathMillis);
      (odd ? ectopic : usual)
          .withRepolarisation(factor)
          .addTo(signal, millis + TO_R_WAVE_MILLIS - RUN_IN_MILLIS, gain);
    }
  }

  private void addPWaves(double[] signal, String name, double gain) {
    Deflection ectopic = sinus.pWaves[dice.below(sinus.pWaves.length)];
    double ectopicGain = dice.between(-1.2, 1.2);
    for (Firing firing : heart.atrial()) {
      (firing.ectopic() ? ectopic : sinus.pWaves[sinus.lead(name)])
          .addTo(
              signal,
              firing.millis() + DONOR_PR_MILLIS - RUN_IN_MILLIS,
              firing.ectopic() ? ectopicGain : gain);
    }
  }

  private void addRetrogradeWaves(double[] signal, String name, double afterMillis) {
    for (Firing firing : Double.isNaN(afterMillis) ? List.<Firing>of() : heart.ventricular()) {
      sinus.pWaves[sinus.lead(name)].addTo(
          signal, firing.millis() + afterMillis + DONOR_PR_MILLIS - RUN_IN_MILLIS, -0.8);
    }
  }

  private void addFlutterWaves(double[] signal, String name, double gain) {
    DoubleUnaryOperator wave = atria.flutterWaves.orElseThrow().varied(atria.lead(name), dice);
    double[] firings = heart.atrial().stream().mapToDouble(Firing::millis).toArray();
    // Where in the wave the atria reach the AV node differs from heart to heart, not between leads.
    double shift = heart.ventricular().get(0).millis() % 1;
    for (int i = 0; i < signal.length; i++) {
      double millis = RUN_IN_MILLIS + i * Deflection.STEP_MILLIS;
      int last = Math.abs(Arrays.binarySearch(firings, millis) + 1) - 1;
      double phase = (millis - firings[last]) / (firings[last + 1] - firings[last]);
      signal[i] += gain * wave.applyAsDouble(phase + shift);
    }
  }

  /** The rest runs to and fro, so that it has no seam. */
  private static void addRest(double[] signal, Donor donor, String name, int offset, double gain) {
    double[] rest = donor.rests[donor.lead(name)];
    for (int i = 0; i < signal.length; i++) {
      int at = (i + offset) % (2 * rest.length);
      signal[i] += gain * rest[Math.min(at, 2 * rest.length - 1 - at)];
    }
  }
}
