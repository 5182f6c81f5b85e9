/** @file Records from the microphone. */

import { wavFile } from "./wav.js";

/** What helps a voice call would take beeps for noise, or blur their onsets. */
const RAW_SOUND = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };

/**
 * Starts recording, and resolves to a function that stops it and returns the sound.
 * @param {(samples: Float32Array, elapsedSeconds: number) => void} onSound
 */
export async function startRecording(onSound) {
  // Made before the question to the user, while their tap still allows sound.
  const audio = new AudioContext();
  /** @type {MediaStream | undefined} */
  let stream;
  const release = () => {
    stream?.getTracks().forEach((track) => track.stop());
    audio.close();
  };
  try {
    await audio.audioWorklet.addModule(new URL("tap.js", import.meta.url));
    stream = await navigator.mediaDevices.getUserMedia({ audio: RAW_SOUND });
  } catch (cause) {
    release();
    throw new Error("The microphone cannot be used. Allow it for this page, and try again.", {
      cause,
    });
  }

  /** @type {Float32Array[]} */
  const blocks = [];
  let sampleCount = 0;
  const tap = new AudioWorkletNode(audio, "tap", { channelCount: 1, channelCountMode: "explicit" });
  tap.port.onmessage = ({ data }) => {
    blocks.push(data);
    sampleCount += data.length;
    onSound(data, sampleCount / audio.sampleRate);
  };
  // The tap's output is silence; some browsers run only what leads to the speaker.
  audio.createMediaStreamSource(stream).connect(tap).connect(audio.destination);

  return () => {
    tap.port.onmessage = null;
    release();
    return wavFile(blocks, audio.sampleRate);
  };
}
