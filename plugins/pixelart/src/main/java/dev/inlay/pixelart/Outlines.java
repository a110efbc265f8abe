package dev.inlay.pixelart;

import dev.inlay.geom.Polygon;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Traces polygons that cover exactly the pixels of an image that are not clear. */
final class Outlines {
  // Right, down, left and up: each is a clockwise turn from the one before.
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  private final Image image;
  private final int[] islandAt;
  private final List<Polygon> polygons = new ArrayList<>();
  private int island;

  private Outlines(Image image) {
    this.image = image;
    islandAt = new int[image.width() * image.height()];
  }

  /** No polygon crosses or touches itself, and none has a hole. */
  static List<Polygon> trace(Image image) {
    Outlines outlines = new Outlines(image);
    outlines.traceBand(0, 0, image.height());
    return outlines.polygons;
  }

  /** Traces the islands that the pixels with this label form between two rows. */
  private void traceBand(int label, int top, int end) {
    for (int y = top; y < end; y++) {
      for (int x = 0; x < image.width(); x++) {
        if (has(label, x, y)) {
          traceIsland(label, x, y, end);
        }
      }
    }
  }

  private void traceIsland(int label, int startX, int top, int end) {
    int own = ++island;
    int edges = 0;
    int bottom = top;
    Deque<Integer> open = new ArrayDeque<>(List.of(top * image.width() + startX));
    islandAt[open.element()] = own;
    while (!open.isEmpty()) {
      int at = open.remove();
      bottom = Math.max(bottom, at / image.width());
      for (int side = 0; side < 4; side++) {
        int x = at % image.width() + STEP_X[side];
        int y = at / image.width() + STEP_Y[side];
        if (y < end && has(label, x, y)) {
          islandAt[y * image.width() + x] = own;
          open.add(y * image.width() + x);
        } else if (!has(own, x, y)) {
          edges++;
        }
      }
    }
    List<Vec> corners = new ArrayList<>();
    if (walk(own, startX, top, corners) == edges) {
      polygons.add(new Polygon(corners));
    } else {
      // The edges that the walk missed are a hole's. Halving the island opens it in the end.
      int middle = (top + bottom + 1) / 2;
      traceBand(own, top, middle);
      traceBand(own, middle, bottom + 1);
    }
  }

  /**
   * Walks clockwise around the outside and counts the edges. It turns left whenever it can, so it
   * crosses over where two pixels meet at a corner, and what they shut in counts as a hole.
   */
  private int walk(int label, int startX, int startY, List<Vec> corners) {
    int x = startX;
    int y = startY;
    int heading = 0;
    int edges = 0;
    do {
      x += STEP_X[heading];
      y += STEP_Y[heading];
      edges++;
      int left = (heading + 3) % 4;
      int right = (heading + 1) % 4;
      int next =
          hasAhead(label, x, y, heading, left)
              ? left
              : hasAhead(label, x, y, heading, right) ? heading : right;
      if (next != heading) {
        corners.add(Vec.of(x, y));
      }
      heading = next;
    } while (x != startX || y != startY);
    return edges;
  }

  private boolean hasAhead(int label, int cornerX, int cornerY, int heading, int side) {
    return has(
        label,
        cornerX + Math.min(0, STEP_X[heading] + STEP_X[side]),
        cornerY + Math.min(0, STEP_Y[heading] + STEP_Y[side]));
  }

  private boolean has(int label, int x, int y) {
    return x >= 0
        && y >= 0
        && x < image.width()
        && y < image.height()
        && islandAt[y * image.width() + x] == label
        && image.argb(x, y) >>> 24 != 0;
  }
}
