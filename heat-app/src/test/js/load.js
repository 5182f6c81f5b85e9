/**
 * @file Starts a server on loopback and loads it with good and bad uploads. It fails on any answer
 * but the expected one, and if the heap has grown. Run: npm run load-test -- [--seconds N]
 */

import { execFile } from "node:child_process";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { parseArgs, promisify } from "node:util";
import { startServer } from "./support/heat.js";
import { uploadMix } from "./support/uploads.js";

/** @import { Upload } from "./support/uploads.js" */

const CLIENTS = 32;
const WARM_UP_SHARE = 1 / 4;
const MEBIBYTE = 2 ** 20;
const MAX_HEAP_GROWTH_BYTES = 4 * MEBIBYTE;

const run = promisify(execFile);
const { values } = parseArgs({ options: { seconds: { type: "string", default: "60" } } });
const seconds = Number(values.seconds);
if (!(seconds > 0)) {
  throw new RangeError("--seconds must be a positive number");
}
const uploads = uploadMix();
const agent = new Agent({ keepAlive: true });
const server = await startServer();

const warmUp = await load(WARM_UP_SHARE * seconds);
const before = await memory();
const measured = await load(seconds);
const afterwards = await memory();
agent.destroy();
await server.stop();

const faults = [...warmUp.faults, ...measured.faults];
const latencies = measured.latenciesMs.sort((a, b) => a - b);
/** @param {number} share */
const latency = (share) => latencies[Math.floor(share * latencies.length)].toFixed(0);
/** @param {number} bytes */
const mebibytes = (bytes) => `${(bytes / MEBIBYTE).toFixed(1)} MiB`;
console.log(`${CLIENTS} clients, ${measured.seconds.toFixed(0)} s, ${latencies.length} requests
requests a second  ${(latencies.length / measured.seconds).toFixed(0)}
latency            median ${latency(0.5)} ms, 99th percentile ${latency(0.99)} ms
answers            ${[...measured.outcomes].map(([outcome, count]) => `${outcome}: ${count}`).join(", ")}
unexpected         ${faults.length} ${[...new Set(faults)].join("; ")}
live heap          ${mebibytes(before.heap)} before, ${mebibytes(afterwards.heap)} after
resident memory    ${mebibytes(before.resident)} before, ${mebibytes(afterwards.resident)} after`);
process.exitCode =
  faults.length > 0 || afterwards.heap - before.heap > MAX_HEAP_GROWTH_BYTES ? 1 : 0;

/** @param {number} durationSeconds */
async function load(durationSeconds) {
  const start = performance.now();
  const elapsedSeconds = () => (performance.now() - start) / 1000;
  const latenciesMs = /** @type {number[]} */ ([]);
  const faults = /** @type {string[]} */ ([]);
  const outcomes = /** @type {Map<string, number>} */ (new Map());
  let next = 0;
  const client = async () => {
    while (elapsedSeconds() < durationSeconds) {
      const upload = uploads[next++ % uploads.length];
      const sent = performance.now();
      const outcome = await send(upload);
      latenciesMs.push(performance.now() - sent);
      outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
      if (outcome !== upload.expected) {
        faults.push(`${upload.name} got ${outcome}`);
      }
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return { seconds: elapsedSeconds(), latenciesMs, outcomes, faults };
}

/**
 * Resolves to the answer's status, or to what went wrong.
 * @param {Upload} upload
 * @returns {Promise<string>}
 */
function send({ body, headers, expected }) {
  return new Promise((resolve) => {
    const sending = request(`${server.url}api/v1/analyze`, { method: "POST", agent, headers });
    sending.on("error", (error) => resolve(error.message));
    sending.on("response", (response) => {
      response.resume().on("close", () => {
        resolve(String(response.statusCode));
        if (headers?.Expect) {
          sending.destroy();
        }
      });
    });
    if (expected === "abandoned") {
      sending.write(body, () => {
        resolve(expected);
        sending.destroy();
      });
    } else if (!headers?.Expect) {
      sending.end(body);
    }
  });
}

/** The class histogram collects garbage first, and ends with the bytes that are left. */
async function memory() {
  const jcmd = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/jcmd") : "jcmd";
  const ps = await run("ps", ["-o", "rss=", "-p", String(server.pid)]);
  const histogram = await run(jcmd, [String(server.pid), "GC.class_histogram"], {
    maxBuffer: 16 * MEBIBYTE,
  });
  const total = /^Total\s+\d+\s+(\d+)/m.exec(histogram.stdout);
  if (!total) {
    throw new Error("jcmd gave no class histogram");
  }
  return { heap: Number(total[1]), resident: 1024 * Number(ps.stdout) };
}
