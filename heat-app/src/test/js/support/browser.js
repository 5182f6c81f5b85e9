/** @file Opens the page in Chromium, and fails a test if the page errs or reaches elsewhere. */
/** @import { TestContext } from "node:test" */
/** @import { Browser, Page } from "playwright-core" */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { ROOT } from "./heat.js";

export const SCREENS = {
  phone: {
    viewport: { width: 375, height: 760 },
    deviceScaleFactor: 2,
    isMobile: true,
    hasTouch: true,
  },
  desk: { viewport: { width: 1360, height: 900 } },
};

/** @typedef {keyof typeof SCREENS} Screen */

/** Generous, because the first photo on a busy machine is slow. Nothing here tests speed. */
const TIMEOUT_MILLIS = 90_000;

const OFFLINE_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

/** @param {string[]} flags */
export function launchOptions(...flags) {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert.ok(executablePath, "put chromium on PATH, or name it in CHROMIUM");
  return { executablePath, args: [...OFFLINE_FLAGS, ...flags] };
}

/** @param {string[]} flags */
export const launch = (...flags) => chromium.launch(launchOptions(...flags));

/**
 * @param {TestContext} t
 * @param {Browser} browser
 * @param {Screen} screen
 * @param {string} url
 */
export async function openPage(t, browser, screen, url) {
  const context = await browser.newContext(SCREENS[screen]);
  context.setDefaultTimeout(TIMEOUT_MILLIS);
  const page = await context.newPage();
  const { origin } = new URL(url);
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (new URL(request.url()).origin !== origin) {
      faults.push(`asked for ${request.url()}`);
    }
  });
  page.on("console", (message) => {
    // The browser logs the refusals that some tests ask for.
    if (message.type() === "error" && !/status of 4(00|01|03)/.test(message.text())) {
      faults.push(message.text());
    }
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  return page;
}

/**
 * Checks that the page fits the screen and breaks no accessibility rule, and saves a picture of it.
 * @param {Page} page
 * @param {string} name
 */
export async function inspect(page, name) {
  await page.screenshot({ path: join(ROOT, "target/screenshots", `${name}.png`), fullPage: true });
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.equal(width, page.viewportSize()?.width, "the page scrolls sideways");
  await page.evaluate(axe.source);
  /** @type {axe.AxeResults} */
  const { violations } = await page.evaluate("axe.run({ preload: false })");
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
    [],
  );
}
