package io.github.heatecg.api;

/**
 * One block cycle of one level, such as 4:3. It conducts its first inputs and blocks the rest.
 *
 * @param inputs how many beats arrive
 * @param conducted how many of them pass, at least one
 */
public record ConductionRatio(int inputs, int conducted) {
  /** Checks that at least one beat passes, and no more than arrive. */
  public ConductionRatio {
    if (conducted < 1 || conducted > inputs) {
      throw new IllegalArgumentException(inputs + ":" + conducted + " is not a conduction ratio");
    }
  }

  @Override
  public String toString() {
    return inputs + ":" + conducted;
  }
}
