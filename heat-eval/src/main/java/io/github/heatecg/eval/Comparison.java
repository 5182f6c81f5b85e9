package io.github.heatecg.eval;

import java.util.Locale;

/**
 * The outcome of a paired test of two methods on the same strips.
 *
 * @param difference the first method's figure less the second's
 * @param pValue two-sided, for the hypothesis that there is no difference
 */
public record Comparison(Estimate difference, double pValue) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "difference %s, p = %.2g", difference, pValue);
  }
}
