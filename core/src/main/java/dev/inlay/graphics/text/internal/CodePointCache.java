package dev.inlay.graphics.text.internal;

/**
 * Remembers a number for each character, in pages that are made as they are needed. Threads may
 * share it without a lock, since a lost entry is only worked out again.
 */
public final class CodePointCache {
  /** The answer for a character that has no entry. */
  public static final int UNKNOWN = Integer.MIN_VALUE;

  private static final int PAGE_BITS = 8;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  /** Enough for the first two planes, which hold the emoji. */
  private final int[][] pages = new int[0x20000 >> PAGE_BITS][];

  /** The number that was put, or {@link #UNKNOWN}. */
  public int get(int codePoint) {
    int[] page = codePoint >>> PAGE_BITS < pages.length ? pages[codePoint >>> PAGE_BITS] : null;
    // Entries are stored with the sign bit flipped, so that a new page's zeros mean unknown.
    return page == null ? UNKNOWN : page[codePoint & PAGE_MASK] ^ UNKNOWN;
  }

  /** Remembers a number and returns it. */
  public int put(int codePoint, int value) {
    if (codePoint >>> PAGE_BITS < pages.length) {
      int[] page = pages[codePoint >>> PAGE_BITS];
      if (page == null) {
        page = new int[PAGE_MASK + 1];
        pages[codePoint >>> PAGE_BITS] = page;
      }
      page[codePoint & PAGE_MASK] = value ^ UNKNOWN;
    }
    return value;
  }
}
