/** @file What the load test sends. All of it is simulated. */

import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { sampleFile } from "./heat.js";

/**
 * @typedef {object} Upload
 * @property {string} name
 * @property {Buffer | string} body
 * @property {Record<string, string>} [headers]
 * @property {string} expected a status, or "abandoned" if the client hangs up halfway
 */

const STRIPS = ["flutter.txt", "fibrillation.txt", "sinus.txt", "premature-beats.txt"];
const STRIP_REPEATS = 5;

/**
 * Returns 20 strips of RR intervals, 2 ECGs and 8 bad uploads.
 * @returns {Upload[]}
 */
export function uploadMix() {
  const strips = STRIPS.map((name) => ({
    name,
    body: readFileSync(sampleFile(name)),
    expected: "200",
  }));
  const ecg = readFileSync(sampleFile("ecg.csv"));
  const form = { "Content-Type": "multipart/form-data; boundary=next" };
  const part = `--next\r\nContent-Disposition: form-data; name="file"; filename="ecg.csv"\r\n\r\n${ecg}`;
  const noise = Buffer.from(Array.from({ length: 50_000 }, (_, i) => (i * i * 31 + i) % 251));
  return [
    ...Array.from({ length: STRIP_REPEATS }, () => strips).flat(),
    { name: "an ECG", body: ecg, expected: "200" },
    { name: "an ECG in a form", body: `${part}\r\n--next--\r\n`, headers: form, expected: "200" },
    { name: "nothing", body: "", expected: "400" },
    { name: "noise", body: noise, expected: "400" },
    { name: "a negative interval", body: "591 759 -603 662 668 523 603", expected: "400" },
    { name: "a form cut short", body: part, headers: form, expected: "400" },
    { name: "a picture cut short", body: pngHeader(800), expected: "400" },
    { name: "a huge picture", body: pngHeader(30_000), expected: "413" },
    {
      name: "a huge file",
      body: "",
      headers: { "Content-Length": String(2 ** 32), Expect: "100-continue" },
      expected: "413",
    },
    {
      name: "half an upload",
      body: ecg,
      headers: { "Content-Length": String(2 * ecg.length) },
      expected: "abandoned",
    },
  ];
}

/** @param {number} sidePixels */
function pngHeader(sidePixels) {
  /** @param {number} value */
  const int32 = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const eightBitGrey = Buffer.from([8, 0, 0, 0, 0]);
  const chunk = Buffer.concat([
    Buffer.from("IHDR"),
    int32(sidePixels),
    int32(sidePixels),
    eightBitGrey,
  ]);
  const signature = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
  return Buffer.concat([
    signature,
    int32(chunk.length - "IHDR".length),
    chunk,
    int32(crc32(chunk)),
  ]);
}
