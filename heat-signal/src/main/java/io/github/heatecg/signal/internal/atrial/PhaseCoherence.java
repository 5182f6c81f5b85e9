package io.github.heatecg.signal.internal.atrial;

import static io.github.heatecg.signal.internal.atrial.EcgWindow.HERTZ;
import static io.github.heatecg.signal.internal.atrial.EcgWindow.SPECTRUM_LENGTH;
import static io.github.heatecg.signal.internal.atrial.EcgWindow.samples;

import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.dsp.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The temporal and spatial phase of the atrial waves, after Narayan and others. One atrial wave is
 * correlated with the whole ECG, in each of three leads that stand for the axes of the body.
 *
 * @param peakDecibels how far the atrial peak of a correlation spectrum stands above its neighbours
 * @param peakHertz the frequency of that peak
 * @param planeCount in how many planes the spatial phase could be followed: 0, 1 or 3
 * @param coherentPlanes in how many of them the loops keep returning to the corner (1, 1)
 * @param loopReach how near that corner the typical loop comes, averaged over the planes; with one
 *     lead, how near 1 the typical cycle comes
 */
public record PhaseCoherence(
    double peakDecibels, double peakHertz, int planeCount, int coherentPlanes, double loopReach) {
  private static final int TEMPLATE_LENGTH = samples(160);

  /** The template ends this long before the beat that closes the longest interval. */
  private static final int TEMPLATE_CLEARANCE = samples(70);

  private static final int ANALYSED = samples(8192);
  private static final double LOW_HERTZ = 2.4;
  private static final double HIGH_HERTZ = 5.7;

  /** A peak is compared with this many neighbouring peaks on either side. */
  private static final int NEIGHBOURS = 2;

  private static final double COHERENT_REACH = 0.8;

  private static final List<String[]> AXES =
      List.of(
          new String[] {"X", "V5", "V6", "I"},
          new String[] {"Y", "aVF", "II", "MLII", "III"},
          new String[] {"Z", "V1", "V2"});

  /** Measures a window. Temporal phase is that of the axis in which it is strongest. */
  public static PhaseCoherence of(EcgWindow window) {
    int templateStart = templateStart(window.beats());
    double[][] series =
        IntStream.of(axes(window))
            .mapToObj(lead -> correlationSeries(window.leads()[lead], templateStart))
            .toArray(double[][]::new);
    double decibels = Double.NEGATIVE_INFINITY;
    double hertz = LOW_HERTZ;
    for (double[] axis : series) {
      double[] analysed = Series.detrended(Arrays.copyOf(axis, Math.min(ANALYSED, axis.length)));
      Spectrum spectrum = Spectrum.ofTapered(analysed, HERTZ, SPECTRUM_LENGTH);
      int peak = spectrum.peak(LOW_HERTZ, HIGH_HERTZ);
      double prominence = prominenceDecibels(spectrum.power(), peak);
      if (prominence > decibels) {
        decibels = prominence;
        hertz = spectrum.hertz(Series.refinePeak(spectrum.power(), peak));
      }
    }
    int cycle = (int) Math.ceil(HERTZ / hertz);
    int planes = series.length * (series.length - 1) / 2;
    double[] reaches = new double[Math.max(1, planes)];
    Arrays.setAll(reaches, i -> loopReach(series[i], series[(i + 1) % series.length], cycle));
    long coherent = Arrays.stream(reaches, 0, planes).filter(r -> r >= COHERENT_REACH).count();
    return new PhaseCoherence(decibels, hertz, planes, (int) coherent, Series.mean(reaches));
  }

  private static int[] axes(EcgWindow window) {
    int[] named = AXES.stream().mapToInt(window::indexOf).filter(lead -> lead >= 0).toArray();
    return named.length > 0
        ? named
        : IntStream.range(0, Math.min(AXES.size(), window.leads().length)).toArray();
  }

  private static int templateStart(double[] beats) {
    double[] intervals = new double[beats.length - 1];
    Arrays.setAll(intervals, i -> beats[i + 1] - beats[i]);
    double closing = beats[Series.argMax(intervals, 0, intervals.length) + 1];
    return Math.max(0, (int) closing - TEMPLATE_CLEARANCE - TEMPLATE_LENGTH);
  }

  /** Returns Pearson's correlation of the template with the lead at each sample. */
  private static double[] correlationSeries(double[] lead, int templateStart) {
    double[] template = standardised(lead, templateStart);
    double[] series = new double[lead.length - TEMPLATE_LENGTH + 1];
    Arrays.setAll(series, i -> Series.dot(template, standardised(lead, i)));
    return series;
  }

  private static double[] standardised(double[] lead, int from) {
    double[] piece = Arrays.copyOfRange(lead, from, from + TEMPLATE_LENGTH);
    double mean = Series.mean(piece);
    Arrays.setAll(piece, i -> piece[i] - mean);
    return Series.scaled(piece, Series.ratio(1, Math.sqrt(Series.dot(piece, piece))));
  }

  private static double prominenceDecibels(double[] power, int peak) {
    double rival = Math.max(highestNeighbour(power, peak, -1), highestNeighbour(power, peak, 1));
    return rival > 0 && power[peak] > 0 ? 10 * Math.log10(power[peak] / rival) : 0;
  }

  private static double highestNeighbour(double[] power, int peak, int direction) {
    double highest = 0;
    int found = 0;
    for (int i = peak + direction;
        i > 0 && i < power.length - 1 && found < NEIGHBOURS;
        i += direction) {
      if (power[i] > power[i - 1] && power[i] >= power[i + 1]) {
        highest = Math.max(highest, power[i]);
        found++;
      }
    }
    return highest;
  }

  /**
   * Returns the median, over atrial cycles, of the highest value that both series reach at once.
   */
  private static double loopReach(double[] first, double[] second, int cycle) {
    double[] reaches = new double[first.length / cycle];
    Arrays.fill(reaches, -1);
    for (int i = 0; i < reaches.length * cycle; i++) {
      reaches[i / cycle] = Math.max(reaches[i / cycle], Math.min(first[i], second[i]));
    }
    return Series.median(reaches);
  }
}
