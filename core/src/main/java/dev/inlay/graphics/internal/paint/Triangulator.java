package dev.inlay.graphics.internal.paint;

import java.util.Arrays;

/**
 * Cuts a simple polygon, convex or not, into triangles by clipping its ears. It makes no garbage.
 */
final class Triangulator {
  /** After {@link #cut}: three indices into the outline for each triangle. */
  int[] triangles = new int[192];

  private int[] next = new int[64];

  /** Returns the number of triangles. {@code winding} is the sign of the outline's area. */
  int cut(Outline outline, double winding) {
    int size = outline.size;
    if (next.length < size) {
      next = Arrays.copyOf(next, 2 * size);
      triangles = Arrays.copyOf(triangles, 6 * size);
    }
    boolean convex = true;
    for (int i = 0; i < size; i++) {
      next[i] = (i + 1) % size;
      convex &= winding * outline.turn(i, next[i], (i + 2) % size) >= 0;
    }
    int count = 0;
    int a = 0;
    // An outline that crosses itself runs out of ears. Cutting on regardless ends the loop.
    for (int left = size, misses = 0; left > 2; ) {
      int b = next[a];
      int c = next[b];
      if (convex || misses > left || isEar(outline, winding, a, b, c)) {
        triangles[3 * count] = a;
        triangles[3 * count + 1] = b;
        triangles[3 * count++ + 2] = c;
        next[a] = c;
        left--;
        misses = 0;
        a = c;
      } else {
        misses++;
        a = b;
      }
    }
    return count;
  }

  private boolean isEar(Outline outline, double winding, int a, int b, int c) {
    if (winding * outline.turn(a, b, c) <= 0) {
      return false;
    }
    for (int p = next[c]; p != a; p = next[p]) {
      double x = outline.xs[p];
      double y = outline.ys[p];
      if (winding * outline.turn(a, b, p) >= 0
          && winding * outline.turn(b, c, p) >= 0
          && winding * outline.turn(c, a, p) >= 0
          && !outline.isAt(a, x, y)
          && !outline.isAt(b, x, y)
          && !outline.isAt(c, x, y)) {
        return false;
      }
    }
    return true;
  }
}
