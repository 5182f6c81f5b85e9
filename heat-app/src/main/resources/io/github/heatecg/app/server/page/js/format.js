/** @file Puts numbers and messages into words. */

const NO_BREAK_SPACE = "\u00a0";

/** @param {number} value */
export const millis = (value) => `${Math.round(value)}${NO_BREAK_SPACE}ms`;

/** @param {number} value */
export const tenthsOfMillis = (value) => `${value.toFixed(1)}${NO_BREAK_SPACE}ms`;

/** @param {number} value */
export const perMinute = (value) => `${Math.round(value)}/min`;

/**
 * Never says 0% or 100%: no reading is certain.
 * @param {number} probability
 */
export function percent(probability) {
  if (probability > 0.99) {
    return ">99%";
  }
  return probability < 0.01 ? "<1%" : `${Math.round(100 * probability)}%`;
}

/** @param {string} text */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} text */
export const sentence = (text) => capitalized(text) + (/[.?!]\)?$/.test(text) ? "" : ".");
