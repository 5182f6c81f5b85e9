package io.github.heatecg.core.internal.search;

/**
 * Remembers prefixes that have been searched, so that those no better can be dropped. Without it
 * the work on nearly even rhythms is exponential, because they leave the increment near 0 and so
 * make a great many patterns almost equal.
 *
 * <p>Take two prefixes of one length that end on the same input in the same phase, so that they
 * have the same continuations, and whose inputs and shares have the same sums. The offset then
 * cancels from the difference of their errors. That difference is linear in the increment, and at
 * either end of the increment's range it is the period times a linear function of the period. So if
 * it is not negative at the four corners, it is nowhere negative.
 *
 * <p>The table has a fixed size and forgets on collision, which costs work and never correctness.
 */
final class DominanceTable {
  private static final int INDEX_BITS = 12;
  private static final long GOLDEN_RATIO_HASH = 0x9E3779B97F4A7C15L;
  private static final double ROUNDING = 1e-9;

  /** Scales sums of shares, before they are cut to whole numbers, so that unequal ones differ. */
  private static final double SHARE_RESOLUTION = 1e5 * Math.PI;

  /** Each whole-number part of a key fits in so many bits. */
  private static final int KEY_PART_BITS = 16;

  private static final class Entry {
    long pass;
    long key;
    double meanShare;
    double shareShare;
    double timeInput;
    double timeShare;
    double inputInput;
    double inputShare;
  }

  private final Entry[] entries = new Entry[1 << INDEX_BITS];
  private long pass = 1;

  DominanceTable() {
    for (int slot = 0; slot < entries.length; slot++) {
      entries[slot] = new Entry();
    }
  }

  /** Forgets all prefixes. */
  void clear() {
    pass++;
  }

  /**
   * Returns whether an earlier prefix is at least as good for all periods in a range. If none is,
   * this one is remembered, and the caller must search it.
   */
  boolean isDominated(Prefix prefix, int phase, double shortestMillis, double longestMillis) {
    long key = prefix.beats;
    key = key << KEY_PART_BITS | phase;
    key = key << KEY_PART_BITS | prefix.input;
    key = key << KEY_PART_BITS | prefix.inputSum;
    long shares = (long) ((prefix.meanShare * Math.E + prefix.shareShare) * SHARE_RESOLUTION);
    long hash = (key * GOLDEN_RATIO_HASH + shares) * GOLDEN_RATIO_HASH;
    Entry entry = entries[(int) (hash >>> (Long.SIZE - INDEX_BITS))];
    if (entry.pass == pass
        && entry.key == key
        && Math.abs(entry.meanShare - prefix.meanShare) < ROUNDING
        && Math.abs(entry.shareShare - prefix.shareShare) < ROUNDING
        && isNoWorse(entry, prefix, shortestMillis)
        && isNoWorse(entry, prefix, longestMillis)) {
      return true;
    }
    entry.pass = pass;
    entry.key = key;
    entry.meanShare = prefix.meanShare;
    entry.shareShare = prefix.shareShare;
    entry.timeInput = prefix.timeInput;
    entry.timeShare = prefix.timeShare;
    entry.inputInput = prefix.inputInput;
    entry.inputShare = prefix.inputShare;
    return false;
  }

  private static boolean isNoWorse(Entry entry, Prefix prefix, double periodMillis) {
    double leadWithNoIncrement =
        periodMillis * (prefix.inputInput - entry.inputInput)
            - 2 * (prefix.timeInput - entry.timeInput);
    double leadWithFullIncrement =
        leadWithNoIncrement
            + 2 * periodMillis * (prefix.inputShare - entry.inputShare)
            - 2 * (prefix.timeShare - entry.timeShare);
    return leadWithNoIncrement > -ROUNDING && leadWithFullIncrement > -ROUNDING;
  }
}
