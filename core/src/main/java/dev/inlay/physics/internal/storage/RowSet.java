package dev.inlay.physics.internal.storage;

import java.util.Arrays;

/**
 * A set of rows, as bits. A hot loop walks it word by word, which is quicker than {@code
 * java.util.BitSet} allows.
 */
public final class RowSet {
  private long[] words = {};

  /** Adds the row or removes it. */
  public void set(int row, boolean member) {
    int word = row / Long.SIZE;
    if (word >= words.length) {
      words = Arrays.copyOf(words, 2 * word + 1);
    }
    words[word] = member ? words[word] | (1L << row) : words[word] & ~(1L << row);
  }

  public boolean contains(int row) {
    return row / Long.SIZE < words.length && (words[row / Long.SIZE] & (1L << row)) != 0;
  }

  public int wordCount() {
    return words.length;
  }

  /** Bit n of the word stands for the row {@code 64 * index + n}. */
  public long word(int index) {
    return words[index];
  }

  /** Replaces the list's contents with the rows, in rising order. */
  public void copyTo(IntList rows) {
    rows.clear();
    for (int word = 0; word < words.length; word++) {
      for (long rest = words[word]; rest != 0; rest &= rest - 1) {
        rows.add(word * Long.SIZE + Long.numberOfTrailingZeros(rest));
      }
    }
  }
}
