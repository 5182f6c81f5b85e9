/** @file Packs sound as a WAV file: one channel of 16-bit PCM. */

const HEADER_BYTES = 44;
const BYTES_PER_SAMPLE = 2;
const FULL_SCALE = 32767;
const FORMAT_CHUNK_BYTES = 16;
const PCM = 1;

/**
 * @param {Float32Array[]} blocks samples from -1 to 1
 * @param {number} hertz
 */
export function wavFile(blocks, hertz) {
  const dataBytes = BYTES_PER_SAMPLE * blocks.reduce((sum, block) => sum + block.length, 0);
  const wav = new DataView(new ArrayBuffer(HEADER_BYTES + dataBytes));
  let offset = 0;
  /** @param {string} text */
  const tag = (text) => [...text].forEach((letter) => wav.setUint8(offset++, letter.charCodeAt(0)));
  /** @param {number} value */
  const int16 = (value) => {
    wav.setInt16(offset, value, true);
    offset += 2;
  };
  /** @param {number} value */
  const int32 = (value) => {
    wav.setInt32(offset, value, true);
    offset += 4;
  };

  tag("RIFF");
  int32(wav.byteLength - 8); // All that follows this field.
  tag("WAVEfmt ");
  int32(FORMAT_CHUNK_BYTES);
  int16(PCM);
  int16(1); // Channels.
  int32(hertz);
  int32(hertz * BYTES_PER_SAMPLE);
  int16(BYTES_PER_SAMPLE);
  int16(8 * BYTES_PER_SAMPLE);
  tag("data");
  int32(dataBytes);
  for (const block of blocks) {
    block.forEach((sample) => int16(Math.round(FULL_SCALE * Math.min(1, Math.max(-1, sample)))));
  }
  return new File([wav], "beeps.wav", { type: "audio/wav" });
}
