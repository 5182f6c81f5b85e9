/** @file Simulates a monitor's beeps. */

import { writeFileSync } from "node:fs";
import { wavFile } from "../../../main/resources/io/github/heatecg/app/server/page/js/beeps/wav.js";

const HERTZ = 48_000;
const PITCH_HERTZ = 880;
const BEEP_SAMPLES = 0.08 * HERTZ;
const SILENCE_MILLIS = 1000;

/**
 * Writes a WAV file, and resolves to its length in seconds.
 * @param {string} path
 * @param {number[]} intervalsMs
 */
export async function writeBeeps(path, intervalsMs) {
  const blocks = [...intervalsMs, SILENCE_MILLIS].map((intervalMs) =>
    Float32Array.from({ length: (intervalMs * HERTZ) / 1000 }, (_, i) =>
      i < BEEP_SAMPLES ? 0.4 * Math.sin((2 * Math.PI * PITCH_HERTZ * i) / HERTZ) : 0,
    ),
  );
  blocks.unshift(new Float32Array((SILENCE_MILLIS * HERTZ) / 1000));
  writeFileSync(path, Buffer.from(await wavFile(blocks, HERTZ).arrayBuffer()));
  return blocks.reduce((sum, block) => sum + block.length, 0) / HERTZ;
}
