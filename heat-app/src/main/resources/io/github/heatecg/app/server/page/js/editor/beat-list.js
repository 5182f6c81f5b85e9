/** @file The beats being corrected, in order, with one of them selected. */
/** @import { Span } from "../types.js" */

/** The server takes no shorter interval; the extra millisecond allows for rounding. */
const MIN_INTERVAL_MILLIS = 101;
const MIN_BEATS = 2;

export class BeatList {
  /** @type {{ timesMs: number[], selected: number }[]} */
  #history = [];
  #originalMs;
  #span;

  /**
   * @param {number[]} timesMs all beats of the recording
   * @param {Span} span the stretch in which they can be changed
   */
  constructor(timesMs, span) {
    this.#originalMs = new Set(timesMs);
    this.#span = span;
    this.timesMs = timesMs;
    this.selected = this.firstShown;
  }

  get firstShown() {
    return this.timesMs.findIndex((time) => time >= this.#span.startMs);
  }

  get lastShown() {
    return this.timesMs.findLastIndex((time) => time <= this.#span.endMs);
  }

  get isEdited() {
    const { timesMs } = this;
    return (
      timesMs.length !== this.#originalMs.size || timesMs.some((_, beat) => this.isChanged(beat))
    );
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  get canDelete() {
    return this.lastShown - this.firstShown + 1 > MIN_BEATS;
  }

  /** @param {number} beat */
  isChanged(beat) {
    return !this.#originalMs.has(this.timesMs[beat]);
  }

  /** @param {number} beat */
  select(beat) {
    this.selected = clamp(beat, this.firstShown, this.lastShown);
  }

  /** Notes the state to which the next undo returns. */
  remember() {
    this.#history.push({ timesMs: this.timesMs, selected: this.selected });
  }

  undo() {
    Object.assign(this, this.#history.pop());
  }

  /**
   * Moves the selected beat as near to a time as its neighbours allow.
   * @param {number} timeMs
   */
  moveTo(timeMs) {
    const { earliestMs, latestMs } = this.#roomBetween(this.selected - 1, this.selected + 1);
    if (earliestMs <= latestMs) {
      this.timesMs = this.timesMs.with(
        this.selected,
        clamp(Math.round(timeMs), earliestMs, latestMs),
      );
    }
  }

  /**
   * Adds and selects a beat as near to a time as its neighbours allow, if they leave room.
   * @param {number} timeMs
   */
  addAt(timeMs) {
    const before = this.timesMs.findLastIndex((time) => time <= timeMs);
    const { earliestMs, latestMs } = this.#roomBetween(before, before + 1);
    if (earliestMs <= latestMs) {
      this.selected = before + 1;
      this.timesMs = this.timesMs.toSpliced(
        this.selected,
        0,
        clamp(Math.round(timeMs), earliestMs, latestMs),
      );
    }
  }

  /** Adds a beat halfway from the selected one to the next, where a missed one would be. */
  addAfterSelected() {
    const nextMs = this.timesMs[this.selected + 1] ?? this.#span.endMs;
    this.addAt((this.timesMs[this.selected] + nextMs) / 2);
  }

  deleteSelected() {
    if (this.canDelete) {
      this.timesMs = this.timesMs.toSpliced(this.selected, 1);
      this.select(this.selected);
    }
  }

  /**
   * @param {number} before
   * @param {number} after
   */
  #roomBetween(before, after) {
    const afterPreviousMs = (this.timesMs[before] ?? -Infinity) + MIN_INTERVAL_MILLIS;
    const beforeNextMs = (this.timesMs[after] ?? Infinity) - MIN_INTERVAL_MILLIS;
    return {
      earliestMs: Math.ceil(Math.max(this.#span.startMs, afterPreviousMs)),
      latestMs: Math.floor(Math.min(this.#span.endMs, beforeNextMs)),
    };
  }
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}
