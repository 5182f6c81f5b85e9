package io.github.heatecg.models.internal;

import java.util.concurrent.CancellationException;

/** Lets a long computation give way. */
public final class Interruption {
  private Interruption() {}

  /** Throws if the thread was interrupted, and leaves it interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
