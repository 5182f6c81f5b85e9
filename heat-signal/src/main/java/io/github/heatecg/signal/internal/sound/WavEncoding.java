package io.github.heatecg.signal.internal.sound;

import io.github.heatecg.api.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a WAV file stores one sample. */
@FunctionalInterface
interface WavEncoding {
  int PCM = 1;
  int IEEE_FLOAT = 3;
  int A_LAW = 6;
  int MU_LAW = 7;

  /** Returns the sample at a place, on the encoding's own scale. */
  double decode(ByteBuffer file, int offset);

  /** Returns the encoding with a format tag, for samples that each take up so many bytes. */
  static WavEncoding of(int tag, int bytes) {
    if (tag == PCM && bytes <= Integer.BYTES) {
      return switch (bytes) {
        case 1 -> (file, offset) -> Byte.toUnsignedInt(file.get(offset)) - 128;
        case 2 -> ByteBuffer::getShort;
        case 3 -> WavEncoding::pcm24;
        default -> ByteBuffer::getInt;
      };
    } else if (tag == IEEE_FLOAT && bytes == Float.BYTES) {
      return ByteBuffer::getFloat;
    } else if (tag == IEEE_FLOAT && bytes == Double.BYTES) {
      return ByteBuffer::getDouble;
    } else if (tag == A_LAW && bytes == 1) {
      return (file, offset) -> aLaw(file.get(offset));
    } else if (tag == MU_LAW && bytes == 1) {
      return (file, offset) -> muLaw(file.get(offset));
    }
    throw new InputException(
        "the WAV file's encoding (format tag "
            + tag
            + ") is not supported; save it as PCM, floating point, A-law or mu-law");
  }

  private static int pcm24(ByteBuffer file, int offset) {
    return file.order() == ByteOrder.LITTLE_ENDIAN
        ? (file.get(offset + 2) << 16) | Short.toUnsignedInt(file.getShort(offset))
        : (file.get(offset) << 16) | Short.toUnsignedInt(file.getShort(offset + 1));
  }

  /** ITU-T G.711: a sign, three bits of segment and four of step, with every other bit inverted. */
  private static int aLaw(byte stored) {
    int code = stored ^ 0x55;
    int segment = (code >> 4) & 7;
    int step = ((code & 15) << 4) + 8;
    int magnitude = segment == 0 ? step : (step + 256) << (segment - 1);
    return (code & 0x80) == 0 ? -magnitude : magnitude;
  }

  /** ITU-T G.711: the same fields with all bits inverted, and a bias that makes segments double. */
  private static int muLaw(byte stored) {
    int bias = 132;
    int code = ~stored;
    int magnitude = ((((code & 15) << 3) + bias) << ((code >> 4) & 7)) - bias;
    return (code & 0x80) == 0 ? magnitude : -magnitude;
  }
}
