package io.github.heatecg.io.internal.wfdb;

import io.github.heatecg.api.InputException;

/**
 * The storage formats of signal(5) in the WFDB Applications Guide. Each packs a group of one to
 * three samples into a whole number of bytes.
 */
enum SampleFormat {
  DIFFERENCES_8(8, 8, 1, 1),
  LITTLE_ENDIAN_16(16, 16, 1, 2),
  LITTLE_ENDIAN_24(24, 24, 1, 3),
  LITTLE_ENDIAN_32(32, 32, 1, 4),
  BIG_ENDIAN_16(61, 16, 1, 2),
  OFFSET_8(80, 8, 1, 1),
  OFFSET_16(160, 16, 1, 2),
  PACKED_12(212, 12, 2, 3),
  PACKED_10_IN_TWO_WORDS(310, 10, 3, 4),
  PACKED_10_IN_ONE_WORD(311, 10, 3, 4);

  private final int code;
  private final int bits;
  final int groupSamples;
  final int groupBytes;

  SampleFormat(int code, int bits, int groupSamples, int groupBytes) {
    this.code = code;
    this.bits = bits;
    this.groupSamples = groupSamples;
    this.groupBytes = groupBytes;
  }

  static SampleFormat of(long code) {
    for (SampleFormat format : values()) {
      if (format.code == code) {
        return format;
      }
    }
    boolean flac = code == 508 || code == 516 || code == 524;
    throw new InputException(
        "WFDB storage format "
            + code
            + (flac ? " (FLAC) is not read; convert the record to format 16" : " does not exist"));
  }

  /** Returns the value that marks a sample as missing: the lowest that the format can hold. */
  long missingValue() {
    return this == DIFFERENCES_8 ? Long.MIN_VALUE : -(1L << (bits - 1));
  }

  /** Returns how many whole samples this many bytes hold. The last group may be cut short. */
  long samplesIn(long bytes) {
    long rest = bytes % groupBytes;
    // The second sample of format 310 needs the whole of the second word.
    long inRest = this == PACKED_10_IN_TWO_WORDS ? rest / 2 : rest * Byte.SIZE / bits;
    return bytes / groupBytes * groupSamples + inRest;
  }

  /** Returns one sample of an array of whole groups. */
  int sample(byte[] bytes, int index) {
    int raw =
        switch (this) {
          case DIFFERENCES_8 -> bytes[index];
          case OFFSET_8 -> bytes[index] ^ 0x80;
          case LITTLE_ENDIAN_16 -> word(bytes, 2 * index);
          case OFFSET_16 -> word(bytes, 2 * index) ^ 0x8000;
          case BIG_ENDIAN_16 -> Short.reverseBytes((short) word(bytes, 2 * index));
          case LITTLE_ENDIAN_24 -> word(bytes, 3 * index) | bytes[3 * index + 2] << 16;
          case LITTLE_ENDIAN_32 -> doubleWord(bytes, 4 * index);
          case PACKED_12 -> packed12(bytes, index / 2 * 3, index % 2);
          case PACKED_10_IN_TWO_WORDS -> packed10(bytes, index / 3 * 4, index % 3);
          case PACKED_10_IN_ONE_WORD -> doubleWord(bytes, index / 3 * 4) >> (index % 3 * 10);
        };
    int spareBits = Integer.SIZE - bits;
    return raw << spareBits >> spareBits;
  }

  /** The middle byte holds the high four bits of both samples. */
  private static int packed12(byte[] bytes, int group, int place) {
    return place == 0
        ? word(bytes, group)
        : (bytes[group + 1] & 0xF0) << 4 | (bytes[group + 2] & 0xFF);
  }

  /** Each word holds a sample above an unused bit, and then five bits of the third sample. */
  private static int packed10(byte[] bytes, int group, int place) {
    return place < 2
        ? word(bytes, group + 2 * place) >> 1
        : word(bytes, group) >> 11 | (word(bytes, group + 2) >> 11) << 5;
  }

  private static int word(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
  }

  private static int doubleWord(byte[] bytes, int at) {
    return word(bytes, at) | word(bytes, at + 2) << 16;
  }
}
