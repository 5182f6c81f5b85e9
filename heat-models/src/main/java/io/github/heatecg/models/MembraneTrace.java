package io.github.heatecg.models;

import io.github.heatecg.models.internal.cell.Recorder;
import io.github.heatecg.models.internal.cell.Recorder.Spike;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a {@link CellModel} did: its state at even times, and its action potentials. */
public final class MembraneTrace {
  /**
   * The stretch from one spike to the next.
   *
   * @param periodMillis how long it lasts
   * @param peakMillivolts its highest voltage
   * @param troughMillivolts its lowest voltage
   */
  public record Cycle(double periodMillis, double peakMillivolts, double troughMillivolts) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "period %.3f ms, peak %.2f mV, trough %.2f mV",
          periodMillis,
          peakMillivolts,
          troughMillivolts);
    }
  }

  private final double stepMillis;
  private final double[][] samples;
  private final List<Spike> spikes;

  MembraneTrace(double stepMillis, Recorder recorder) {
    this.stepMillis = stepMillis;
    samples = recorder.samples();
    spikes = List.copyOf(recorder.spikes());
  }

  /** Returns the time of each sample, from 0. */
  public double[] timesMillis() {
    return IntStream.range(0, samples[0].length).mapToDouble(i -> i * stepMillis).toArray();
  }

  /** Returns the membrane voltage at each sample. */
  public double[] voltagesMillivolts() {
    return samples[0].clone();
  }

  /** Returns the gate m at each sample, from 0 to 1. */
  public double[] sodiumActivation() {
    return samples[1].clone();
  }

  /** Returns the gate h at each sample, from 0 to 1. */
  public double[] sodiumInactivation() {
    return samples[2].clone();
  }

  /** Returns the gate n at each sample, from 0 to 1. */
  public double[] potassiumActivation() {
    return samples[3].clone();
  }

  /** Returns each time at which the voltage rises through -20 mV, whatever the sampling. */
  public double[] spikeTimesMillis() {
    return spikes.stream().mapToDouble(Spike::timeMillis).toArray();
  }

  /** Returns the last complete cycle, the nearest to the steady rhythm, if there are two spikes. */
  public Optional<Cycle> lastCycle() {
    if (spikes.size() < 2) {
      return Optional.empty();
    }
    Spike last = spikes.get(spikes.size() - 1);
    double period = last.timeMillis() - spikes.get(spikes.size() - 2).timeMillis();
    return Optional.of(new Cycle(period, last.peakBefore(), last.troughBefore()));
  }

  @Override
  public String toString() {
    return spikes.size()
        + (spikes.size() == 1 ? " spike" : " spikes")
        + lastCycle().map(cycle -> "; last cycle: " + cycle).orElse("");
  }
}
