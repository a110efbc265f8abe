package dev.inlay.geom;

import dev.inlay.check.Arguments;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An upright rectangle, given by its top-left corner and its size. */
public record Rect(double x, double y, double width, double height) implements Shape {
  /** Turns negative zero into zero, which a record would otherwise hold unequal to it. */
  public Rect {
    x += 0.0;
    y += 0.0;
    width += 0.0;
    height += 0.0;
  }

  /** The rectangle of this size around {@code center}. */
  public static Rect centered(Vec center, double width, double height) {
    return new Rect(center.x() - width / 2, center.y() - height / 2, width, height);
  }

  /** The smallest rectangle that holds all of the points, of which there must be at least one. */
  public static Rect around(List<Vec> points) {
    Arguments.atLeast("number of points to enclose", points.size(), 1);
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Vec point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Rect(left, top, right - left, bottom - top);
  }

  /** The x of the right edge. */
  public double right() {
    return x + width;
  }

  /** The y of the bottom edge. */
  public double bottom() {
    return y + height;
  }

  /** The top-left corner. */
  public Vec position() {
    return new Vec(x, y);
  }

  /** The width and the height. */
  public Vec size() {
    return new Vec(width, height);
  }

  /** The middle. */
  public Vec center() {
    return new Vec(x + width / 2, y + height / 2);
  }

  /** The corners, clockwise from the top left. */
  public List<Vec> corners() {
    return List.of(
        position(), new Vec(right(), y), new Vec(right(), bottom()), new Vec(x, bottom()));
  }

  /** Whether the two share some area; touching edges do not count. */
  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  /** The smallest rectangle that holds both. */
  public Rect union(Rect other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Rect(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** This with each edge moved outward by {@code margin}, or inward if that is negative. */
  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  @Override
  public Rect bounds() {
    return this;
  }

  /** The left and top edges are inside; the right and bottom ones are not. */
  @Override
  public boolean contains(Vec point) {
    return point.x() >= x && point.x() < right() && point.y() >= y && point.y() < bottom();
  }

  @Override
  public Rect translated(Vec offset) {
    return new Rect(x + offset.x(), y + offset.y(), width, height);
  }

  // Written out, since the methods that a record is given are slow to link and to run in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rect that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(width, that.width) == 0
        && Double.compare(height, that.height) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(width))
        + Double.hashCode(height);
  }
}
