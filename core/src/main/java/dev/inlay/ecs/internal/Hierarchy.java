package dev.inlay.ecs.internal;

import java.util.Arrays;

/** The parent and the children of each row of {@link Poses}, as linked lists in one flat array. */
public final class Hierarchy {
  /** No row. */
  public static final int NONE = -1;

  private static final int PARENT = 0;
  private static final int FIRST_CHILD = 1;
  private static final int NEXT_SIBLING = 2;
  private static final int PREVIOUS_SIBLING = 3;
  private static final int STRIDE = 4;

  private int[] links = {};

  Hierarchy() {}

  /** The row's parent, or {@link #NONE}. */
  public int parent(int row) {
    return get(row, PARENT);
  }

  /** One of the row's children, or {@link #NONE}. The rest follow by {@link #nextSibling}. */
  public int firstChild(int row) {
    return get(row, FIRST_CHILD);
  }

  /** The next child of the same parent, or {@link #NONE}. */
  public int nextSibling(int row) {
    return get(row, NEXT_SIBLING);
  }

  /** The row after {@code row} in a depth-first walk from {@code root}, or {@link #NONE}. */
  public int nextInSubtree(int root, int row) {
    if (firstChild(row) != NONE) {
      return firstChild(row);
    }
    for (int at = row; at != root; at = parent(at)) {
      if (nextSibling(at) != NONE) {
        return nextSibling(at);
      }
    }
    return NONE;
  }

  /** How many ancestors the row has. */
  public int depth(int row) {
    int depth = 0;
    for (int above = parent(row); above != NONE; above = parent(above)) {
      depth++;
    }
    return depth;
  }

  /** Whether {@code ancestor} is the row's parent, or its parent's parent, and so on. */
  public boolean descendsFrom(int row, int ancestor) {
    int above = parent(row);
    while (above != NONE && above != ancestor) {
      above = parent(above);
    }
    return above != NONE;
  }

  /** Gives the row a new parent, or with {@link #NONE} no parent. */
  void setParent(int row, int parent) {
    if (parent(row) != NONE) {
      int previous = get(row, PREVIOUS_SIBLING);
      int next = nextSibling(row);
      set(
          previous == NONE ? parent(row) : previous,
          previous == NONE ? FIRST_CHILD : NEXT_SIBLING,
          next);
      if (next != NONE) {
        set(next, PREVIOUS_SIBLING, previous);
      }
      set(row, PARENT, NONE);
      set(row, NEXT_SIBLING, NONE);
      set(row, PREVIOUS_SIBLING, NONE);
    }
    if (parent != NONE) {
      int next = firstChild(parent);
      set(row, PARENT, parent);
      set(row, NEXT_SIBLING, next);
      set(parent, FIRST_CHILD, row);
      if (next != NONE) {
        set(next, PREVIOUS_SIBLING, row);
      }
    }
  }

  /** Cuts a row that is being freed from its parent and from its children. */
  void remove(int row) {
    setParent(row, NONE);
    while (firstChild(row) != NONE) {
      setParent(firstChild(row), NONE);
    }
  }

  private int get(int row, int link) {
    int at = STRIDE * row + link;
    return at < links.length ? links[at] : NONE;
  }

  private void set(int row, int link, int value) {
    int length = links.length;
    if (STRIDE * row >= length) {
      links = Arrays.copyOf(links, 2 * STRIDE * (row + 1));
      Arrays.fill(links, length, links.length, NONE);
    }
    links[STRIDE * row + link] = value;
  }
}
