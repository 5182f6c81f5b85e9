package io.github.heatecg.training;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.core.internal.simulation.Dice;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.training.made.Donor;
import io.github.heatecg.training.made.MadeEcg;
import io.github.heatecg.training.made.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** More ECGs out of the real ones. Nothing made for one fold holds anything of another. */
final class EcgVariants {
  /** The rhythms that are made, each as often as it stands here. */
  static final List<Rhythm> MADE =
      List.of(
          Rhythm.ATRIAL_FLUTTER,
          Rhythm.ATRIAL_FLUTTER,
          Rhythm.ATRIAL_FLUTTER,
          Rhythm.ATRIAL_FIBRILLATION,
          Rhythm.SINUS_RHYTHM,
          Rhythm.PREMATURE_BEATS,
          Rhythm.OTHER_TACHYCARDIA,
          Rhythm.AV_BLOCK,
          Rhythm.AV_BLOCK,
          Rhythm.OTHER,
          Rhythm.UNREADABLE,
          Rhythm.UNREADABLE);

  /** Noise has destroyed an ECG if it adds or takes away this share of the beats. */
  private static final double MAX_WRONG_BEATS = 0.35;

  private static final double SAME_BEAT_MILLIS = 80;
  private static final double COLUMN_MILLIS = 2500;

  private final List<List<Donor>> donors = new ArrayList<>();
  private final List<Noise> noises = new ArrayList<>();
  private final Dice dice;
  private int madeCount;

  EcgVariants(List<EcgCase> real, long seed) {
    dice = new Dice(seed);
    List<Lead> recorded =
        Stream.of("em", "em", "ma", "bw")
            .map(name -> Corpus.path("wide/noise/" + name + ".hea"))
            .flatMap(file -> RecordingReader.withDefaults().read(file).ecg().stream())
            .flatMap(ecg -> ecg.leads().stream())
            .toList();
    for (Holdout fold : Holdout.FOLDS) {
      noises.add(new Noise(recorded, noises.size(), Folds.COUNT));
      donors.add(
          real.stream()
              .filter(ecg -> fold.has(ecg.truth().groups()) && ecg.leads().size() != 2)
              .filter(ecg -> ecg.truth().rhythms().size() == 1)
              .flatMap(ecg -> donor(ecg).stream())
              .toList());
    }
  }

  private static Optional<Donor> donor(EcgCase ecg) {
    Truth truth = ecg.truth();
    return Donor.of(truth.rhythms().iterator().next(), truth.groups(), ecg.recording());
  }

  Dice dice() {
    return dice;
  }

  /** Makes an ECG of up to this many leads, for each fold in turn. */
  EcgCase made(Rhythm rhythm, int maxLeads) {
    int fold = madeCount++ % Folds.COUNT;
    boolean unreadable = rhythm == Rhythm.UNREADABLE;
    MadeEcg made = new MadeEcg(unreadable ? Rhythm.SINUS_RHYTHM : rhythm, donors.get(fold), dice);
    List<Lead> leads = some(made.draw().leads(), maxLeads);
    return EcgCase.of(
        Truth.made(rhythm, "made-" + madeCount, made.groups()),
        unreadable ? leads.stream().map(l -> noises.get(fold).inPlaceOf(l, dice)).toList() : leads);
  }

  /** Returns up to this many of the leads, in their order. */
  List<Lead> some(List<Lead> leads, int count) {
    List<Lead> kept = new ArrayList<>(leads);
    while (kept.size() > count) {
      kept.remove(dice.below(kept.size()));
    }
    return kept;
  }

  /** Returns a standard ECG as three pairs of electrodes in other places would have seen it. */
  EcgCase elsewhere(EcgCase standard) {
    List<Lead> leads = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      // A limb lead is what hands and most patches record.
      List<Lead> pair = some(standard.leads().subList(0, i == 0 ? 3 : EcgCase.STANDARD_LEADS), 2);
      double angle = dice.between(0, Math.PI);
      double[] samples = Series.scaled(pair.get(0).samples(), Math.cos(angle));
      Series.addScaled(samples, pair.get(1).samples(), Math.sin(angle));
      leads.add(Lead.ofMillivolts("ECG" + i, pair.get(0).hertz(), samples));
    }
    return standard.with(leads);
  }

  /** Returns some leads of a case with noise, and up to 12% faster or slower. */
  EcgCase noisy(EcgCase clean, int maxLeads) {
    double speed = dice.logBetween(0.89, 1.12);
    double share = dice.logBetween(0.008, 0.25);
    List<Lead> leads = new ArrayList<>();
    for (Lead lead : some(clean.leads(), maxLeads)) {
      Lead faster = Lead.ofMillivolts(lead.name(), speed * lead.hertz(), lead.samples());
      leads.add(noise(clean).added(faster, share * dice.logBetween(0.5, 2), dice));
    }
    EcgCase noisy = clean.with(leads);
    double[] before = clean.recording().beats().orElseThrow().timesMillis();
    Beats after = noisy.recording().beats().orElseThrow();
    long kept =
        Arrays.stream(after.timesMillis())
            .filter(
                t ->
                    Arrays.stream(before).anyMatch(b -> Math.abs(b - speed * t) < SAME_BEAT_MILLIS))
            .count();
    long wrong = after.size() - kept + (after.gaps().isEmpty() ? before.length - kept : 0);
    return wrong > MAX_WRONG_BEATS * before.length
        ? new EcgCase(unreadable(clean.truth()), noisy.recording())
        : noisy;
  }

  /** Returns a lead with noise of a case's fold. */
  Lead withNoise(EcgCase ecg, Lead lead, double share) {
    return noise(ecg).added(lead, share, dice);
  }

  /** Returns what a broken lead of a case would show. */
  Lead broken(EcgCase ecg, Lead lead) {
    return noise(ecg).inPlaceOf(lead, dice);
  }

  /** Returns a standard ECG as it is printed: in four columns, as a rule with lead II in full. */
  EcgCase printed(EcgCase ecg, boolean rhythmStrip) {
    List<Lead> leads = new ArrayList<>();
    for (Lead lead : ecg.leads()) {
      // The augmented leads are not kept, so lead III stands in their column.
      int column = lead.name().equals("III") ? 1 : leads.size() < 3 ? 0 : 1 + leads.size() / 3;
      double[] samples = lead.samples();
      for (int i = 0; i < samples.length; i++) {
        boolean shown = (int) (1000 * i / lead.hertz() / COLUMN_MILLIS) == column;
        samples[i] = shown || (rhythmStrip && lead.name().equals("II")) ? samples[i] : Double.NaN;
      }
      leads.add(Lead.ofMillivolts(lead.name(), lead.hertz(), samples));
    }
    return ecg.with(leads);
  }

  static Truth unreadable(Truth truth) {
    return Truth.made(Rhythm.UNREADABLE, truth.patient(), truth.groups());
  }

  private Noise noise(EcgCase ecg) {
    return noises.get(Holdout.FOLDS.indexOf(ecg.truth().fold()));
  }
}
