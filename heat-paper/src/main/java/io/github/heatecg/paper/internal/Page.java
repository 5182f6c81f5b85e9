package io.github.heatecg.paper.internal;

import io.github.heatecg.paper.internal.beats.Rhythm;
import io.github.heatecg.paper.internal.beats.TimeScale;
import io.github.heatecg.paper.internal.beats.Waves;
import io.github.heatecg.paper.internal.picture.Plane;
import io.github.heatecg.paper.internal.trace.Rows;

/**
 * A page turned so that time runs from left to right, and what was found on it.
 *
 * @param quarterTurns how often it was turned clockwise
 * @param isDirectionGuessed whether time may in truth run the other way
 */
record Page(int quarterTurns, Rows rows, Rhythm rhythm, boolean isDirectionGuessed) {
  /** What it counts, beside the shapes of the waves, that people hold a page the right way up. */
  private static final double LEVEL_IS_UPRIGHT = 0.4;

  private static final double CLEARLY_UPRIGHT = 0.5;

  /**
   * Finds the way up. Calibration pulses point up; where there are none, T waves follow their beats
   * and most complexes point up.
   */
  static Page upright(Plane ink, TimeScale scale) {
    TimeAxis axis = TimeAxis.find(ink);
    int turns = axis.quarterTurns();
    Page page = of(turns, axis.rows(), scale, false);
    double pulsesUp =
        page.rows.pulses().stream()
            .mapToDouble(
                pulse -> Math.signum(pulse.heightMillimeters()) * (pulse.isWhole() ? 1 : 0.5))
            .sum();
    if (Math.abs(pulsesUp) >= 1) {
      return pulsesUp > 0
          ? page
          : of(turns + 2, Rows.find(ink.turned(turns + 2), axis.pen()), scale, false);
    }
    Waves waves = new Waves(page.rhythm, scale);
    double upright =
        waves.forwardness() + waves.upwardness() / 2 + (turns == 0 ? LEVEL_IS_UPRIGHT : 0);
    boolean isGuessed = Math.abs(upright) < CLEARLY_UPRIGHT;
    return upright < 0
        ? of(turns + 2, Rows.find(ink.turned(turns + 2), axis.pen()), scale, true)
        : new Page(turns, page.rows, page.rhythm, isGuessed);
  }

  private static Page of(int turns, Rows rows, TimeScale scale, boolean isDirectionGuessed) {
    if (rows.traces().isEmpty()) {
      throw Refusal.NO_TRACE.exception();
    }
    return new Page(turns, rows, Rhythm.find(rows.traces(), scale), isDirectionGuessed);
  }
}
