package io.github.heatecg.paper.internal.beats;

/**
 * One complex laid over another.
 *
 * @param shiftColumns how far the second lies from where it was expected
 * @param likeness how alike the two are in shape and size: 1 if identical
 * @param weight how far the shift can be trusted
 */
record Match(double shiftColumns, double likeness, double weight) {
  static final Match NONE = new Match(0, 0, 0);

  /** Complexes of one kind in one lead are more alike than this; peaks of noise seldom are. */
  static final double ALIKE = 0.8;

  /** Complexes of different leads, and other waves, are seldom as alike as this. */
  static final double SAME_LEAD = 0.85;
}
