package dev.inlay.tilemap.internal.layer;

import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Cells;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of a layer in play. It reads through to the level's packed cells, which many maps may
 * share, and copies a chunk only when one of its cells is changed.
 */
public final class CellStore {
  public static final int SIZE = Cells.CHUNK_SIZE;
  public static final int AREA = SIZE * SIZE;

  private final Cells original;
  private final LongMap<int[]> edited = new LongMap<>();
  private long[] chunkKeys;
  private int chunkCount;
  private CellArea extent = CellArea.EMPTY;

  public CellStore(Cells original) {
    this.original = original;
    List<Cell> origins = original.chunks();
    chunkKeys = new long[origins.size()];
    origins.forEach(origin -> enlist(key(origin.x(), origin.y())));
  }

  /** Names the chunk that holds a cell. */
  public static long key(int x, int y) {
    return ((long) (y & -SIZE) << 32) | Integer.toUnsignedLong(x & -SIZE);
  }

  public static int left(long key) {
    return (int) key;
  }

  public static int top(long key) {
    return (int) (key >> 32);
  }

  public int code(int x, int y) {
    int[] chunk = edited.get(key(x, y));
    return chunk == null ? original.code(x, y) : chunk[indexOf(x, y)];
  }

  /** Returns whether the cell was different before. */
  public boolean set(int x, int y, int code) {
    if (code(x, y) == code) {
      return false;
    }
    long key = key(x, y);
    int[] chunk = edited.get(key);
    if (chunk == null) {
      chunk = new int[AREA];
      if (!original.copyChunk(x, y, chunk)) {
        enlist(key);
      }
      edited.put(key, chunk);
    }
    chunk[indexOf(x, y)] = code;
    return true;
  }

  /** Copies a chunk in rows, or returns false if it never held anything. */
  public boolean copyChunk(long key, int[] into) {
    int[] chunk = edited.get(key);
    if (chunk == null) {
      return original.copyChunk(left(key), top(key), into);
    }
    System.arraycopy(chunk, 0, into, 0, AREA);
    return true;
  }

  int chunkCount() {
    return chunkCount;
  }

  long chunkKey(int index) {
    return chunkKeys[index];
  }

  /** Whole chunks that hold every filled cell. */
  public CellArea extent() {
    return extent;
  }

  /** Visits each filled cell, chunk by chunk. */
  public void forEach(Cells.Visitor visitor) {
    int[] codes = new int[AREA];
    for (long key : Arrays.copyOf(chunkKeys, chunkCount)) {
      copyChunk(key, codes);
      for (int i = 0; i < AREA; i++) {
        if (codes[i] != 0) {
          visitor.visit(left(key) + i % SIZE, top(key) + i / SIZE, codes[i]);
        }
      }
    }
  }

  private void enlist(long key) {
    extent = extent.union(new CellArea(left(key), top(key), SIZE, SIZE));
    if (chunkCount == chunkKeys.length) {
      chunkKeys = Arrays.copyOf(chunkKeys, 2 * chunkCount + 8);
    }
    chunkKeys[chunkCount++] = key;
  }

  private static int indexOf(int x, int y) {
    return (y & (SIZE - 1)) * SIZE + (x & (SIZE - 1));
  }
}
