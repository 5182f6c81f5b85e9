package io.github.heatecg.paper.internal.trace;

import static io.github.heatecg.paper.internal.grid.Grid.PIXELS_PER_MILLIMETER;

import io.github.heatecg.paper.internal.Series;
import io.github.heatecg.paper.internal.picture.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The traces that run across a page, whatever its layout.
 *
 * @param traces from top to bottom, without text, separators and calibration pulses
 * @param pulses the calibration pulses at their ends
 */
public record Rows(List<Trace> traces, List<CalibrationPulse> pulses) {
  private static final int MIN_SPACING_PIXELS = 7 * PIXELS_PER_MILLIMETER;
  private static final int MIN_LENGTH_COLUMNS = 40 * PIXELS_PER_MILLIMETER;

  /** An unbroken line this long is no letter. */
  private static final int LINE_COLUMNS = 5 * PIXELS_PER_MILLIMETER;

  /** A line that stays further than this from the baseline is a frame or another row. */
  private static final double NEAR_MILLIMETERS = 7;

  private static final double MIN_LINE_SHARE = 0.6;
  private static final int PULSE_ZONE_COLUMNS = 20 * PIXELS_PER_MILLIMETER;

  /** A line that never swings this far is a frame or an edge. */
  private static final double MIN_SWING_MILLIMETERS = 0.8;

  /** Finds the rows in a page's ink. */
  public static Rows find(Plane ink, Pen pen) {
    Strokes strokes = new Strokes(ink, pen);
    double[] flatInk = strokes.flatInkByRow();
    for (int pass = 0; pass < 2; pass++) {
      flatInk = Series.slidingMean(flatInk, PIXELS_PER_MILLIMETER);
    }
    List<Trace> drafts = new ArrayList<>();
    List<@Nullable Stroke[]> paths = new ArrayList<>();
    List<CalibrationPulse> pulses = new ArrayList<>();
    for (int y : Series.peaks(flatInk, MIN_SPACING_PIXELS)) {
      double baseline = (double) y / PIXELS_PER_MILLIMETER;
      @Nullable Stroke[] path = Follower.follow(strokes, baseline);
      List<CalibrationPulse> plateaus = CalibrationPulse.findAll(path, baseline);
      List<CalibrationPulse> atEnds =
          trimToLine(path, baseline) ? cutOff(plateaus, path) : List.of();
      if (trimToLine(path, baseline)) {
        Trace draft = new Trace(path, baseline);
        if (isEcg(draft) && drafts.stream().noneMatch(other -> coincide(draft, other))) {
          drafts.add(draft);
          paths.add(path);
          pulses.addAll(atEnds);
        }
      }
    }
    Separators.erase(paths);
    return new Rows(
        IntStream.range(0, paths.size())
            .mapToObj(row -> new Trace(paths.get(row), drafts.get(row).baselineMillimeters()))
            .toList(),
        List.copyOf(pulses));
  }

  /** Returns roughly how many columns the best line runs unbroken. */
  public double unbrokenColumns() {
    return Math.sqrt(traces.stream().mapToDouble(Trace::continuity).max().orElse(0));
  }

  /** Erases the specks, letters and frames at both ends, and returns whether a line remains. */
  private static boolean trimToLine(@Nullable Stroke[] path, double baseline) {
    int start = path.length;
    int end = 0;
    int lineColumns = 0;
    for (int from = 0, x = 1; x <= path.length; x++) {
      if (x == path.length || !touch(path[x - 1], path[x])) {
        if (x - from >= LINE_COLUMNS && comesNear(baseline, path, from, x)) {
          start = Math.min(start, from);
          end = x;
          lineColumns += x - from;
        }
        from = x;
      }
    }
    if (lineColumns < Math.max(MIN_LENGTH_COLUMNS, MIN_LINE_SHARE * (end - start))) {
      return false;
    }
    Arrays.fill(path, 0, start, null);
    Arrays.fill(path, end, path.length, null);
    return true;
  }

  private static boolean comesNear(double baseline, @Nullable Stroke[] path, int from, int to) {
    return Arrays.stream(path, from, to)
        .anyMatch(stroke -> stroke != null && stroke.distanceTo(baseline) < NEAR_MILLIMETERS);
  }

  private static boolean touch(@Nullable Stroke left, @Nullable Stroke right) {
    return left != null && right != null && left.gapTo(right) <= Follower.TOUCHING_MILLIMETERS;
  }

  /** Erases the pulses at the ends of a row with all beyond them, and returns those pulses. */
  private static List<CalibrationPulse> cutOff(
      List<CalibrationPulse> pulses, @Nullable Stroke[] path) {
    int[] columns = IntStream.range(0, path.length).filter(x -> path[x] != null).toArray();
    List<CalibrationPulse> atEnds = new ArrayList<>();
    for (CalibrationPulse pulse : pulses) {
      if (pulse.start() < columns[0] + PULSE_ZONE_COLUMNS) {
        Arrays.fill(
            path, 0, Math.min(path.length, pulse.end() + CalibrationPulse.EDGE_COLUMNS), null);
        atEnds.add(pulse);
      } else if (pulse.end() > columns[columns.length - 1] - PULSE_ZONE_COLUMNS) {
        Arrays.fill(path, pulse.start() - CalibrationPulse.EDGE_COLUMNS, path.length, null);
        atEnds.add(pulse);
      }
    }
    return atEnds;
  }

  private static boolean isEcg(Trace trace) {
    double[] swings = trace.swingsMillimeters(PIXELS_PER_MILLIMETER);
    double[] levels = Series.slice(trace.levelsMillimeters(), trace.start(), trace.end());
    boolean keepsToBaseline =
        Math.abs(Series.median(levels)) * PIXELS_PER_MILLIMETER < MIN_SPACING_PIXELS;
    return keepsToBaseline
        && Series.quantile(Series.slice(swings, trace.start(), trace.end()), 0.95)
            >= MIN_SWING_MILLIMETERS;
  }

  /** Returns whether two paths follow the same line for much of their way. */
  private static boolean coincide(Trace first, Trace second) {
    double[] firstLevels = first.levelsMillimeters();
    double[] secondLevels = second.levelsMillimeters();
    double offset = first.baselineMillimeters() - second.baselineMillimeters();
    long shared =
        IntStream.range(first.start(), first.end())
            .filter(x -> Math.abs(firstLevels[x] - secondLevels[x] - offset) < 0.01)
            .count();
    return shared > (first.end() - first.start()) / 2;
  }
}
