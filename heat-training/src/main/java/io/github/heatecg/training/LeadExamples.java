package io.github.heatecg.training;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.signal.internal.atrial.LeadView;
import io.github.heatecg.signal.internal.atrial.Stretch;
import io.github.heatecg.signal.internal.rhythm.Tile;
import java.util.List;

/** What the network that reads one lead learns from: real, noisy, digitised and made ECGs. */
final class LeadExamples {
  private static final double MADE_PATIENTS = 150;
  private static final int MADE_ROUNDS = 1800;
  private static final int NOISY_COPIES = 6;

  /** Flutter and the other tachycardias are scarce, and are seen in more guises. */
  private static final int SCARCE_NOISY_COPIES = 16;

  private final Examples examples = new Examples(rhythm -> MADE_PATIENTS);

  private LeadExamples() {}

  static Examples of(List<EcgCase> real, List<EcgCase> digitised, Effort effort) {
    LeadExamples leads = new LeadExamples();
    EcgVariants variants = new EcgVariants(real, 1);
    for (EcgCase ecg : real) {
      leads.add(ecg);
      boolean scarce = List.of(Corpus.FLUTTER, "SVT").contains(ecg.truth().label());
      int copies = Math.max(1, effort.of(scarce ? SCARCE_NOISY_COPIES : NOISY_COPIES));
      for (int copy = 0; copy < copies; copy++) {
        EcgCase clean = ecg.isStandard() && copy % 4 >= 2 ? variants.elsewhere(ecg) : ecg;
        leads.add(variants.noisy(clean, copy % 2 == 0 ? 1 : 3));
      }
      if (ecg.leads().size() > 1 && variants.dice().chance(0.3)) {
        Lead broken = variants.broken(ecg, ecg.leads().get(0));
        leads.add(EcgVariants.unreadable(ecg.truth()), List.of(broken), ecg);
      }
    }
    for (int round = 0; round < effort.of(MADE_ROUNDS); round++) {
      for (Rhythm rhythm : EcgVariants.MADE) {
        EcgCase made = variants.made(rhythm, 1 + round % 3);
        leads.add(variants.dice().chance(0.4) ? variants.noisy(made, 3) : made);
      }
    }
    digitised.forEach(leads::add);
    return leads.examples;
  }

  private void add(EcgCase ecg) {
    add(ecg.truth(), ecg.leads(), ecg);
  }

  private void add(Truth truth, List<Lead> leads, EcgCase beatsFrom) {
    Beats beats = beatsFrom.recording().beats().orElseThrow();
    for (Tile tile : Tile.along(beats, leads.get(0).durationMillis())) {
      Stretch stretch = Stretch.read(leads, beats, tile.span());
      for (int lead = 0; lead < leads.size(); lead++) {
        LeadView.of(stretch, lead)
            .ifPresent(view -> examples.add(truth, view.channels(), view.echoes()));
      }
    }
  }
}
