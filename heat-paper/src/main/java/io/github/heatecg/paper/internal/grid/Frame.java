package io.github.heatecg.paper.internal.grid;

/**
 * The grid near one point of the picture: the point, and the steps in pixels that lead one large
 * square to the right and one down.
 */
record Frame(double x, double y, double rightX, double rightY, double downX, double downY) {
  double xAt(double squaresRight, double squaresDown) {
    return x + squaresRight * rightX + squaresDown * downX;
  }

  double yAt(double squaresRight, double squaresDown) {
    return y + squaresRight * rightY + squaresDown * downY;
  }

  Frame movedTo(double newX, double newY) {
    return new Frame(newX, newY, rightX, rightY, downX, downY);
  }

  /** Returns how far either step differs from another frame's, in squares. */
  double stretchFrom(Frame other) {
    return Math.max(
            Math.hypot(rightX - other.rightX, rightY - other.rightY),
            Math.hypot(downX - other.downX, downY - other.downY))
        / other.squarePixels();
  }

  /** Returns the side of a large square. */
  double squarePixels() {
    return Math.sqrt(Math.abs(rightX * downY - rightY * downX));
  }
}
