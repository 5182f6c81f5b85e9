package io.github.heatecg.paper.internal.picture;

/** One value for each pixel. Pixel (0, 0) covers the unit square, so its centre is (0.5, 0.5). */
public final class Plane {
  private final int width;
  private final int height;
  private final float[] values;

  /** Creates a plane of zeros. */
  public Plane(int width, int height) {
    this.width = width;
    this.height = height;
    this.values = new float[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public float get(int x, int y) {
    return values[y * width + x];
  }

  public void set(int x, int y, float value) {
    values[y * width + x] = value;
  }

  /** Interpolates between pixel centres; the border pixels continue outwards. */
  public float sample(double x, double y) {
    float column = clamp((float) x - 0.5f, width - 1.001f);
    float row = clamp((float) y - 0.5f, height - 1.001f);
    int left = Math.min((int) column, width - 2);
    int top = Math.min((int) row, height - 2);
    float across = column - left;
    int at = top * width + left;
    float upper = values[at] + across * (values[at + 1] - values[at]);
    float lower = values[at + width] + across * (values[at + width + 1] - values[at + width]);
    return upper + (row - top) * (lower - upper);
  }

  private static float clamp(float position, float last) {
    return position < 0 ? 0 : position > last ? last : position;
  }

  /** Returns the plane at half the resolution. */
  public Plane halved() {
    Plane half = new Plane(width / 2, height / 2);
    for (int y = 0; y < half.height; y++) {
      for (int x = 0; x < half.width; x++) {
        int at = 2 * y * width + 2 * x;
        half.set(
            x, y, (values[at] + values[at + 1] + values[at + width] + values[at + width + 1]) / 4);
      }
    }
    return half;
  }

  /** Returns the plane turned clockwise by a number of right angles. */
  public Plane turned(int quarterTurns) {
    if (quarterTurns == 0) {
      return this;
    }
    Plane turned = new Plane(/* width= */ height, /* height= */ width);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        turned.set(height - 1 - y, x, get(x, y));
      }
    }
    return turned.turned(quarterTurns - 1);
  }

  /**
   * Returns the morphological closing by a square: dark marks narrower than the square vanish, and
   * the edges of wider dark areas stay where they are. The radius is rounded up to 2^n - 1.
   */
  public Plane closed(int radius) {
    Plane closed = new Plane(width, height);
    System.arraycopy(values, 0, closed.values, 0, values.length);
    float[] scratch = new float[values.length];
    for (int pass = 0; pass < 2; pass++) {
      // Eroding is dilating the negative.
      for (int reach = 1; reach <= radius; reach *= 2) {
        dilate(closed.values, scratch, reach, width);
        dilate(scratch, closed.values, reach * width, values.length);
      }
      for (int at = 0; at < values.length; at++) {
        closed.values[at] = -closed.values[at];
      }
    }
    return closed;
  }

  /** Takes the greatest of each value and those {@code step} away in the same stretch. */
  private static void dilate(float[] from, float[] to, int step, int stretch) {
    System.arraycopy(from, 0, to, 0, from.length);
    for (int start = 0; start < from.length; start += stretch) {
      int end = start + stretch - step;
      for (int at = start; at < end; at++) {
        to[at] = Math.max(to[at], from[at + step]);
      }
      for (int at = start; at < end; at++) {
        to[at + step] = Math.max(to[at + step], from[at]);
      }
    }
  }
}
