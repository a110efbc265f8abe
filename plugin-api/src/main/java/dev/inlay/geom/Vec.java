package dev.inlay.geom;

import org.jspecify.annotations.Nullable;

/** A point or a direction. Every operation gives the same bits on every JVM. */
public record Vec(double x, double y) {
  public static final Vec ZERO = new Vec(0, 0);
  public static final Vec ONE = new Vec(1, 1);
  public static final Vec UP = new Vec(0, -1);
  public static final Vec DOWN = new Vec(0, 1);
  public static final Vec LEFT = new Vec(-1, 0);
  public static final Vec RIGHT = new Vec(1, 0);

  /** Turns negative zero into zero, which a record would otherwise hold unequal to it. */
  public Vec {
    x += 0.0;
    y += 0.0;
  }

  /** The vector with these components. */
  public static Vec of(double x, double y) {
    return new Vec(x, y);
  }

  /** The unit vector that is {@link #RIGHT} turned clockwise by {@code radians}. */
  public static Vec ofAngle(double radians) {
    return new Vec(StrictMath.cos(radians), StrictMath.sin(radians));
  }

  /** The sum. */
  public Vec plus(Vec other) {
    return plus(other.x, other.y);
  }

  /** This moved by the given amounts. */
  public Vec plus(double dx, double dy) {
    return new Vec(x + dx, y + dy);
  }

  /** The vector from {@code other} to this. */
  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  /** Both components multiplied by {@code factor}. */
  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  /** Each component multiplied by the same component of {@code factors}. */
  public Vec times(Vec factors) {
    return new Vec(x * factors.x, y * factors.y);
  }

  /** This with another x. */
  public Vec withX(double newX) {
    return new Vec(newX, y);
  }

  /** This with another y. */
  public Vec withY(double newY) {
    return new Vec(x, newY);
  }

  /** The dot product. */
  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  /** The cross product's z: positive where {@code other} lies clockwise of this. */
  public double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  /** The distance from the origin. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The distance between the two points. */
  public double distanceTo(Vec other) {
    return minus(other).length();
  }

  /** The clockwise angle from {@link #RIGHT}, from -π to π. */
  public double angle() {
    return StrictMath.atan2(y, x);
  }

  /** The same direction with length 1; zero stays zero. */
  public Vec normalized() {
    double length = length();
    return length == 0 ? ZERO : new Vec(x / length, y / length);
  }

  /** The same direction, shortened to {@code maxLength} if it is longer. */
  public Vec limitedTo(double maxLength) {
    return length() > maxLength ? normalized().times(maxLength) : this;
  }

  /** This turned clockwise about the origin. */
  public Vec rotated(double radians) {
    Vec turn = ofAngle(radians);
    return new Vec(x * turn.x - y * turn.y, x * turn.y + y * turn.x);
  }

  /** The point that is {@code t} of the way to {@code target}. */
  public Vec lerp(Vec target, double t) {
    return new Vec(x + (target.x - x) * t, y + (target.y - y) * t);
  }

  /** Whether neither component is NaN or infinite. */
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  // Written out, since the methods that a record is given are slow to link and to run in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vec that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
