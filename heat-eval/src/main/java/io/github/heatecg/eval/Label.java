package io.github.heatecg.eval;

import io.github.heatecg.api.InputException;
import java.util.Locale;
import java.util.Optional;

/** The true rhythm of a strip that is scored. */
public enum Label {
  /** Atrial flutter, the positive class. */
  FLUTTER,
  /** Atrial fibrillation, the negative class. */
  FIBRILLATION;

  /**
   * Reads "AFL" or "flutter" and "AFIB" or "fibrillation", in any case, with or without "atrial" in
   * front. Any other text is some other rhythm, for which the result is empty.
   *
   * @throws InputException for a bare "AF", which is in use for both
   */
  public static Optional<Label> parse(String text) {
    String letters = text.toLowerCase(Locale.ROOT).replaceAll("[\\h\\v_.-]", "");
    return switch (letters) {
      case "afl", "aflu", "aflut", "aflutter", "flutter", "atrialflutter" -> Optional.of(FLUTTER);
      case "afib", "fibrillation", "atrialfibrillation" -> Optional.of(FIBRILLATION);
      case "af" ->
          throw new InputException(
              "the label \"AF\" is ambiguous; spell it out as AFL (flutter) or AFIB (fibrillation)");
      default -> Optional.empty();
    };
  }
}
