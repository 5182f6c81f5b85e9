package io.github.heatecg.spark;

import io.github.heatecg.api.InputException;
import java.util.concurrent.CancellationException;

/** Puts the failure of one record into its row, so that the job goes on. */
final class Errors {
  private Errors() {}

  /** Returns the error cell. A task that Spark itself has stopped is no fault of the record. */
  static String describe(RuntimeException failure) {
    if (failure instanceof CancellationException) {
      throw failure;
    }
    return failure instanceof InputException
        ? String.valueOf(failure.getMessage())
        : "internal error: " + failure;
  }
}
