package io.github.heatecg.models.internal.scholz;

import org.jspecify.annotations.Nullable;

/**
 * A Wenckebach level. The limit on the delay only decides how many beats a cycle conducts, so that
 * number stands in for it.
 *
 * @param lastExit when the last conducted beat left
 * @param increment what each beat of a cycle adds to the delay
 * @param conducted how many beats the current cycle has conducted
 * @param fewest how many it must conduct
 * @param most how many it may conduct
 */
record WenckebachLevel(int lastExit, int increment, int conducted, int fewest, int most)
    implements Level {
  private static final int MAX_DELAY_MILLIS = 500;

  /** The longest cycle is 8:7. */
  private static final int MAX_CONDUCTED = 7;

  /** How many beats more or fewer a cycle may conduct than the one before. */
  private static final int MAX_CHANGE = 1;

  /** Returns the level just after it conducted a strip's first beat, anywhere in a cycle. */
  static WenckebachLevel afterFirstBeat(int exit, int increment, int conducted) {
    return new WenckebachLevel(exit, increment, conducted, 1, maxConducted(increment));
  }

  static int maxConducted(int increment) {
    return Math.min(MAX_CONDUCTED, (MAX_DELAY_MILLIS - DELAY_MILLIS) / increment + 1);
  }

  @Override
  public int phase() {
    return increment * (MAX_CONDUCTED + 1) + conducted;
  }

  @Override
  public boolean covers(Level other) {
    return other instanceof WenckebachLevel that
        && fewest <= Math.max(conducted, that.fewest)
        && most >= that.most;
  }

  @Override
  public @Nullable Level conduct(int entry) {
    int exit = entry + DELAY_MILLIS + conducted * increment;
    return conducted == most || exit <= lastExit
        ? null
        : new WenckebachLevel(exit, increment, conducted + 1, fewest, most);
  }

  @Override
  public @Nullable Level block(int entry) {
    if (conducted < fewest) {
      return null;
    }
    return new WenckebachLevel(
        lastExit,
        increment,
        0,
        Math.max(1, conducted - MAX_CHANGE),
        Math.min(maxConducted(increment), conducted + MAX_CHANGE));
  }
}
