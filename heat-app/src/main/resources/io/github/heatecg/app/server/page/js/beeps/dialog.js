/** @file The dialog that is open while a monitor's beeps are recorded. */

import { ask, byId, find } from "../dom.js";
import { startRecording } from "./microphone.js";

const MAX_SECONDS = 60;
const REDRAW_MILLIS = 50;

const dialog = find("beep-dialog", HTMLDialogElement);

/** Resolves to the recording as a WAV file, or to null if the user gave up. */
export async function recordBeeps() {
  let peak = 0;
  let seconds = 0;
  const draw = () => {
    // The square root lets a quiet beep show.
    byId("beep-level").style.width = `${100 * Math.sqrt(Math.min(1, peak))}%`;
    byId("beep-clock").textContent = `${Math.floor(seconds)} s`;
    peak = 0;
  };
  const button = find("record-beeps", HTMLButtonElement);
  button.disabled = true; // The browser's question may stay open, and one microphone is enough.
  const stop = await startRecording((samples, elapsedSeconds) => {
    peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), peak);
    seconds = elapsedSeconds;
    if (seconds >= MAX_SECONDS) {
      dialog.close("analyse");
    }
  }).finally(() => (button.disabled = false));

  draw();
  const timer = setInterval(draw, REDRAW_MILLIS);
  button.focus();
  const choice = await ask(dialog);
  clearInterval(timer);
  const wav = stop();
  return choice ? wav : null;
}
