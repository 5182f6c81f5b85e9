package io.github.heatecg.api;

/** What a rhythm most likely is. */
public enum Verdict {
  /** Any regular atrial tachycardia with AV block. */
  ATRIAL_FLUTTER("Atrial flutter"),
  /** No regular atrial rhythm lies behind the beats. */
  ATRIAL_FIBRILLATION("Atrial fibrillation"),
  /** An even rhythm or sinus arrhythmia; {@link Analysis#rateClass()} says how fast. */
  REGULAR("Regular rhythm"),
  /** An even rhythm with early beats; {@link Analysis#prematureBeats()} says which. */
  PREMATURE_BEATS("Premature beats"),
  /** The input does not settle it; {@link Analysis#reason()} says why. */
  INDETERMINATE("Indeterminate");

  private final String label;

  Verdict(String label) {
    this.label = label;
  }

  /** Returns the verdict in plain English. */
  public String label() {
    return label;
  }
}
