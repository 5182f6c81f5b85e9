package io.github.heatecg.paper.internal;

import static io.github.heatecg.paper.internal.grid.Grid.PIXELS_PER_MILLIMETER;

import io.github.heatecg.api.Beats;
import io.github.heatecg.api.InputException;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.TimeSpan;
import io.github.heatecg.paper.internal.beats.Rhythm;
import io.github.heatecg.paper.internal.beats.TimeScale;
import io.github.heatecg.paper.internal.beats.Waves;
import io.github.heatecg.paper.internal.grid.Grid;
import io.github.heatecg.paper.internal.picture.Channel;
import io.github.heatecg.paper.internal.picture.Picture;
import io.github.heatecg.paper.internal.trace.CalibrationPulse;
import io.github.heatecg.paper.internal.trace.Ink;
import io.github.heatecg.paper.internal.trace.Trace;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads one picture, and decides whether what was found can be trusted. */
final class Printout {
  private static final double LARGE_PIXELS = 10e6;
  private static final double AMPLE_PIXELS_PER_MILLIMETER = 5;
  private static final double MAX_PIXEL_MILLIS = 17;
  private static final int MIN_BEATS = 3;
  private static final double MIN_SHARE_ALIKE = 0.65;
  private static final double MAX_GAPS_PER_BEAT = 0.25;
  private static final double MIN_MEAN_RR_MILLIS = 200;
  private static final double MAX_MEAN_RR_MILLIS = 3000;

  private static final double STANDARD_PULSE_MILLIMETERS = 10;
  private static final double STANDARD_ROW_MILLIS = 10_000;

  /** Twice the usual duration of either suggests that the paper ran twice as fast. */
  private static final double LONG_PULSE_MILLIS = 350;

  private static final double LONG_QRS_MILLIS = 150;

  // The parts of a beat's timing error, as standard deviations.
  private static final double PAPER_ERROR_MILLIS = 1.5;
  private static final double ERROR_PER_PIXEL = 0.25;
  private static final double UNMATCHED_ERROR_MILLIS = 12;

  private final Grid grid;
  private final Page page;
  private final Rhythm rhythm;
  private final TimeScale scale;

  private Printout(Picture picture, Grid grid, TimeScale scale) {
    this.scale = scale;
    this.grid = grid;
    require(pixelMillis(grid, scale) <= MAX_PIXEL_MILLIS, Refusal.COARSE);
    page = Page.upright(Ink.lift(picture, grid), scale);
    rhythm = page.rhythm();
  }

  /** Reads a picture. It is asked for again whenever the overlay is drawn. */
  static Recording read(Supplier<Picture> source, TimeScale scale) {
    Picture picture = source.get();
    return readHalved(picture, source, scale)
        .orElseGet(
            () -> {
              Grid grid = findGrid(picture).orElseThrow(Refusal.NO_GRID::exception);
              return new Printout(picture, grid, scale).recording(source);
            });
  }

  /** Reads a large picture at half its resolution, which is quicker, if that is still clear. */
  private static Optional<Recording> readHalved(
      Picture picture, Supplier<Picture> source, TimeScale scale) {
    if ((double) picture.width() * picture.height() < LARGE_PIXELS) {
      return Optional.empty();
    }
    Picture half = picture.halved();
    try {
      return findGrid(half)
          .filter(Grid::hasFineLines)
          .filter(grid -> grid.picturePixelsPerMillimeter() >= AMPLE_PIXELS_PER_MILLIMETER)
          .map(grid -> new Printout(half, grid, scale))
          .filter(printout -> printout.rhythm.gaps().isEmpty())
          .map(printout -> printout.recording(() -> source.get().halved()));
    } catch (InputException refusal) {
      return Optional.empty();
    }
  }

  private static Optional<Grid> findGrid(Picture picture) {
    return Grid.find(picture.plane(Channel.LUMINANCE));
  }

  private Recording recording(Supplier<Picture> source) {
    return Recording.of(trustedBeats())
        .withDescription(description())
        .plusWarnings(warnings())
        .withOverlayPng(() -> Overlay.png(source.get(), grid, page.quarterTurns(), rhythm));
  }

  private static void require(boolean condition, Refusal otherwise) {
    if (!condition) {
      throw otherwise.exception();
    }
  }

