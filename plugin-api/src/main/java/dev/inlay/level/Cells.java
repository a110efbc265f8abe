package dev.inlay.level;

import dev.inlay.check.Arguments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a tile layer as plain numbers, without bounds, in packed chunks. Chunks that hold
 * nothing take no room. Most code needs only {@link TileLayer}, which speaks of tiles.
 *
 * <p>A cell's <em>code</em> is 0 if it is empty, and otherwise its tile's number in a {@link
 * Palette} together with {@link Flip#bits()}.
 */
public final class Cells {
  /** The width and height of a chunk. Chunks start at multiples of it. */
  public static final int CHUNK_SIZE = 32;

  /** The bits of a code that hold the tile's number. */
  public static final int NUMBER_MASK = (1 << 27) - 1;

  public static final Cells EMPTY = new Cells(new long[0], new Chunk[0]);

  /** Receives the cells that are filled. */
  @FunctionalInterface
  public interface Visitor {
    /** Called with a cell and its code, which is not 0. */
    void visit(int x, int y, int code);
  }

  private final long[] keys;
  private final Chunk[] chunks;

  private Cells(long[] keys, Chunk[] chunks) {
    this.keys = keys;
    this.chunks = chunks;
  }

  /** Starts with every cell empty. */
  public static Builder builder() {
    return new Builder();
  }

  /** The cells of an area at the origin, with the code that the function gives for each. */
  public static Cells generate(int width, int height, IntBinaryOperator codeAt) {
    CellArea area = new CellArea(0, 0, width, height);
    Builder builder = builder();
    for (int y = 0; y < area.height(); y++) {
      for (int x = 0; x < area.width(); x++) {
        builder.set(x, y, codeAt.applyAsInt(x, y));
      }
    }
    return builder.build();
  }

  /** The code of one cell. Allocates nothing. */
  public int code(int x, int y) {
    int found = Arrays.binarySearch(keys, key(x, y));
    return found < 0 ? 0 : chunks[found].code(indexInChunk(x, y));
  }

  /** The first cell of each chunk that holds something, in rows from the top left. */
  public List<Cell> chunks() {
    List<Cell> origins = new ArrayList<>(keys.length);
    for (long key : keys) {
      origins.add(new Cell(left(key), top(key)));
    }
    return List.copyOf(origins);
  }

  /**
   * Copies the chunk that holds the given cell, in rows, to the start of an array.
   *
   * @return false, with the array untouched, if that chunk is empty
   */
  public boolean copyChunk(int x, int y, int[] into) {
    int found = Arrays.binarySearch(keys, key(x, y));
    if (found >= 0) {
      chunks[found].unpack(into);
    }
    return found >= 0;
  }

  /** Visits each filled cell, chunk by chunk. */
  public void forEach(Visitor visitor) {
    for (int c = 0; c < keys.length; c++) {
      visitChunk(c, visitor);
    }
  }

  private void visitChunk(int c, Visitor visitor) {
    for (int i = 0; i < Chunk.AREA; i++) {
      int code = chunks[c].code(i);
      if (code != 0) {
        visitor.visit(left(keys[c]) + i % CHUNK_SIZE, top(keys[c]) + i / CHUNK_SIZE, code);
      }
    }
  }

  /** How many cells are filled. */
  public long count() {
    long[] count = {0};
    forEach((x, y, code) -> count[0]++);
    return count[0];
  }

  /** The smallest area that holds every filled cell. */
  public CellArea bounds() {
    CellArea[] bounds = {CellArea.EMPTY};
    for (int c = 0; c < keys.length; c++) {
      int left = left(keys[c]);
      int top = top(keys[c]);
      if (!bounds[0].contains(left, top)
          || !bounds[0].contains(left + CHUNK_SIZE - 1, top + CHUNK_SIZE - 1)) {
        visitChunk(
            c,
            (x, y, code) -> {
              if (!bounds[0].contains(x, y)) {
                bounds[0] = bounds[0].union(new CellArea(x, y, 1, 1));
              }
            });
      }
    }
    return bounds[0];
  }

  /** A builder that starts from these cells. */
  public Builder toBuilder() {
    Builder builder = builder();
    for (int c = 0; c < keys.length; c++) {
      builder.packed.put(keys[c], chunks[c]);
    }
    return builder;
  }

  private static long key(int x, int y) {
    return ((long) (y & -CHUNK_SIZE) << 32) + (x & -CHUNK_SIZE) + (1L << 31);
  }

  private static int left(long key) {
    return (int) key ^ Integer.MIN_VALUE;
  }

  private static int top(long key) {
    return (int) (key >> 32);
  }

  private static int indexInChunk(int x, int y) {
    return (y & (CHUNK_SIZE - 1)) * CHUNK_SIZE + (x & (CHUNK_SIZE - 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cells cells
        && Arrays.equals(keys, cells.keys)
        && Arrays.equals(chunks, cells.chunks);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(keys);
  }

  @Override
  public String toString() {
    return "cells in " + keys.length + " chunks";
  }

  /** Collects cells. Later values replace earlier ones. */
  public static final class Builder {
    // Bounds the memory that unpacked chunks take: 16 MB.
    private static final int MOST_OPEN = 4096;

    private final Map<Long, Chunk> packed = new TreeMap<>();
    private final Map<Long, int[]> open = new LinkedHashMap<>();
    private long lastKey;
    private int @Nullable [] last;

    private Builder() {}

    /** Sets one cell, which must lie within {@link CellArea#REACH}. */
    public Builder set(int x, int y, int code) {
      if (x < -CellArea.REACH
          || y < -CellArea.REACH
          || x >= CellArea.REACH
          || y >= CellArea.REACH) {
        throw Arguments.refused(
            "Cell (%s, %s) is more than %s cells from the origin.".formatted(x, y, CellArea.REACH));
      }
      opened(key(x, y))[indexInChunk(x, y)] = code;
      return this;
    }

    /**
     * Sets an area from the start of an array, in rows. This is the fast way, and fastest for areas
     * made of whole chunks.
     */
    public Builder set(CellArea area, int[] codes) {
      if (codes.length < (long) area.width() * area.height()) {
        throw Arguments.refused(
            "%s codes are too few for %sx%s cells."
                .formatted(codes.length, area.width(), area.height()));
      }
      for (int y = area.y(); y < area.bottom(); y = (y | (CHUNK_SIZE - 1)) + 1) {
        for (int x = area.x(); x < area.right(); x = (x | (CHUNK_SIZE - 1)) + 1) {
          setWithinChunk(x, y, area, codes);
        }
      }
      return this;
    }

    private void setWithinChunk(int x, int y, CellArea area, int[] codes) {
      int width = Math.min(area.right(), (x | (CHUNK_SIZE - 1)) + 1) - x;
      int height = Math.min(area.bottom(), (y | (CHUNK_SIZE - 1)) + 1) - y;
      int from = (y - area.y()) * area.width() + x - area.x();
      long key = key(x, y);
      if (width * height == Chunk.AREA && !open.containsKey(key)) {
        store(key, Chunk.pack(codes, from, area.width()));
        return;
      }
      int[] chunk = opened(key);
      for (int row = 0; row < height; row++) {
        System.arraycopy(codes, from + row * area.width(), chunk, indexInChunk(x, y + row), width);
      }
    }

    private int[] opened(long key) {
      if (last != null && key == lastKey) {
        return last;
      }
      int[] codes = open.get(key);
      if (codes == null) {
        codes = open.size() < MOST_OPEN ? new int[Chunk.AREA] : closeOldest();
        Chunk before = packed.remove(key);
        if (before != null) {
          before.unpack(codes);
        }
        open.put(key, codes);
      }
      lastKey = key;
      last = codes;
      return codes;
    }

    private int[] closeOldest() {
      Map.Entry<Long, int[]> oldest = open.entrySet().iterator().next();
      int[] codes = oldest.getValue();
      store(oldest.getKey(), Chunk.pack(codes, 0, CHUNK_SIZE));
      open.remove(oldest.getKey());
      Arrays.fill(codes, 0);
      return codes;
    }

    private void store(long key, @Nullable Chunk chunk) {
      if (chunk == null) {
        packed.remove(key);
      } else {
        packed.put(key, chunk);
      }
    }

    /** The cells so far. The builder can be used further. */
    public Cells build() {
      open.forEach((key, codes) -> store(key, Chunk.pack(codes, 0, CHUNK_SIZE)));
      open.clear();
      last = null;
      return new Cells(
          packed.keySet().stream().mapToLong(Long::longValue).toArray(),
          packed.values().toArray(new Chunk[0]));
    }
  }
}
