/** @file What a user does on the page, and reads from it. */
/** @import { Page } from "playwright-core" */

import assert from "node:assert/strict";

/**
 * @param {Page} page
 * @param {string} name
 */
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/**
 * Does something that starts an analysis, and resolves to its verdict.
 * @param {Page} page
 * @param {() => Promise<unknown>} action
 */
export async function verdictAfter(page, action) {
  await Promise.all([page.waitForResponse(/\/page\/view/), action()]);
  await page.locator("#progress:empty").waitFor({ state: "attached" });
  assert.equal(await page.getByRole("alert").textContent(), "");
  return page.locator("#verdict").innerText();
}

/**
 * @param {Page} page
 * @param {string} text
 */
export async function paste(page, text) {
  await page.getByLabel("Paste RR intervals").fill(text);
  await press(page, "Analyse");
}

/**
 * @param {Page} page
 * @param {string} button
 * @param {Parameters<Page["setInputFiles"]>[1]} files
 */
export async function choose(page, button, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles(files);
}

/**
 * Resolves to the intervals under the strip of beats.
 * @param {Page} page
 */
export async function shownIntervals(page) {
  return (await page.locator("#strip .interval").allTextContents()).map(Number);
}

/**
 * Waits for a picture, and fails if the browser cannot draw it.
 * @param {Page} page
 * @param {string} id
 */
export async function seePicture(page, id) {
  await page.locator(`#${id}`).waitFor();
  await page.locator(`#${id}`).evaluate((/** @type {HTMLImageElement} */ image) => image.decode());
}

/**
 * Resolves to the error that the page shows.
 * @param {Page} page
 */
export const shownError = (page) => page.locator("#error:not(:empty)").innerText();
