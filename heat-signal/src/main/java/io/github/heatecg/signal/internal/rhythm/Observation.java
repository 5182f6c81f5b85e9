package io.github.heatecg.signal.internal.rhythm;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.Discriminator;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.MeasuredCycleLength;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.signal.internal.atrial.AtrialSignal;
import io.github.heatecg.signal.internal.dsp.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that the combined method finds out about a recording before any fitted number is used.
 *
 * @param recording the recording with its beats
 * @param readings the measurements of each window
 * @param cycleLength the cycle length of the flutter waves, if they are plain
 * @param rrAnalysis what the RR method makes of the recording, knowing that cycle length
 * @param warnings what a reader should know of how the waveform was read
 */
public record Observation(
    Recording recording,
    List<Reading> readings,
    Optional<MeasuredCycleLength> cycleLength,
    Analysis rrAnalysis,
    List<String> warnings) {
  private static final double CYCLE_UNCERTAINTY_MILLIS = 2;

  /** Turns a median absolute deviation into a standard deviation. */
  private static final double MAD_TO_DEVIATION = 1.48;

  /** The RR method whose score is known to be its log odds before the user's prior. */
  private static final String EVIDENCE = "evidence";

  /** Reads the windows of a recording, and asks the RR method. */
  public static Observation of(Recording recording, Windows windows, Discriminator rrMethod) {
    List<Reading> waves =
        windows.read().stream()
            .map(window -> Reading.of(window.ecg(), AtrialSignal.cancelled(window.ecg())))
            .toList();
    Optional<MeasuredCycleLength> cycleLength = cycleLength(waves);
    Analysis whole = rrMethod.analyze(informed(recording, recording, cycleLength));
    List<Reading> readings = new ArrayList<>();
    int intervalCount = recording.intervals().size();
    for (int i = 0; i < waves.size(); i++) {
      RrSequence intervals = windows.read().get(i).intervals();
      Reading reading = waves.get(i);
      Recording part = informed(Recording.of(intervals), recording, cycleLength(List.of(reading)));
      double logOdds =
          intervals.size() == intervalCount ? evidence(whole) : evidence(rrMethod, part);
      readings.add(reading.withRrLogOdds(logOdds));
    }
    return new Observation(
        recording, List.copyOf(readings), cycleLength, whole, windows.warnings());
  }

  /** Returns the log odds of flutter that the user set on the RR method; 0 for an even prior. */
  double priorLogOdds() {
    double probability = rrAnalysis.flutterProbability();
    boolean saturated = Math.abs(LogOdds.of(probability)) >= LogOdds.of(1);
    return saturated ? 0 : LogOdds.of(probability) - evidence(rrAnalysis);
  }

  private static double evidence(Discriminator rrMethod, Recording part) {
    try {
      return evidence(rrMethod.analyze(part));
    } catch (InputException tooFewBeats) {
      return 0;
    }
  }

  private static double evidence(Analysis analysis) {
    return analysis.method().equals(EVIDENCE)
        ? analysis.score()
        : LogOdds.of(analysis.flutterProbability());
  }

  /** Adds a cycle length to the beats; one that the user measured goes before ours. */
  private static Recording informed(
      Recording beats, Recording original, Optional<MeasuredCycleLength> cycleLength) {
    return original
        .measuredCycleLength()
        .or(() -> cycleLength)
        .map(beats::withMeasuredCycleLength)
        .orElse(beats);
  }

  private static Optional<MeasuredCycleLength> cycleLength(List<Reading> readings) {
    double[] cycles =
        readings.stream()
            .filter(Reading::hasPlainFlutterWaves)
            .mapToDouble(reading -> reading.fWaves().cycleMillis())
            .sorted()
            .toArray();
    if (2 * cycles.length < readings.size()) {
      return Optional.empty();
    }
    double middle = cycles[cycles.length / 2];
    double[] deviations = new double[cycles.length];
    for (int i = 0; i < cycles.length; i++) {
      deviations[i] = Math.abs(cycles[i] - middle);
    }
    double drift = MAD_TO_DEVIATION * Series.median(deviations);
    return Optional.of(
        new MeasuredCycleLength(middle, Math.hypot(CYCLE_UNCERTAINTY_MILLIS, drift)));
  }
}
