/** @file Runs on the audio thread, and passes every sample to the page, unchanged. */

class Tap extends AudioWorkletProcessor {
  /** @param {Float32Array[][]} inputs */
  process([[samples]]) {
    if (samples) {
      this.port.postMessage(samples);
    }
    return true;
  }
}

registerProcessor("tap", Tap);
