package io.github.heatecg.api;

/** What a file does not say about itself. An option that does not apply to a file is ignored. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(25);

  private final double paperSpeed;

  private ReadOptions(double paperSpeed) {
    this.paperSpeed = paperSpeed;
  }

  /** Returns the options that leave everything to the file. */
  public static ReadOptions withDefaults() {
    return DEFAULTS;
  }

  /** Returns these options with the speed of a printout's paper, 25 mm/s by default. */
  public ReadOptions withPaperSpeedMillimetersPerSecond(double speed) {
    return new ReadOptions(Numbers.requirePositive(speed, "paperSpeedMillimetersPerSecond"));
  }

  /** Returns the speed of a printout's paper. */
  public double paperSpeedMillimetersPerSecond() {
    return paperSpeed;
  }
}
