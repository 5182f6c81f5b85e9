package io.github.heatecg.signal.internal.atrial;

import static io.github.heatecg.signal.internal.atrial.EcgWindow.samples;

import com.google.common.primitives.Doubles;
import io.github.heatecg.signal.internal.dsp.Series;
import io.github.heatecg.signal.internal.dsp.Trace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * What the network sees of one lead, the same at any gain and polarity: the signal, a mark at each
 * beat, the signal with its QRST complexes cancelled, and the {@link LeadEchoes}.
 */
public final class LeadView {
  /** A column of a printed ECG is 2.5 s long, less what its label and its neighbours take. */
  private static final int MIN_LENGTH = samples(1600);

  /** In less than this there are too few beats to cancel, and that view and the echoes stay 0. */
  private static final int MIN_CANCELLED_LENGTH = samples(3500);

  /** A gap this short, as a grid line or a lost packet leaves, does not end a piece. */
  private static final int MAX_GAP = samples(300);

  /** The height given to the QRS complex, which makes that of a P wave about 1. */
  private static final double QRS_HEIGHT = 8;

  private static final double CANCELLED_GAIN = 2;
  private static final double MARK_REACH = 3;
  private static final double MARK_HEIGHT = 2;

  private final float[][] channels;
  private final double[] echoes;

  private LeadView(float[][] channels, double[] echoes) {
    this.channels = channels;
    this.echoes = echoes;
  }

  /** Returns the view of a lead's longest recorded piece, unless it is too short or has no beat. */
  public static Optional<LeadView> of(Stretch stretch, int lead) {
    Trace trace = stretch.traces.get(lead);
    int[] piece = longestPiece(trace.missing(), trace.samples().length);
    double[] usual = within(stretch.usualBeats, piece);
    if (piece[1] - piece[0] < MIN_LENGTH || usual.length == 0) {
      return Optional.empty();
    }
    double[] signal = Arrays.copyOfRange(trace.samples(), piece[0], piece[1]);
    MedianBeat beat = new MedianBeat(new double[][] {signal}, usual);
    double size = beat.qrsSize();
    if (size == 0) {
      return Optional.empty();
    }
    double skew = Series.dot(Series.times(signal, signal), signal);
    signal = Series.scaled(signal, Math.copySign(QRS_HEIGHT / size, skew));
    double offset = beat.centreOffset();
    Arrays.setAll(usual, i -> usual[i] + offset);

    float[] marks = new float[signal.length];
    mark(marks, usual, MARK_HEIGHT);
    double[] odd = within(stretch.oddBeats, piece);
    mark(marks, odd, -MARK_HEIGHT);
    float[][] channels = {compressed(signal), marks, new float[signal.length]};
    if (signal.length < MIN_CANCELLED_LENGTH) {
      return Optional.of(new LeadView(channels, new double[LeadEchoes.COUNT]));
    }
    channels[2] = compressed(Series.scaled(cancel(signal, usual), CANCELLED_GAIN));
    double[] echoes = LeadEchoes.of(channels[0], channels[2], Doubles.concat(usual, odd));
    return Optional.of(new LeadView(channels, echoes));
  }

  /** Returns how the lead repeats itself. Not a copy. */
  public double[] echoes() {
    return echoes;
  }

  /** Returns the three channels. Not a copy. */
  public float[][] channels() {
    return channels;
  }

  /** Returns how much signal there is. */
  public double durationMillis() {
    return channels[0].length * EcgWindow.STEP_MILLIS;
  }

  private static int[] longestPiece(BitSet missing, int length) {
    int[] longest = {0, 0};
    for (int from = missing.nextClearBit(0), to = from; to < length; ) {
      int gap = missing.nextSetBit(to);
      to = gap < 0 ? length : gap;
      if (to - from > longest[1] - longest[0]) {
        longest = new int[] {from, to};
      }
      int resumed = missing.nextClearBit(to);
      from = resumed - to > MAX_GAP ? resumed : from;
      to = resumed;
    }
    return longest;
  }

  private static double[] within(double[] beats, int[] piece) {
    return Arrays.stream(beats)
        .filter(beat -> beat >= piece[0] && beat < piece[1])
        .map(beat -> beat - piece[0])
        .toArray();
  }

  private static double[] cancel(double[] signal, double[] beats) {
    double[] everywhere = new double[signal.length];
    Arrays.fill(everywhere, 1);
    return new QrstCancellation(beats, everywhere).residual(signal);
  }

  /** A triangle keeps the beat's position to a fraction of a sample. */
  private static void mark(float[] marks, double[] beats, double height) {
    for (double beat : beats) {
      int end = (int) Math.min(marks.length, Math.ceil(beat + MARK_REACH));
      for (int i = (int) Math.max(0, Math.ceil(beat - MARK_REACH)); i < end; i++) {
        marks[i] = (float) (height * (1 - Math.abs(i - beat) / MARK_REACH));
      }
    }
  }

  /** Leaves small waves as they are, and takes about the square root of large ones. */
  private static float[] compressed(double[] values) {
    float[] compressed = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      compressed[i] = (float) (values[i] / Math.sqrt(Math.sqrt(1 + values[i] * values[i])));
    }
    return compressed;
  }
}
