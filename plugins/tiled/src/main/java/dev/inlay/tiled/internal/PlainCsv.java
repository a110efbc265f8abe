package dev.inlay.tiled.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Reads cells that are one to eight digits and a comma, as nearly all are. It looks at eight
 * characters at once, since a loop over digits has the processor guess each cell's length wrongly.
 */
final class PlainCsv {
  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int WINDOW = 1 << 13;

  /** So many characters are searched at a time, one for each bit of a mask. */
  private static final int STRETCH = Long.SIZE;

  private static final long EACH_BYTE = 0x0101010101010101L;

  /** Where the latest {@link #read} stopped. */
  int position;

  private final String text;
  private final int end;
  private final char[] chars;

  /** A part of the text, after eight spare bytes. */
  private final byte[] window;

  private final CharsetEncoder narrowing =
      StandardCharsets.ISO_8859_1
          .newEncoder()
          .onMalformedInput(CodingErrorAction.REPLACE)
          .onUnmappableCharacter(CodingErrorAction.REPLACE);

  private int windowStart;
  private int windowEnd;

  PlainCsv(String text, int start, int end) {
    this.text = text;
    this.end = end;
    chars = new char[Math.min(WINDOW, end - start)];
    window = new byte[Long.BYTES + chars.length];
  }

  /**
   * Reads from a cell's start up to the first that is not plain, or nearly to the end of the text.
   * Returns how far the array is filled then, which is at most up to {@code limit}.
   */
  int read(int start, int[] into, int from, int limit) {
    position = start;
    int found = from;
    for (int before = -1; found > before && found < limit && position + STRETCH <= end; ) {
      if (position + STRETCH > windowEnd) {
        moveWindow();
      }
      before = found;
      found = readStretch(into, found, limit);
    }
    return found;
  }

  private int readStretch(int[] into, int from, int limit) {
    byte[] bytes = window;
    int first = Long.BYTES + position - windowStart;
    int found = from;
    int cell = first;
    for (long ends = nonDigits(bytes, first); ends != 0 && found < limit; ends &= ends - 1) {
      int comma = first + Long.numberOfTrailingZeros(ends);
      int length = comma - cell;
      if (bytes[comma] != ',' || length < 1 || length > Long.BYTES) {
        break;
      }
      into[found++] = valueOf((long) EIGHT.get(bytes, comma - Long.BYTES), length);
      cell = comma + 1;
    }
    position += cell - first;
    return found;
  }

  /**
   * A bit for each character of a stretch that is no digit. It is exact up to the first above 127.
   */
  private static long nonDigits(byte[] bytes, int first) {
    long bits = 0;
    for (int i = 0; i < STRETCH; i += Long.BYTES) {
      // Digits become 0 to 9, and adding 118 sets the top bit of anything greater.
      long values = (long) EIGHT.get(bytes, first + i) ^ ('0' * EACH_BYTE);
      long tops = (((values + 118 * EACH_BYTE) | values) >>> 7) & EACH_BYTE;
      // The product gathers the lowest bit of each byte in its top byte.
      bits |= ((tops * 0x0102040810204080L) >>> 56) << i;
    }
    return bits;
  }

  /** The number that the last {@code length} of eight characters spell. */
  private static int valueOf(long characters, int length) {
    long digits = characters & ((15 * EACH_BYTE) << (Long.SIZE - Byte.SIZE * length));
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  private void moveWindow() {
    windowStart = position;
    windowEnd = Math.min(end, position + chars.length);
    text.getChars(windowStart, windowEnd, chars, 0);
    narrowing
        .reset()
        .encode(
            CharBuffer.wrap(chars, 0, windowEnd - windowStart),
            ByteBuffer.wrap(window, Long.BYTES, chars.length),
            true);
  }
}
