/** @file Lets the user add, move and delete beats, by pointer, keyboard or buttons. */
/** @import { View } from "../types.js" */

import { byId, find } from "../dom.js";
import { BeatList } from "./beat-list.js";
import { Strip } from "./strip.js";

const NUDGE_MILLIS = 10;

/** A finger that only means to select a beat still moves a little. */
const DRAG_THRESHOLD_PIXELS = 4;

const container = byId("strip");
const timeField = find("beat-time", HTMLInputElement);

/** @param {string} id */
const button = (id) => find(id, HTMLButtonElement);

/**
 * @param {View} view
 * @param {(beatsMs: number[]) => void} analyseAgain
 */
export function editBeats(view, analyseAgain) {
  const beats = new BeatList(view.analysis.recording.beatTimesMs, view.strip);
  const editor = new Editor(beats, new Strip(container, view));
  byId("strip-caption").textContent = caption(view, beats);
  byId("strip-window").scrollLeft = 0;
  editor.draw();

  container.onkeydown = (event) => editor.handleKey(event);
  container.onpointerdown = (event) => editor.startDrag(event);
  container.ondblclick = (event) => editor.addUnderPointer(event);
  timeField.onchange = () => editor.moveTo(timeField.valueAsNumber);
  button("beat-earlier").onclick = () => editor.nudge(-1);
  button("beat-later").onclick = () => editor.nudge(1);
  button("beat-add").onclick = () => editor.add();
  button("beat-delete").onclick = () => editor.delete();
  button("beat-undo").onclick = () => editor.undo();
  button("analyse-again").onclick = () => analyseAgain(beats.timesMs);
}

/**
 * @param {View} view
 * @param {BeatList} beats
 */
function caption({ trace }, { firstShown, lastShown, timesMs }) {
  const isWhole = firstShown === 0 && lastShown === timesMs.length - 1;
  return [
    trace ? `Lead ${trace.lead}.` : "",
    "RR intervals in ms.",
    isWhole ? "" : `Beats ${firstShown + 1} to ${lastShown + 1} of ${timesMs.length} are shown.`,
  ].join(" ");
}

class Editor {
  #beats;
  #strip;

  /**
   * @param {BeatList} beats
   * @param {Strip} strip
   */
  constructor(beats, strip) {
    this.#beats = beats;
    this.#strip = strip;
  }

  draw() {
    const { selected, timesMs, canDelete, canUndo, isEdited } = this.#beats;
    this.#strip.draw(this.#beats);
    byId("beat-time-label").textContent = `Beat ${selected + 1}, ms`;
    timeField.valueAsNumber = Math.round(timesMs[selected]);
    button("beat-delete").disabled = !canDelete;
    button("beat-undo").disabled = !canUndo;
    button("analyse-again").disabled = !isEdited;
    byId("edit-note").textContent = isEdited
      ? "The result above is still that of the beats before your changes."
      : "";
  }

  /** @param {number} timeMs */
  moveTo(timeMs) {
    this.#change(() => Number.isFinite(timeMs) && this.#beats.moveTo(timeMs));
  }

  /** @param {number} direction -1 for earlier, 1 for later */
  nudge(direction) {
    this.moveTo(this.#beats.timesMs[this.#beats.selected] + direction * NUDGE_MILLIS);
  }

  add() {
    this.#change(() => this.#beats.addAfterSelected());
  }

  delete() {
    this.#change(() => this.#beats.deleteSelected());
  }

  undo() {
    this.#beats.undo();
    this.#reveal();
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    const { selected, firstShown, lastShown } = this.#beats;
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowLeft: () => (event.shiftKey ? this.nudge(-1) : this.#select(selected - 1)),
      ArrowRight: () => (event.shiftKey ? this.nudge(1) : this.#select(selected + 1)),
      Home: () => this.#select(firstShown),
      End: () => this.#select(lastShown),
      "+": () => this.add(),
      Insert: () => this.add(),
      Delete: () => this.delete(),
      Backspace: () => this.delete(),
    };
    const action = actions[event.key];
    if (action && !(event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
      action();
    }
  }

  /** @param {MouseEvent} event */
  addUnderPointer({ clientX, clientY }) {
    if (!document.elementFromPoint(clientX, clientY)?.closest(".beat")) {
      this.#change(() => this.#beats.addAt(this.#strip.timeAt(clientX)));
    }
  }

  /** @param {PointerEvent} down */
  startDrag(down) {
    const mark = down.target instanceof Element ? down.target.closest(".beat") : null;
    if (!(mark instanceof HTMLElement) || down.button !== 0) {
      return;
    }
    // The marks are drawn anew as the beat moves, so the container holds the pointer and the focus.
    container.setPointerCapture(down.pointerId);
    container.focus({ preventScroll: true });
    this.#beats.select(Number(mark.dataset.beat));
    this.draw();
    const gripMs = this.#beats.timesMs[this.#beats.selected] - this.#strip.timeAt(down.clientX);
    let isDragging = false;
    container.onpointermove = ({ clientX }) => {
      if (!isDragging && Math.abs(clientX - down.clientX) >= DRAG_THRESHOLD_PIXELS) {
        isDragging = true;
        this.#beats.remember();
      }
      if (isDragging) {
        this.#beats.moveTo(this.#strip.timeAt(clientX) + gripMs);
        this.draw();
      }
    };
    container.onpointerup = container.onpointercancel = () => (container.onpointermove = null);
  }

  /** @param {number} beat */
  #select(beat) {
    this.#beats.select(beat);
    this.#reveal();
  }

  /** @param {() => unknown} edit */
  #change(edit) {
    this.#beats.remember();
    edit();
    this.#reveal();
  }

  #reveal() {
    this.draw();
    byId(`beat-${this.#beats.selected}`).scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}
