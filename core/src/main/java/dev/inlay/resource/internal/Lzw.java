package dev.inlay.resource.internal;

import java.util.Optional;

/** The compression of a GIF's pixels. */
final class Lzw {
  private static final int WIDEST_CODE = 12;
  private static final int CODES = 1 << WIDEST_CODE;

  private Lzw() {}

  /** Exactly {@code count} palette indices, or nothing if the data does not hold that many. */
  static Optional<byte[]> unpack(int rootBits, byte[] packed, int count) {
    if (rootBits < 1 || rootBits >= WIDEST_CODE || count > (long) packed.length * CODES) {
      return Optional.empty();
    }
    byte[] out = new byte[count];
    // Each code stands for a run that is already in the output.
    int[] runStart = new int[CODES];
    int[] runLength = new int[CODES];
    int clear = 1 << rootBits;
    int nextCode = clear + 2;
    int codeBits = rootBits + 1;
    int previousLength = 0;
    int written = 0;
    int read = 0;
    int bits = 0;
    int bitCount = 0;
    while (written < count) {
      for (; bitCount < codeBits && read < packed.length; bitCount += 8) {
        bits |= (packed[read++] & 255) << bitCount;
      }
      int code = bits & ((1 << codeBits) - 1);
      bits >>>= codeBits;
      bitCount -= codeBits;
      if (bitCount < 0 || code == clear + 1) {
        return Optional.empty();
      } else if (code == clear) {
        nextCode = clear + 2;
        codeBits = rootBits + 1;
        previousLength = 0;
        continue;
      }
      if (previousLength > 0 && nextCode < CODES) {
        runStart[nextCode] = written - previousLength;
        runLength[nextCode++] = previousLength + 1;
      }
      if (code >= nextCode) {
        return Optional.empty();
      }
      previousLength = code < clear ? 1 : runLength[code];
      // Byte by byte, because the newest run ends with the byte that this copy writes first.
      for (int i = 0; i < previousLength && written < count; i++) {
        out[written++] = code < clear ? (byte) code : out[runStart[code] + i];
      }
      if (nextCode >= 1 << codeBits && codeBits < WIDEST_CODE) {
        codeBits++;
      }
    }
    return Optional.of(out);
  }
}
