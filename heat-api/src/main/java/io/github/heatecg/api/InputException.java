package io.github.heatecg.api;

/**
 * Thrown when data cannot be read or analysed. The message is one line for the user: it names the
 * cause and the place, and holds no patient name or identifier.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
