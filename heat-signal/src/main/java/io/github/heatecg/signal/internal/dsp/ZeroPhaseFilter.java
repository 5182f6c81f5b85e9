package io.github.heatecg.signal.internal.dsp;

import uk.me.berndporr.iirj.Butterworth;

/** A Butterworth filter run forward and back, so that it moves no wave. It is not thread-safe. */
public final class ZeroPhaseFilter {
  private static final int ORDER = 2;

  private final Butterworth filter = new Butterworth();
  private final int padding;

  private ZeroPhaseFilter(double hertz, double lowestCornerHertz) {
    this.padding = (int) (hertz / lowestCornerHertz);
  }

  /** Returns a filter that passes what is above a frequency. */
  public static ZeroPhaseFilter highPass(double hertz, double cornerHertz) {
    ZeroPhaseFilter highPass = new ZeroPhaseFilter(hertz, cornerHertz);
    highPass.filter.highPass(ORDER, hertz, cornerHertz);
    return highPass;
  }

  /** Returns a filter that passes what is between two frequencies. */
  public static ZeroPhaseFilter bandPass(double hertz, double lowHertz, double highHertz) {
    ZeroPhaseFilter bandPass = new ZeroPhaseFilter(hertz, lowHertz);
    bandPass.filter.bandPass(ORDER, hertz, (lowHertz + highHertz) / 2, highHertz - lowHertz);
    return bandPass;
  }

  /** Returns the filtered signal. Its first and last values are taken to go on beyond its ends. */
  public double[] apply(double[] samples) {
    int length = samples.length;
    double[] forward = new double[length + padding];
    filter.reset();
    for (int i = 0; i < forward.length; i++) {
      forward[i] = filter.filter(samples[Math.min(i, length - 1)] - samples[0]);
    }
    double[] filtered = new double[length];
    filter.reset();
    for (int i = forward.length - 1; i >= 0; i--) {
      filtered[Math.min(i, length - 1)] = filter.filter(forward[i]);
    }
    return filtered;
  }
}
