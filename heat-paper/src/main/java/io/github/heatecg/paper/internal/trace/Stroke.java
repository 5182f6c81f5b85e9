package io.github.heatecg.paper.internal.trace;

/** An unbroken stretch of ink in one pixel column, in millimetres from the top of the page. */
record Stroke(double top, double bottom) {
  double height() {
    return bottom - top;
  }

  double middle() {
    return (top + bottom) / 2;
  }

  /** Returns the blank distance to another stroke: 0 if the two overlap. */
  double gapTo(Stroke other) {
    return Math.max(0, Math.max(top - other.bottom, other.top - bottom));
  }

  double distanceTo(double level) {
    return Math.max(0, Math.max(top - level, level - bottom));
  }
}
