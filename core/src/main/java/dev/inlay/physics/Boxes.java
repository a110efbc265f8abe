package dev.inlay.physics;

import java.util.Arrays;

/** An upright rectangle for each piece, all in one array. */
final class Boxes {
  private double[] edges = {};

  void grow(int capacity) {
    edges = Arrays.copyOf(edges, 4 * capacity);
  }

  void set(int piece, Box box) {
    int at = 4 * piece;
    edges[at] = box.left;
    edges[at + 1] = box.top;
    edges[at + 2] = box.right;
    edges[at + 3] = box.bottom;
  }

  /** Makes a piece's rectangle the one that it has in {@code from}, moved. */
  void setMoved(int piece, Boxes from, double dx, double dy) {
    int at = 4 * piece;
    double[] source = from.edges;
    edges[at] = source[at] + dx;
    edges[at + 1] = source[at + 1] + dy;
    edges[at + 2] = source[at + 2] + dx;
    edges[at + 3] = source[at + 3] + dy;
  }

  void read(int piece, Box into) {
    int at = 4 * piece;
    into.set(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
  }

  /** Reads all that a piece's rectangle covers while it moves, with a margin. */
  void readSwept(int piece, double dx, double dy, double margin, Box into) {
    read(piece, into);
    into.setSwept(into, dx, dy, margin);
  }

  /** As {@link Box#isWithin}. */
  boolean isWithin(int piece, int other, double margin) {
    int at = 4 * other;
    return isWithin(piece, edges[at], edges[at + 1], edges[at + 2], edges[at + 3], margin);
  }

  /** As {@link Box#isWithin}. */
  boolean isWithin(int piece, Box box, double margin) {
    return isWithin(piece, box.left, box.top, box.right, box.bottom, margin);
  }

  boolean holds(int piece, Box box) {
    int at = 4 * piece;
    return noneIsNegative(
        box.left - edges[at],
        box.top - edges[at + 1],
        edges[at + 2] - box.right,
        edges[at + 3] - box.bottom);
  }

  double longerSide(int piece) {
    int at = 4 * piece;
    return Math.max(edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]);
  }

  private boolean isWithin(
      int piece, double left, double top, double right, double bottom, double margin) {
    int at = 4 * piece;
    return noneIsNegative(
        margin - (edges[at] - right),
        margin - (left - edges[at + 2]),
        margin - (edges[at + 1] - bottom),
        margin - (top - edges[at + 3]));
  }

  /** One branch on the sign bits. Which of four comparisons fails, the processor cannot guess. */
  private static boolean noneIsNegative(double a, double b, double c, double d) {
    return (Double.doubleToRawLongBits(a)
            | Double.doubleToRawLongBits(b)
            | Double.doubleToRawLongBits(c)
            | Double.doubleToRawLongBits(d))
        >= 0;
  }
}
