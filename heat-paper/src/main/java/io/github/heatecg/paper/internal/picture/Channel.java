package io.github.heatecg.paper.internal.picture;

/** A way to see a coloured picture in shades of grey. */
public enum Channel {
  LUMINANCE(0.299f, 0.587f, 0.114f),
  RED(1, 0, 0),
  GREEN(0, 1, 0),
  BLUE(0, 0, 1);

  private final float redWeight;
  private final float greenWeight;
  private final float blueWeight;

  Channel(float redWeight, float greenWeight, float blueWeight) {
    this.redWeight = redWeight;
    this.greenWeight = greenWeight;
    this.blueWeight = blueWeight;
  }

  float of(int red, int green, int blue) {
    return redWeight * red + greenWeight * green + blueWeight * blue;
  }
}
