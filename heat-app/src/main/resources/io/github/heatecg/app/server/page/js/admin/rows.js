/** @file The rows of the admin page's tables. */

import { cell, element, numberCell } from "../dom.js";
import { capitalized, millis } from "../format.js";

/** @typedef {{ name: string, role: string, created: string, revoked: string | null }} Key */

/**
 * @typedef {object} LoggedRequest
 * @property {string} time
 * @property {string | null} keyName
 * @property {number} status
 * @property {string | null} verdict
 * @property {number} durationMs
 */

const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });
const OK = 200;

/**
 * @param {Key} key
 * @param {(name: string) => void} revoke
 */
export function keyRow({ name, role, created, revoked }, revoke) {
  const state = revoked
    ? `Revoked ${DAY.format(new Date(revoked))}`
    : element(
        "button",
        { type: "button", ariaLabel: `Revoke ${name}`, onclick: () => revoke(name) },
        "Revoke",
      );
  return element(
    "tr",
    {},
    cell(name),
    cell(capitalized(role)),
    cell(DAY.format(new Date(created))),
    cell(state),
  );
}

/** @param {LoggedRequest} request */
export function requestRow({ time, keyName, status, verdict, durationMs }) {
  const words = capitalized((verdict ?? "–").toLowerCase().replaceAll("_", " "));
  return element(
    "tr",
    {},
    cell(MOMENT.format(new Date(time))),
    cell(keyName ?? "(none)"),
    cell(status === OK ? words : `Not analysed (${status})`),
    numberCell(millis(durationMs)),
  );
}
