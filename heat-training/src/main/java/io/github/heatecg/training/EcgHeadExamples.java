package io.github.heatecg.training;

import io.github.heatecg.api.Rhythm;
import io.github.heatecg.signal.internal.rhythm.EcgEvidence;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the head learns from: ECGs of many leads and few, read by networks that have not seen them.
 */
final class EcgHeadExamples {
  private static final double MADE_PATIENTS = 40;
  private static final int MADE_ROUNDS = 300;

  /** An ECG as it was recorded counts this many times as much as each of its other guises. */
  private static final int RECORDED_WORTH = 4;

  private final Examples examples = new Examples(rhythm -> MADE_PATIENTS);
  private final TrainedNetworks fits;

  private EcgHeadExamples(TrainedNetworks fits) {
    this.fits = fits;
  }

  static Examples of(
      List<EcgCase> real, List<EcgCase> digitised, TrainedNetworks fits, Effort effort) {
    EcgHeadExamples head = new EcgHeadExamples(fits);
    EcgVariants variants = new EcgVariants(real, 3);
    head.add(real, RECORDED_WORTH);
    for (EcgCase ecg : real) {
      List<EcgCase> guises = new ArrayList<>(List.of(variants.noisy(ecg, 1)));
      if (ecg.isStandard()) {
        guises.add(ecg.withLeads("II"));
        guises.add(ecg.with(variants.some(ecg.leads(), 1 + variants.dice().below(3))));
        guises.add(
            variants.dice().chance(0.5)
                ? variants.printed(ecg, variants.dice().chance(0.7))
                : variants.noisy(ecg, EcgCase.STANDARD_LEADS));
      }
      head.add(guises, 1);
    }
    for (int round = 0; round < effort.of(MADE_ROUNDS); round++) {
      List<EcgCase> made = new ArrayList<>();
      for (Rhythm rhythm : EcgVariants.MADE) {
        EcgCase ecg = variants.made(rhythm, round % 3 == 0 ? EcgCase.STANDARD_LEADS : round % 3);
        made.add(variants.dice().chance(0.3) ? variants.noisy(ecg, EcgCase.STANDARD_LEADS) : ecg);
      }
      head.add(made, 1);
    }
    head.add(digitised, 1);
    return head.examples;
  }

  private void add(List<EcgCase> cases, int copies) {
    List<List<double[]>> features = cases.parallelStream().map(this::features).toList();
    for (int i = 0; i < cases.size(); i++) {
      for (double[] tile : features.get(i)) {
        for (int copy = 0; copy < copies; copy++) {
          examples.add(cases.get(i).truth(), tile);
        }
      }
    }
  }

  private List<double[]> features(EcgCase ecg) {
    if (ecg.recording().beats().orElseThrow().size() == 0) {
      return List.of();
    }
    return new EcgEvidence(
            "combined", ecg.recording(), fits.without(ecg.truth().fold()), Runnable::run)
        .tiles().stream().map(tile -> tile.features(OptionalDouble.empty())).toList();
  }
}
