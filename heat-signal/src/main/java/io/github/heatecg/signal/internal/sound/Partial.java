package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.signal.internal.dsp.Series;
import java.util.Arrays;
import java.util.List;

/** One frequency of a beep, and the typical shape of its envelope. */
final class Partial {
  /** The shape starts this long before the beep and ends this long after it. */
  static final int MARGIN_MILLIS = 28;

  /** How far from where it was first thought to be an onset may lie. */
  static final int SEARCH_MILLIS = 12;

  /** Only the beep's first milliseconds are timed, since echoes shape the later ones. */
  private static final int ATTACK_MILLIS = 14;

  /** The error of an onset in ms, where other sound at this pitch is as strong as the beep. */
  private static final double ERROR_AT_EQUAL_STRENGTH = 2.5 * Envelope.SMOOTHING_MILLIS;

  private static final double MIN_ERROR_MILLIS = 0.05;

  /** How much of the shape is at a place, and how alike the two are, from -1 to 1. */
  record Match(double gain, double likeness) {
    static final Match NONE = new Match(0, 0);
  }

  record Onset(double millis, double errorMillis) {}

  private final double ratio;
  private final double[] amplitudes;
  private final double[] slopes;
  private final double slopeEnergy;

  private Partial(double ratio, double[] amplitudes, double[] slopes) {
    this.ratio = ratio;
    this.amplitudes = amplitudes;
    this.slopes = slopes;
    this.slopeEnergy = Series.dot(slopes, slopes);
  }

  /** Learns the median shape, at a multiple of their pitch, of tones that start at given times. */
  static Partial learn(Sound sound, double ratio, List<Tone> tones, int durationMillis) {
    int length = durationMillis + 2 * MARGIN_MILLIS;
    List<Envelope> envelopes =
        tones.stream()
            .map(
                tone -> {
                  int from = tone.startMillis() - MARGIN_MILLIS;
                  return new Envelope(sound, ratio * tone.hertz(), from, from + length);
                })
            .toList();
    return new Partial(
        ratio,
        medians(envelopes.stream().map(Envelope::amplitudes).toList()),
        medians(envelopes.stream().map(Envelope::slopes).toList()));
  }

  private static double[] medians(List<double[]> curves) {
    double[] medians = new double[curves.get(0).length];
    Arrays.setAll(medians, i -> Series.median(curves.stream().mapToDouble(c -> c[i]).toArray()));
    return medians;
  }

  /** Returns the envelope in which beeps of a pitch that start within a stretch can be matched. */
  Envelope listen(Sound sound, double pitchHertz, int fromMillis, int toMillis) {
    int slack = MARGIN_MILLIS + SEARCH_MILLIS + 1;
    return new Envelope(
        sound, ratio * pitchHertz, fromMillis - slack, toMillis + slopes.length + slack);
  }

  /**
   * Compares slopes, so that what counts is a sharp start and an end at the right time. A syllable
   * can have those too, but does not hold the beep's pitch between them.
   */
  Match match(Envelope envelope, int startMillis) {
    int from = envelope.index(startMillis - MARGIN_MILLIS);
    double product = Series.dot(slopes, 0, envelope.slopes(), from, slopes.length);
    if (product <= 0) {
      return Match.NONE;
    }
    double energy = Series.dot(envelope.slopes(), from, envelope.slopes(), from, slopes.length);
    double steadiness =
        Series.ratio(body(envelope.steadyAmplitudes(), from), body(envelope.amplitudes(), from));
    return new Match(product / slopeEnergy, steadiness * product / Math.sqrt(energy * slopeEnergy));
  }

  /** Returns how loud this very pitch is during a supposed beep, as a share of a typical beep. */
  double loudness(Envelope envelope, int startMillis) {
    int from = envelope.index(startMillis - MARGIN_MILLIS);
    return Series.ratio(body(envelope.steadyAmplitudes(), from), body(amplitudes, 0));
  }

  /** Returns the gain of the loudest beep that the sound at a place leaves room for. */
  double room(Envelope envelope, int startMillis) {
    int from = envelope.index(startMillis - MARGIN_MILLIS);
    return Series.ratio(body(envelope.amplitudes(), from), body(amplitudes, 0));
  }

  /** Sums a curve over the inside of the beep, weighted by the shape. */
  private double body(double[] curve, int from) {
    int edge = MARGIN_MILLIS + Envelope.PHASE_REACH;
    return Series.dot(
        amplitudes,
        edge,
        curve,
        from + edge,
        Math.max(1, amplitudes.length - 2 * edge - Envelope.PHASE_REACH));
  }

  double ratio() {
    return ratio;
  }

  double peakAmplitude() {
    return amplitudes[Series.argMax(amplitudes, 0, amplitudes.length)];
  }

  /** Aligns the shape's attack, and judges the error by what the shape leaves unexplained. */
  Onset time(Envelope envelope, int roughMillis) {
    int length = MARGIN_MILLIS + ATTACK_MILLIS;
    int earliest = roughMillis - SEARCH_MILLIS;
    double[] products = new double[2 * SEARCH_MILLIS + 1];
    Arrays.setAll(
        products,
        lag ->
            Series.dot(
                slopes,
                0,
                envelope.slopes(),
                envelope.index(earliest + lag - MARGIN_MILLIS),
                length));
    int peak = Series.argMax(products, 0, products.length);
    double millis = earliest + Series.refinePeak(products, peak);

    double from = envelope.index(earliest - MARGIN_MILLIS) + millis - earliest;
    double[] heard = new double[length + ATTACK_MILLIS];
    Arrays.setAll(heard, i -> Series.interpolate(envelope.amplitudes(), from + i));
    double gain = Series.ratio(products[peak], Series.dot(slopes, 0, slopes, 0, length));
    double squares = 0;
    for (int i = 0; i < heard.length; i++) {
      double unexplained =
          heard[i] - (i < MARGIN_MILLIS - ATTACK_MILLIS ? 0 : gain * amplitudes[i]);
      squares += unexplained * unexplained;
    }
    double strength = gain * amplitudes[Series.argMax(amplitudes, 0, heard.length)];
    double disturbance = strength > 0 ? Math.sqrt(squares / heard.length) / strength : 1;
    return new Onset(millis, MIN_ERROR_MILLIS + ERROR_AT_EQUAL_STRENGTH * disturbance);
  }
}
