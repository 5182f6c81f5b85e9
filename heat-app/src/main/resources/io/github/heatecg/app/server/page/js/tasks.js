/** @file Runs work that waits for the server, and shows that it is under way. */

import { byId } from "./dom.js";
import { clearError, showError } from "./errors.js";

const progress = byId("progress");

/** @type {string[]} */
const running = [];

/** Ends the work that belongs to the result on the page. */
let currentResult = new AbortController();

/** Gives up all work under way, so that no late answer lands beside another patient's result. */
export function abandonTasks() {
  currentResult.abort();
  currentResult = new AbortController();
}

/**
 * @param {string} message what is being done
 * @param {(signal: AbortSignal) => Promise<void>} work
 */
export async function runTask(message, work) {
  const { signal } = currentResult;
  clearError();
  running.push(message);
  progress.textContent = message;
  try {
    await work(signal);
  } catch (error) {
    if (!signal.aborted) {
      showError(error);
    }
  } finally {
    running.splice(running.indexOf(message), 1);
    progress.textContent = running.at(-1) ?? "";
  }
}
