package io.github.heatecg.signal.internal.sound;

import java.util.function.IntToDoubleFunction;

/** One channel of sound at any scale. Its samples stay where the caller keeps them. */
public record Sound(double hertz, int size, IntToDoubleFunction source) {
  /** Returns a sample: silence if it lies outside the sound or is not finite. */
  double sample(int index) {
    double value = index >= 0 && index < size ? source.applyAsDouble(index) : 0;
    return Double.isFinite(value) ? value : 0;
  }

  double durationMillis() {
    return size * 1000.0 / hertz;
  }

  boolean isSilent() {
    for (int index = 1; index < size; index++) {
      if (sample(index) != sample(0)) {
        return false;
      }
    }
    return true;
  }
}
