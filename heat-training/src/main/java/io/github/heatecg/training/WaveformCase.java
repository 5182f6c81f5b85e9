package io.github.heatecg.training;

import static java.util.stream.Collectors.toMap;

import io.github.heatecg.api.Ecg;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Lead;
import io.github.heatecg.api.Recording;
import io.github.heatecg.core.Heat;
import io.github.heatecg.io.RecordingReader;
import io.github.heatecg.signal.BeatDetector;
import io.github.heatecg.signal.internal.rhythm.Observation;
import io.github.heatecg.signal.internal.rhythm.Windows;
import io.github.heatecg.training.Corpus.Strip;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Some leads of a labelled ten-second ECG, measured with an RR method that has not seen the
 * patient.
 *
 * @param strip the label, source and patient
 * @param leads the name of the choice of leads
 * @param observation what was measured; empty where the leads show no usable beats
 */
record WaveformCase(Strip strip, int fold, String leads, Optional<Observation> observation) {
  static final String ALL_LEADS = "all";

  /** The choices of leads, each a list of names. */
  static final List<String> LEAD_CHOICES = List.of(ALL_LEADS, "I II III", "I", "II", "V1");

  private static final List<Heat> RR_METHODS =
      IntStream.range(0, Folds.COUNT).mapToObj(EvidenceFolds::heldOut).toList();

  /** Measures every record of {@code ecgs.csv} with every choice of leads. */
  static List<WaveformCase> restingEcgs() {
    Map<String, Strip> strips = Corpus.strips().stream().collect(toMap(Strip::id, strip -> strip));
    List<WaveformCase> cases = new ArrayList<>();
    for (Corpus.EcgFile file : Corpus.ecgs()) {
      Strip strip = Objects.requireNonNull(strips.get(file.id()), file.id());
      Ecg ecg = RecordingReader.withDefaults().read(file.path()).ecg().orElseThrow();
      cases.addAll(of(strip, Folds.of(file.patient()), ecg, LEAD_CHOICES));
    }
    return cases;
  }

  /** Measures an ECG with those of the choices of leads that it has. */
  static List<WaveformCase> of(Strip strip, int fold, Ecg ecg, List<String> choices) {
    List<WaveformCase> cases = new ArrayList<>();
    for (String choice : choices) {
      List<String> names = List.of(choice.split(" ", -1));
      List<Lead> leads =
          ecg.leads().stream()
              .filter(lead -> choice.equals(ALL_LEADS) || names.contains(lead.name()))
              .toList();
      if (!leads.isEmpty()) {
        cases.add(new WaveformCase(strip, fold, choice, observe(Ecg.of(leads), fold)));
      }
    }
    return cases;
  }

  boolean isOneLead() {
    return !leads.equals(ALL_LEADS) && !leads.contains(" ");
  }

  private static Optional<Observation> observe(Ecg ecg, int fold) {
    Recording recording = BeatDetector.withDefaults().annotate(Recording.of(ecg));
    try {
      Windows windows = Windows.of(recording, "combined");
      return Optional.of(Observation.of(recording, windows, RR_METHODS.get(fold)));
    } catch (InputException refusal) {
      return Optional.empty();
    }
  }
}
