/** @file Draws beats as numbered marks, over the ECG if there is one. */
/** @import { Trace, View } from "../types.js" */
/** @import { BeatList } from "./beat-list.js" */

import { element } from "../dom.js";
import { millis } from "../format.js";

const SVG = "http://www.w3.org/2000/svg";

/** Keeps the marks of a fast rhythm a fingertip apart; a longer strip scrolls. */
const MIN_PIXELS_PER_MILLI = 0.08;

export class Strip {
  #container;
  #span;
  #backdrop;

  /**
   * @param {HTMLElement} container
   * @param {View} view
   */
  constructor(container, { strip, trace, analysis }) {
    this.#container = container;
    this.#span = strip;
    container.style.minWidth = `${MIN_PIXELS_PER_MILLI * (strip.endMs - strip.startMs)}px`;
    container.classList.toggle("with-trace", trace !== null);
    const gaps = analysis.recording.gaps
      .filter((gap) => gap.endMs > strip.startMs && gap.startMs < strip.endMs)
      .map((gap) =>
        this.#gap(Math.max(gap.startMs, strip.startMs), Math.min(gap.endMs, strip.endMs)),
      );
    this.#backdrop = trace ? [...gaps, this.#trace(trace)] : gaps;
  }

  /**
   * Returns the time at a place on the screen.
   * @param {number} clientX
   */
  timeAt(clientX) {
    const { left, width } = this.#container.getBoundingClientRect();
    const { startMs, endMs } = this.#span;
    return startMs + ((clientX - left) / width) * (endMs - startMs);
  }

  /** @param {BeatList} beats */
  draw(beats) {
    const { timesMs, firstShown, lastShown } = beats;
    const marks = [];
    for (let beat = firstShown; beat <= lastShown; beat++) {
      marks.push(this.#mark(beats, beat));
      if (beat < lastShown) {
        marks.push(this.#interval(timesMs[beat], timesMs[beat + 1]));
      }
    }
    this.#container.replaceChildren(...this.#backdrop, ...marks);
    this.#container.setAttribute("aria-activedescendant", `beat-${beats.selected}`);
  }

  /**
   * @param {BeatList} beats
   * @param {number} beat
   */
  #mark(beats, beat) {
    const mark = element(
      "div",
      { id: `beat-${beat}`, className: "beat" },
      element("span", {}, String(beat + 1)),
    );
    mark.role = "option";
    mark.ariaLabel = `Beat ${beat + 1} at ${millis(beats.timesMs[beat])}`;
    mark.ariaSelected = String(beat === beats.selected);
    mark.dataset.beat = String(beat);
    mark.classList.toggle("changed", beats.isChanged(beat));
    mark.style.left = `${this.#percentAt(beats.timesMs[beat])}%`;
    return mark;
  }

  /**
   * @param {number} fromMs
   * @param {number} toMs
   */
  #interval(fromMs, toMs) {
    const label = element(
      "span",
      { className: "interval", ariaHidden: "true" },
      String(Math.round(toMs - fromMs)),
    );
    label.style.left = `${this.#percentAt((fromMs + toMs) / 2)}%`;
    return label;
  }

  /**
   * @param {number} fromMs
   * @param {number} toMs
   */
  #gap(fromMs, toMs) {
    const gap = element("div", {
      className: "gap",
      ariaHidden: "true",
      title: "Noisy or not recorded",
    });
    gap.style.left = `${this.#percentAt(fromMs)}%`;
    gap.style.right = `${100 - this.#percentAt(toMs)}%`;
    return gap;
  }

  /**
   * The trace is stretched to fill its band: it is there to place beats by, not to measure.
   * @param {Trace} trace
   */
  #trace({ startMs, stepMs, samples }) {
    const recorded = samples.filter((sample) => sample !== null);
    const top = recorded.reduce((a, b) => Math.max(a, b), -Infinity);
    const height = top - recorded.reduce((a, b) => Math.min(a, b), Infinity) || 1;
    const steps = samples.map((sample, i) => {
      if (sample === null) {
        return "";
      }
      const pen = (samples[i - 1] ?? null) === null ? "M" : "L";
      return `${pen}${this.#percentAt(startMs + i * stepMs).toFixed(4)} ${((top - sample) / height).toFixed(3)}`;
    });
    const path = document.createElementNS(SVG, "path");
    path.setAttribute("d", steps.join(""));
    const svg = document.createElementNS(SVG, "svg");
    svg.setAttribute("viewBox", "0 -0.02 100 1.04");
    svg.setAttribute("preserveAspectRatio", "none");
    svg.ariaHidden = "true";
    svg.append(path);
    return svg;
  }

  /** @param {number} timeMs */
  #percentAt(timeMs) {
    const { startMs, endMs } = this.#span;
    return (100 * (timeMs - startMs)) / (endMs - startMs);
  }
}
