package io.github.heatecg.core.internal.evidence;

import io.github.heatecg.api.MeasuredCycleLength;
import java.util.ArrayList;
import java.util.List;

/**
 * What is believed of the atrial cycle length before any beat is seen: a mixture of normal bands.
 *
 * @param minMillis the shortest cycle length allowed
 * @param maxMillis the longest
 * @param bands the mixture, whose weights sum to 1
 */
public record CyclePrior(int minMillis, int maxMillis, List<Band> bands) {
  /** One normal component. */
  public record Band(double weight, double millis, double deviationMillis) {}

  private static final int BANDS = 4;

  /** The standard deviation of the log cycle length among patients. */
  private static final double LOG_SPREAD = 0.22;

  /** A band's standard deviation as a share of its width: enough to blend with its neighbours. */
  private static final double OVERLAP = 0.55;

  /** How often a measurement of the flutter waves is right, and not a multiple or plain wrong. */
  private static final double MEASUREMENT_TRUST = 0.85;

  /** Returns the log-normal distribution among patients, cut to a range. */
  public static CyclePrior of(int minMillis, int maxMillis, Parameters parameters) {
    double logMedian = StrictMath.log(parameters.get(Parameter.CYCLE_MEDIAN_MILLIS));
    double logWidth = StrictMath.log((maxMillis + 0.5) / (minMillis - 0.5)) / BANDS;
    List<Band> bands = new ArrayList<>();
    double total = 0;
    for (int band = 0; band < BANDS; band++) {
      double logCentre = StrictMath.log(minMillis - 0.5) + (band + 0.5) * logWidth;
      double centre = StrictMath.exp(logCentre);
      double weight = StrictMath.exp(-Densities.square((logCentre - logMedian) / LOG_SPREAD) / 2);
      bands.add(new Band(weight, centre, OVERLAP * logWidth * centre));
      total += weight;
    }
    return new CyclePrior(minMillis, maxMillis, List.copyOf(scaled(bands, 1 / total)));
  }

  /** Returns this prior leaning on a measurement, unless that lies outside the range. */
  public CyclePrior given(MeasuredCycleLength measured) {
    if (measured.millis() < minMillis || measured.millis() > maxMillis) {
      return this;
    }
    List<Band> leaning = scaled(bands, 1 - MEASUREMENT_TRUST);
    double deviation = Math.min(measured.uncertaintyMillis(), maxMillis);
    leaning.add(new Band(MEASUREMENT_TRUST, measured.millis(), deviation));
    return new CyclePrior(minMillis, maxMillis, List.copyOf(leaning));
  }

  /** Returns the number of whole cycle lengths in the range. */
  public int gridSize() {
    return maxMillis - minMillis + 1;
  }

  private static List<Band> scaled(List<Band> bands, double factor) {
    List<Band> scaled = new ArrayList<>();
    for (Band band : bands) {
      scaled.add(new Band(band.weight() * factor, band.millis(), band.deviationMillis()));
    }
    return scaled;
  }
}
