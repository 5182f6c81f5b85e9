package io.github.heatecg.signal.internal.rhythm;

import static io.github.heatecg.signal.internal.rhythm.Feature.BEST_PERIODICITY;
import static io.github.heatecg.signal.internal.rhythm.Feature.CANCELLED_PERIODICITY;
import static io.github.heatecg.signal.internal.rhythm.Feature.F_WAVE_SIZE;
import static io.github.heatecg.signal.internal.rhythm.Feature.F_WAVE_SKEWNESS;
import static io.github.heatecg.signal.internal.rhythm.Feature.HIDDEN_WAVES;
import static io.github.heatecg.signal.internal.rhythm.Feature.PERIODICITY;
import static io.github.heatecg.signal.internal.rhythm.Feature.P_WAVE_CONSISTENCY;
import static io.github.heatecg.signal.internal.rhythm.Feature.P_WAVE_DOME;
import static io.github.heatecg.signal.internal.rhythm.Feature.P_WAVE_SIZE;
import static io.github.heatecg.signal.internal.rhythm.Feature.RECURRENCE;
import static io.github.heatecg.signal.internal.rhythm.Feature.RR_EVIDENCE;
import static io.github.heatecg.signal.internal.rhythm.Feature.RR_SPREAD;
import static io.github.heatecg.signal.internal.rhythm.Feature.RR_UNEVENNESS;
import static io.github.heatecg.signal.internal.rhythm.Feature.STEADINESS;
import static io.github.heatecg.signal.internal.rhythm.Feature.TACHYCARDIA;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A question with two answers, settled by logistic regression. Measures taken over the best of many
 * leads run higher than those of one lead, so each question has a model for either case.
 */
public enum Contrast {
  /** Flutter as against fibrillation. */
  FLUTTER_OR_FIBRILLATION,
  /** Sinus rhythm as against flutter. */
  SINUS_OR_FLUTTER,
  /** Sinus rhythm as against fibrillation. */
  SINUS_OR_FIBRILLATION;

  /** A standard ECG has this many leads, not counting the augmented ones. */
  private static final int ALL_LEADS = 9;

  /** Returns the name of the model for one lead, or for all of a standard ECG. */
  public String model(boolean oneLead) {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + (oneLead ? "/1" : "/12");
  }

  /** Returns the features that bear on this question, by name. */
  public Map<String, Double> features(Reading reading) {
    Map<String, Double> values = new LinkedHashMap<>();
    features().forEach(feature -> values.put(feature.key(), feature.of(reading)));
    return values;
  }

  /** Returns the log odds of the first answer, from a blend of the two models. */
  double logOdds(Reading reading, Weights weights) {
    Map<String, Double> features = features(reading);
    double many = Math.min(1, Math.log(reading.leadCount()) / Math.log(ALL_LEADS));
    return many * weights.logOdds(model(false), features)
        + (1 - many) * weights.logOdds(model(true), features);
  }

  private List<Feature> features() {
    return switch (this) {
      case FLUTTER_OR_FIBRILLATION ->
          List.of(
              RR_EVIDENCE,
              RR_SPREAD,
              RR_UNEVENNESS,
              CANCELLED_PERIODICITY,
              BEST_PERIODICITY,
              F_WAVE_SIZE,
              F_WAVE_SKEWNESS);
      case SINUS_OR_FLUTTER ->
          List.of(
              TACHYCARDIA,
              HIDDEN_WAVES,
              PERIODICITY,
              RECURRENCE,
              STEADINESS,
              P_WAVE_CONSISTENCY,
              P_WAVE_SIZE,
              P_WAVE_DOME);
      case SINUS_OR_FIBRILLATION ->
          List.of(RR_UNEVENNESS, RR_SPREAD, RECURRENCE, P_WAVE_CONSISTENCY, P_WAVE_SIZE);
    };
  }
}
