package dev.inlay.physics.internal.storage;

import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Tolerances;
import java.util.Arrays;

/** An upright rectangle for each fixture, all in one array. */
public final class AabbArray {
  private double[] edges = {};

  public void grow(int capacity) {
    edges = Arrays.copyOf(edges, 4 * capacity);
  }

  public void set(int fixture, Aabb box) {
    int at = 4 * fixture;
    edges[at] = box.left;
    edges[at + 1] = box.top;
    edges[at + 2] = box.right;
    edges[at + 3] = box.bottom;
  }

  /** Makes a fixture's rectangle the one that it has in {@code from}, moved. */
  public void setMoved(int fixture, AabbArray from, double dx, double dy) {
    int at = 4 * fixture;
    double[] source = from.edges;
    edges[at] = source[at] + dx;
    edges[at + 1] = source[at + 1] + dy;
    edges[at + 2] = source[at + 2] + dx;
    edges[at + 3] = source[at + 3] + dy;
  }

  public void read(int fixture, Aabb into) {
    int at = 4 * fixture;
    into.set(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
  }

  /** Reads all that a fixture's rectangle covers while it moves, with a margin. */
  public void readSwept(int fixture, double dx, double dy, double margin, Aabb into) {
    read(fixture, into);
    into.setSwept(into, dx, dy, margin);
  }

  /** As {@link Aabb#isWithin}. */
  public boolean isWithin(int fixture, int other, double margin) {
    int at = 4 * other;
    return isWithin(fixture, edges[at], edges[at + 1], edges[at + 2], edges[at + 3], margin);
  }

  /** As {@link Aabb#isWithin}. */
  public boolean isWithin(int fixture, Aabb box, double margin) {
    return isWithin(fixture, box.left, box.top, box.right, box.bottom, margin);
  }

  /** Whether the rectangle comes near the line through a point. With no direction, it does. */
  public boolean touchesLine(int fixture, double x, double y, double dirX, double dirY) {
    int at = 4 * fixture;
    double aside = (middleY(fixture) - y) * dirX - (middleX(fixture) - x) * dirY;
    double span =
        Math.abs(dirY) * (edges[at + 2] - edges[at])
            + Math.abs(dirX) * (edges[at + 3] - edges[at + 1]);
    // Half the span, and a margin for rounding.
    return Math.abs(aside) <= 0.501 * span + Tolerances.PROBE;
  }

  public boolean holds(int fixture, Aabb box) {
    int at = 4 * fixture;
    return noneIsNegative(
        box.left - edges[at],
        box.top - edges[at + 1],
        edges[at + 2] - box.right,
        edges[at + 3] - box.bottom);
  }

  public double middleX(int fixture) {
    return (edges[4 * fixture] + edges[4 * fixture + 2]) / 2;
  }

  public double middleY(int fixture) {
    return (edges[4 * fixture + 1] + edges[4 * fixture + 3]) / 2;
  }

  public double halfDiagonal(int fixture) {
    double width = edges[4 * fixture + 2] - edges[4 * fixture];
    double height = edges[4 * fixture + 3] - edges[4 * fixture + 1];
    return Math.sqrt(width * width + height * height) / 2;
  }

  public double longerSide(int fixture) {
    int at = 4 * fixture;
    return Math.max(edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]);
  }

  private boolean isWithin(
      int fixture, double left, double top, double right, double bottom, double margin) {
    int at = 4 * fixture;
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
