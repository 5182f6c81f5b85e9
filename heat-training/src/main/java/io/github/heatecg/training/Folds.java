package io.github.heatecg.training;

import io.github.heatecg.training.Corpus.Strip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;

/**
 * One split of all patients, which every training shares: a model that builds on another must leave
 * out the same patients. Each fold gets its share of every source and set of labels.
 */
final class Folds {
  static final int COUNT = 5;

  private static final Map<String, Integer> BY_PATIENT = deal(Corpus.strips());

  private Folds() {}

  /** Returns the fold, from 0, of a patient of the corpus. */
  static int of(String patient) {
    return Objects.requireNonNull(BY_PATIENT.get(patient), patient);
  }

  private static Map<String, Integer> deal(List<Strip> strips) {
    Map<String, String> strata = new TreeMap<>();
    for (Strip strip : strips) {
      String kind = strip.source() + strip.label() + strip.isIrregular();
      strata.merge(strip.patient(), kind, (seen, more) -> seen.contains(more) ? seen : seen + more);
    }
    List<Map.Entry<String, String>> patients = new ArrayList<>(strata.entrySet());
    Collections.shuffle(patients, new Random(1));
    patients.sort(Map.Entry.comparingByValue());
    Map<String, Integer> folds = new HashMap<>();
    for (int i = 0; i < patients.size(); i++) {
      folds.put(patients.get(i).getKey(), i % COUNT);
    }
    return folds;
  }
}
