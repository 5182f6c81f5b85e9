package io.github.heatecg.api;

/** How fast the ventricles beat. */
public enum RateClass {
  /** Under 60 beats a minute. */
  BRADYCARDIA,
  /** From 60 to 100 beats a minute. */
  NORMAL,
  /** Over 100 beats a minute. */
  TACHYCARDIA;

  /** Returns the class of a rate. */
  public static RateClass ofBeatsPerMinute(double rate) {
    Numbers.requirePositive(rate, "rate");
    return rate < 60 ? BRADYCARDIA : rate > 100 ? TACHYCARDIA : NORMAL;
  }
}
