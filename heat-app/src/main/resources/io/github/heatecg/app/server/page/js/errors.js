/** @file Tells the user what went wrong. */

import { byId } from "./dom.js";
import { sentence } from "./format.js";

const alert = byId("error");

export function clearError() {
  alert.textContent = "";
}

/** @param {unknown} error */
export function showError(error) {
  alert.textContent = sentence(error instanceof Error ? error.message : String(error));
  alert.scrollIntoView({ block: "nearest" });
}
