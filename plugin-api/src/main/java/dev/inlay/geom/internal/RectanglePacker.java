package dev.inlay.geom.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds room for rectangles on one page, in shelves: rows that are filled from the left. Room that
 * is released is used again.
 */
public final class RectanglePacker {
  /** The room that was given to one rectangle. */
  public record Area(int x, int y, int width, int height) {}

  private static final class Shelf {
    final int top;
    final int height;
    final BitSet takenColumns = new BitSet();

    Shelf(int top, int height) {
      this.top = top;
      this.height = height;
    }
  }

  private final int pageWidth;
  private final int pageHeight;

  /** From the top down. The last one is never empty. */
  private final List<Shelf> shelves = new ArrayList<>();

  /** An empty page of this size. */
  public RectanglePacker(int width, int height) {
    pageWidth = width;
    pageHeight = height;
  }

  /** Takes room for a rectangle, or returns null if the page has none. */
  public @Nullable Area allocate(int width, int height) {
    // A shelf that is twice as high as needed is the last resort, since half of it is wasted.
    Area area = onShelf(width, height, 2 * height - 1);
    if (area == null && width <= pageWidth && height <= pageHeight - usedHeight()) {
      Shelf shelf = new Shelf(usedHeight(), height);
      shelves.add(shelf);
      area = take(shelf, 0, width, height);
    }
    return area == null ? onShelf(width, height, pageHeight) : area;
  }

  /** Gives back room that {@link #allocate} returned. */
  public void release(Area area) {
    for (Shelf shelf : shelves) {
      if (shelf.top == area.y) {
        shelf.takenColumns.clear(area.x, area.x + area.width);
      }
    }
    while (!shelves.isEmpty() && shelves.get(shelves.size() - 1).takenColumns.isEmpty()) {
      shelves.remove(shelves.size() - 1);
    }
  }

  /** Whether the whole page is free. */
  public boolean isEmpty() {
    return shelves.isEmpty();
  }

  private int usedHeight() {
    Shelf last = shelves.isEmpty() ? null : shelves.get(shelves.size() - 1);
    return last == null ? 0 : last.top + last.height;
  }

  private @Nullable Area onShelf(int width, int height, int highestShelf) {
    for (Shelf shelf : shelves) {
      if (shelf.height >= height && shelf.height <= highestShelf) {
        int x = firstGap(shelf.takenColumns, width);
        if (width <= pageWidth - x) {
          return take(shelf, x, width, height);
        }
      }
    }
    return null;
  }

  private static int firstGap(BitSet taken, int width) {
    int start = taken.nextClearBit(0);
    for (int next; (next = taken.nextSetBit(start)) >= 0 && next - start < width; ) {
      start = taken.nextClearBit(next);
    }
    return start;
  }

  private static Area take(Shelf shelf, int x, int width, int height) {
    shelf.takenColumns.set(x, x + width);
    return new Area(x, shelf.top, width, height);
  }
}
