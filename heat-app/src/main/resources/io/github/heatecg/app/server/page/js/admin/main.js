/** @file The admin page. The admin's key stays in memory, and goes when the page does. */
/** @import { Key } from "./rows.js" */

import { byId, find, onSubmit } from "../dom.js";
import { clearError, showError } from "../errors.js";
import { Problem, request } from "../http.js";
import { keyRow, requestRow } from "./rows.js";

const KEYS = "/api/v1/keys";
const NOT_ADMITTED = [401, 403];

let adminKey = "";

onSubmit("sign-in", () =>
  act(async () => {
    const field = find("admin-key", HTMLInputElement);
    adminKey = field.value.trim();
    field.value = "";
  }).then(() => byId("keys-title").focus()),
);
onSubmit("new-key", () => act(createKey));
byId("refresh").addEventListener("click", () => act(async () => {}));

/**
 * Does something, and then shows the keys and the requests as they now are.
 * @param {() => Promise<unknown>} action
 */
async function act(action) {
  clearError();
  try {
    await action();
    const { keys } = await (await request(KEYS, adminKey)).json();
    const { requests } = await (await request("/api/v1/requests", adminKey)).json();
    byId("key-rows").replaceChildren(
      ...keys.map((/** @type {Key} */ key) => keyRow(key, revokeKey)),
    );
    byId("request-rows").replaceChildren(...requests.map(requestRow));
    showSignedIn(true);
  } catch (error) {
    if (error instanceof Problem && NOT_ADMITTED.includes(error.status)) {
      showSignedIn(false);
    }
    showError(error);
  }
}

/** @param {boolean} isSignedIn */
function showSignedIn(isSignedIn) {
  byId("sign-in").hidden = isSignedIn;
  byId("console").hidden = !isSignedIn;
}

async function createKey() {
  const name = find("key-name", HTMLInputElement).value.trim();
  const role = find("key-is-admin", HTMLInputElement).checked ? "admin" : "user";
  const response = await request(KEYS, adminKey, {
    method: "POST",
    body: JSON.stringify({ name, role }),
  });
  const secret = find("secret", HTMLInputElement);
  secret.value = (await response.json()).key;
  byId("secret-label").textContent = `Copy the key of ${name} now. It cannot be shown again.`;
  byId("secret-box").hidden = false;
  find("new-key", HTMLFormElement).reset();
  secret.focus();
  secret.select();
}

/** @param {string} name */
function revokeKey(name) {
  if (confirm(`Revoke the key of ${name}? This cannot be undone.`)) {
    byId("secret-box").hidden = true;
    act(() => request(`${KEYS}/${encodeURIComponent(name)}`, adminKey, { method: "DELETE" }));
  }
}