  private static double pixelMillis(Grid grid, TimeScale scale) {
    return scale.millis(PIXELS_PER_MILLIMETER / grid.picturePixelsPerMillimeter());
  }

  private Beats trustedBeats() {
    require(
        grid.hasFineLines() || hasStandardPulse() || hasStandardLength(), Refusal.UNPROVEN_GRID);
    int count = rhythm.beats().size();
    require(count >= MIN_BEATS, Refusal.FEW_BEATS);
    require(
        rhythm.shareAlike() >= MIN_SHARE_ALIKE && rhythm.gaps().size() <= MAX_GAPS_PER_BEAT * count,
        Refusal.UNCLEAR_BEATS);
    Beats beats =
        Beats.ofTimesMillis(rhythm.beats().stream().mapToDouble(this::millis).toArray())
            .withGaps(
                rhythm.gaps().stream()
                    .map(gap -> new TimeSpan(millis(gap.start()), millis(gap.end())))
                    .toList())
            .withTimingUncertaintyMillis(uncertaintyMillis());
    require(beats.runs().stream().anyMatch(run -> run.size() + 1 >= MIN_BEATS), Refusal.FEW_BEATS);
    double meanRr = (beats.timeMillis(count - 1) - beats.timeMillis(0)) / (count - 1);
    require(meanRr >= MIN_MEAN_RR_MILLIS && meanRr <= MAX_MEAN_RR_MILLIS, Refusal.IMPLAUSIBLE_RATE);
    return beats;
  }

  /** Returns a column's time since the start of the traces. */
  private double millis(double column) {
    return scale.millis(column - rhythm.rows().stream().mapToInt(Trace::start).min().orElse(0));
  }

  private List<CalibrationPulse> wholePulses() {
    return page.rows().pulses().stream().filter(CalibrationPulse::isWhole).toList();
  }

  private boolean hasStandardPulse() {
    return wholePulses().stream()
        .anyMatch(
            pulse -> Math.abs(pulse.heightMillimeters() / STANDARD_PULSE_MILLIMETERS - 1) < 0.06);
  }

  private boolean hasStandardLength() {
    return rhythm.rows().stream()
        .anyMatch(
            row ->
                Math.abs(scale.millis(row.end() - row.start()) / STANDARD_ROW_MILLIS - 1) < 0.02);
  }

  private double uncertaintyMillis() {
    return Math.hypot(
        Math.hypot(PAPER_ERROR_MILLIS, ERROR_PER_PIXEL * pixelMillis(grid, scale)),
        UNMATCHED_ERROR_MILLIS * Math.sqrt(rhythm.unmatchedShare()));
  }

  private String description() {
    int rows = rhythm.rows().size();
    return "ECG printout at " + speed() + ", " + rows + (rows == 1 ? " row" : " rows");
  }

  private String speed() {
    return BigDecimal.valueOf(scale.millimetersPerSecond()).stripTrailingZeros().toPlainString()
        + " mm/s";
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warnings.add(
        "The beats were read from a picture, taking the paper speed to be "
            + speed()
            + "; check them on the overlay.");
    if (wholePulses().stream()
            .anyMatch(pulse -> scale.millis(pulse.end() - pulse.start()) > LONG_PULSE_MILLIS)
        || new Waves(rhythm, scale).qrsMillis() > LONG_QRS_MILLIS) {
      warnings.add(
          "The calibration pulse or the QRS complexes are unusually wide: the paper may have run"
              + " faster than "
              + speed()
              + ".");
    }
    if (!grid.hasFineLines()) {
      warnings.add(
          "The small squares do not show; the calibration pulse or the length of the rows says"
              + " that the large ones are 5 mm.");
    }
    if (page.isDirectionGuessed()) {
      warnings.add(
          "No calibration pulse shows which way up the page is; if the overlay is upside down,"
              + " the intervals are in reverse order.");
    }
    if (!rhythm.hasAllRows()) {
      warnings.add(
          "The rows do not all show the same beats; only those marked on the overlay were used.");
    }
    if (rhythm.columnsRepeat()) {
      warnings.add("The columns of leads seem to show the same seconds; only the first was used.");
    }
    if (!rhythm.gaps().isEmpty()) {
      warnings.add(
          "A beat may be missing or false where the overlay is orange; the intervals there"
              + " are left out.");
    }
    return warnings;
  }
}
