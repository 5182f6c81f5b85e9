/** @file Asks for the user's API key, and remembers it if they wish. */

import { ask, byId, find } from "./dom.js";

const STORAGE_NAME = "heat.key.v1";

const field = find("key", HTMLInputElement);

/** The key itself lives here, since a browser may refuse all storage. */
let key = withStorage(() => localStorage.getItem(STORAGE_NAME)) ?? "";

export const currentKey = () => key;

/** @type {Promise<boolean> | undefined} */
let openQuestion;

/** Resolves to whether the user gave a key in place of the one that was refused. */
export function askForKey() {
  return (openQuestion ??= replaceKey().finally(() => (openQuestion = undefined)));
}

async function replaceKey() {
  byId("key-hint").textContent = key
    ? "That key is unknown or has been revoked."
    : "Whoever runs this server can give you one.";
  key = "";
  withStorage(() => localStorage.removeItem(STORAGE_NAME));
  if (await ask(find("key-dialog", HTMLDialogElement))) {
    key = field.value.trim();
    if (find("remember-key", HTMLInputElement).checked) {
      withStorage(() => localStorage.setItem(STORAGE_NAME, key));
    }
  }
  field.value = "";
  return key !== "";
}

/**
 * @template T
 * @param {() => T} action
 */
function withStorage(action) {
  try {
    return action();
  } catch {
    return null;
  }
}
