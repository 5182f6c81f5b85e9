package io.github.heatecg.models.internal.scholz;

import org.jspecify.annotations.Nullable;

/**
 * A Mobitz level whose refractory period may change a few times in a strip. Periods are not
 * enumerated: the state holds the range of those on the grid that explain every input since the
 * last change. A change is spent only when that range runs empty, which spends the fewest.
 *
 * @param lastExit when the current refractory period began
 * @param outlasted the least period that blocks the inputs since then
 * @param shortest the lower end of the range
 * @param longest the upper end of the range
 * @param limit the longest period on the grid
 * @param changesLeft how often the period may still change
 */
record MobitzLevel(
    int lastExit, int outlasted, int shortest, int longest, int limit, int changesLeft)
    implements Level {
  private static final int GRID_START_MILLIS = 50;
  private static final int GRID_STEP_MILLIS = 20;

  /** Returns the level just after it conducted a strip's first beat. */
  static MobitzLevel afterFirstBeat(int exit, int changes, double longestIntervalMillis) {
    int limit = gridFloor((int) longestIntervalMillis);
    return new MobitzLevel(exit, GRID_START_MILLIS, GRID_START_MILLIS, limit, limit, changes);
  }

  @Override
  public int phase() {
    return 0;
  }

  @Override
  public boolean covers(Level other) {
    return other instanceof MobitzLevel that
        && outlasted <= that.outlasted
        && (changesLeft > that.changesLeft
            || (changesLeft == that.changesLeft
                && shortest <= that.shortest
                && longest >= that.longest));
  }

  @Override
  public @Nullable Level conduct(int entry) {
    int exit = entry + DELAY_MILLIS;
    int atMost = Math.min(limit, gridFloor(entry - lastExit));
    if (atMost >= shortest) {
      return new MobitzLevel(
          exit, GRID_START_MILLIS, shortest, Math.min(longest, atMost), limit, changesLeft);
    }
    return changesLeft == 0 || atMost < outlasted
        ? null
        : new MobitzLevel(exit, GRID_START_MILLIS, outlasted, atMost, limit, changesLeft - 1);
  }

  @Override
  public @Nullable Level block(int entry) {
    int atLeast = Math.max(outlasted, gridFloor(entry - lastExit) + GRID_STEP_MILLIS);
    if (atLeast <= longest) {
      return new MobitzLevel(
          lastExit, atLeast, Math.max(shortest, atLeast), longest, limit, changesLeft);
    }
    return changesLeft == 0 || atLeast > limit
        ? null
        : new MobitzLevel(lastExit, atLeast, atLeast, limit, limit, changesLeft - 1);
  }

  private static int gridFloor(int millis) {
    return millis - Math.floorMod(millis - GRID_START_MILLIS, GRID_STEP_MILLIS);
  }
}
