/** @file Puts numbers and messages into words. */

const NO_BREAK_SPACE = "\u00a0";

/** @param {number} value */
export const millis = (value) => `${Math.round(value)}${NO_BREAK_SPACE}ms`;

/** @param {number} value */
export const tenthsOfMillis = (value) => `${value.toFixed(1)}${NO_BREAK_SPACE}ms`;

/** @param {number} value */
export const perMinute = (value) => `${Math.round(value)}/min`;

/**
 * Never rounds a rate out of its class: it has tenths where it would round to the limit.
 * @param {number} value
 * @param {string} rateClass
 */
export function ventricularRate(value, rateClass) {
  if (rateClass === "BRADYCARDIA" && Math.round(value) === 60) {
    return `${Math.min(value, 59.9).toFixed(1)}/min`;
  }
  if (rateClass === "TACHYCARDIA" && Math.round(value) === 100) {
    return `${Math.max(value, 100.1).toFixed(1)}/min`;
  }
  return perMinute(value);
}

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

/**
 * Never rounds to none or all.
 * @param {number} share
 */
export function burden(share) {
  if (share > 0.999 && share < 1) {
    return ">99.9%";
  }
  return share < 0.001 ? "<0.1%" : `${Number((100 * share).toFixed(1))}%`;
}

/**
 * Returns hours, minutes and seconds.
 * @param {number} timeMs
 */
export function clock(timeMs) {
  const seconds = Math.floor(Math.abs(timeMs) / 1000);
  /** @param {number} value */
  const sixtieths = (value) => String(Math.floor(value) % 60).padStart(2, "0");
  const hours = `${timeMs <= -1000 ? "−" : ""}${Math.floor(seconds / 3600)}`;
  return `${hours}:${sixtieths(seconds / 60)}:${sixtieths(seconds)}`;
}
