/** @file The ways in which a recording comes in. Each ends in one or more files. */

import { recordBeeps } from "./beeps/dialog.js";
import { byId, find, onSubmit } from "./dom.js";
import { showError } from "./errors.js";
import { request } from "./http.js";

/** @typedef {(title: string, files: File[]) => void} Listener */

const intervals = find("intervals", HTMLTextAreaElement);

/** @param {Listener} listener */
export function listenForRecordings(listener) {
  onSubmit("interval-form", () => listener("Pasted", [new File([intervals.value], "pasted")]));
  listenToPicker("choose-files", "files", listener);
  listenToPicker("take-photo", "photo", listener);
  listenForDrops(listener);
  byId("record-beeps").addEventListener("click", () => {
    recordBeeps().then((wav) => wav && listener("Microphone", [wav]), showError);
  });
  for (const button of byId("samples").querySelectorAll("button")) {
    button.addEventListener("click", () => {
      fetchSample(button.value).then((file) => listener("Simulated sample", [file]), showError);
    });
  }
}

/**
 * @param {string} buttonId
 * @param {string} inputId
 * @param {Listener} listener
 */
function listenToPicker(buttonId, inputId, listener) {
  const input = find(inputId, HTMLInputElement);
  byId(buttonId).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    handOver(input.files, listener);
    input.value = ""; // So that the same file can be chosen again.
  });
}

/** @param {Listener} listener */
function listenForDrops(listener) {
  const { classList } = document.body;
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      classList.add("dropping");
    }
  });
  document.addEventListener("dragleave", () => classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    classList.remove("dropping");
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      handOver(event.dataTransfer.files, listener);
    }
  });
}

/**
 * @param {FileList | null} list
 * @param {Listener} listener
 */
function handOver(list, listener) {
  const files = [...(list ?? [])];
  if (files.length > 0) {
    listener(files.map((file) => file.name).join(", "), files);
  }
}

/** @param {string} name */
async function fetchSample(name) {
  const response = await request(`/samples/${name}`, "");
  return new File([await response.blob()], name);
}
