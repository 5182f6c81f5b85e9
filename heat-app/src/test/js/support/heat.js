/** @file Runs the application as a user does, with a key file of its own, on loopback. */

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../../..", import.meta.url));

const LAUNCHER = process.env.HEAT_LAUNCHER ?? join(ROOT, "heat");
const REAL_DATA = process.env.HEAT_DATA ?? join(ROOT, "../shared/data");

/** The options of a test that needs real patients' data: it skips without, unless that is required. */
export const NEEDS_REAL_DATA = {
  skip:
    !existsSync(REAL_DATA) &&
    process.env.HEAT_DATA_REQUIRED !== "true" &&
    `no data at ${REAL_DATA}`,
};

/** @param {string} name */
export const realFile = (name) => join(REAL_DATA, name);

/** @param {string} name */
export const sampleFile = (name) => join(ROOT, "examples/data", name);

/** A folder that goes when the process ends. */
export const scratch = mkdtempSync(join(tmpdir(), "heat-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const KEY_FILE = ["--keys", join(scratch, "keys.json")];

/** @param {string[]} args */
export function createKey(...args) {
  const command = ["keys", "create", ...args, ...KEY_FILE];
  return execFileSync(LAUNCHER, command, { encoding: "utf8", stdio: "pipe" }).trim();
}

/** @param {string[]} options */
export async function startServer(...options) {
  const server = spawn(LAUNCHER, ["serve", "--port", "0", ...KEY_FILE, ...options], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => server.kill());
  const exited = once(server, "exit");
  for await (const line of createInterface(server.stdout)) {
    return {
      url: line.slice(line.indexOf("http")),
      pid: Number(server.pid),
      async stop() {
        server.kill();
        await exited;
      },
    };
  }
  throw new Error("the server did not start");
}
