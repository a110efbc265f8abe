package dev.inlay.level;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A square of codes, each in as few bits as the greatest of them needs. */
final class Chunk {
  static final int SIZE = Cells.CHUNK_SIZE;
  static final int AREA = SIZE * SIZE;
  private static final int FLIP_BITS = Integer.numberOfLeadingZeros(Cells.NUMBER_MASK);

  private final long[] words;
  private final int bits;

  // Flips lie in the top bits. Where there are any, they are turned round to the bottom.
  private final int turn;

  private Chunk(long[] words, int bits, int turn) {
    this.words = words;
    this.bits = bits;
    this.turn = turn;
  }

  /**
   * Packs the square whose rows start at {@code from}, {@code stride} apart; null if all are empty.
   */
  static @Nullable Chunk pack(int[] codes, int from, int stride) {
    int used = 0;
    for (int row = 0; row < SIZE; row++) {
      int start = from + row * stride;
      for (int i = start; i < start + SIZE; i++) {
        used |= codes[i];
      }
    }
    if (used == 0) {
      return null;
    }
    int turn = (used & ~Cells.NUMBER_MASK) == 0 ? 0 : FLIP_BITS;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Integer.rotateLeft(used, turn));
    long[] words = new long[AREA / Long.SIZE * bits];
    long pending = 0;
    int filled = 0;
    int next = 0;
    for (int row = 0; row < SIZE; row++) {
      int start = from + row * stride;
      for (int i = start; i < start + SIZE; i++) {
        long value = Integer.toUnsignedLong(Integer.rotateLeft(codes[i], turn));
        pending |= value << filled;
        filled += bits;
        if (filled >= Long.SIZE) {
          words[next++] = pending;
          filled -= Long.SIZE;
          pending = value >>> (bits - filled);
        }
      }
    }
    return new Chunk(words, bits, turn);
  }

  int code(int index) {
    int word = (index * bits) >>> 6;
    int offset = (index * bits) & 63;
    long value = words[word] >>> offset;
    if (offset + bits > Long.SIZE) {
      value |= words[word + 1] << (Long.SIZE - offset);
    }
    return Integer.rotateRight((int) (value & ((1L << bits) - 1)), turn);
  }

  void unpack(int[] into) {
    for (int i = 0; i < AREA; i++) {
      into[i] = code(i);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chunk chunk && turn == chunk.turn && Arrays.equals(words, chunk.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
