package io.github.heatecg.core.internal.evidence;

import java.util.Arrays;

/**
 * The ways in which hypotheses can go on to the next R wave. Branches with the same key are merged:
 * their weights add up, and the heaviest lends its history to all.
 */
final class Branches {
  /** Weights are ranked on a log scale, in this many bins for each halving. */
  private static final int BIN_BITS = 3;

  /** Branches lighter than 2^-16 of the heaviest are dropped, even if there is room. */
  private static final int BINS = 16 << BIN_BITS;

  private static final int MANTISSA_BITS = 52;

  /** The most branches kept at one beat. Later ones still count in the total. */
  private static final int CAPACITY = 1024;

  private static final int SLOT_BITS = 11;
  private static final int FIBONACCI_HASH = 0x9E3779B9;

  /** An open-addressed table from key to branch number plus one. */
  private final short[] slots = new short[1 << SLOT_BITS];

  private final int[] keys = new int[CAPACITY];
  private final short[] parents = new short[CAPACITY];
  private final byte[] steps = new byte[CAPACITY];
  private final double[] weights = new double[CAPACITY];
  private final double[] leadingWeights = new double[CAPACITY];
  private final int[] histogram = new int[BINS];
  private int size;
  private double total;

  void clear() {
    Arrays.fill(slots, (short) 0);
    size = 0;
    total = 0;
  }

  void add(int key, int parent, int step, double weight) {
    total += weight;
    if (weight < total * 0x1p-18) {
      return;
    }
    int slot = (key * FIBONACCI_HASH) >>> (Integer.SIZE - SLOT_BITS);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) % slots.length;
    }
    int branch = slots[slot] - 1;
    if (branch < 0) {
      if (size == CAPACITY) {
        return;
      }
      branch = size++;
      slots[slot] = (short) size;
      keys[branch] = key;
      weights[branch] = 0;
      leadingWeights[branch] = 0;
    }
    weights[branch] += weight;
    if (weight > leadingWeights[branch]) {
      leadingWeights[branch] = weight;
      parents[branch] = (short) parent;
      steps[branch] = (byte) step;
    }
  }

  /** Returns the weight of everything that was added. */
  double total() {
    return total;
  }

  int parent(int branch) {
    return parents[branch];
  }

  int step(int branch) {
    return steps[branch];
  }

  double weight(int branch) {
    return weights[branch];
  }

  /** Puts the heaviest branches into {@code chosen}, as many as fit, and returns their number. */
  int chooseHeaviest(int[] chosen) {
    double heaviest = 0;
    for (int branch = 0; branch < size; branch++) {
      heaviest = weights[branch] > heaviest ? weights[branch] : heaviest;
    }
    int top = logBin(heaviest);
    Arrays.fill(histogram, 0);
    for (int branch = 0; branch < size; branch++) {
      histogram[Math.min(BINS - 1, top - logBin(weights[branch]))]++;
    }
    int lastBin = 0;
    int roomInLastBin = chosen.length;
    while (lastBin < BINS - 2 && histogram[lastBin] < roomInLastBin) {
      roomInLastBin -= histogram[lastBin++];
    }
    int count = 0;
    for (int branch = 0; branch < size; branch++) {
      int bin = top - logBin(weights[branch]);
      if (bin < lastBin || (bin == lastBin && roomInLastBin-- > 0)) {
        chosen[count++] = branch;
      }
    }
    return count;
  }

  /** The leading bits of a positive double rise with its logarithm. */
  private static int logBin(double weight) {
    return (int) (Double.doubleToRawLongBits(weight) >>> (MANTISSA_BITS - BIN_BITS));
  }
}
