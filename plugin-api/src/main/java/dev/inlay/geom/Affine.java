package dev.inlay.geom;

/** The transform that takes (x, y) to (a·x + c·y + tx, b·x + d·y + ty). */
public record Affine(double a, double b, double c, double d, double tx, double ty) {
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  /** Moves by the given amounts. */
  public static Affine translation(double x, double y) {
    return new Affine(1, 0, 0, 1, x, y);
  }

  /** Stretches from the origin; a negative factor mirrors. */
  public static Affine scaling(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /** Turns clockwise about the origin. */
  public static Affine rotation(double radians) {
    Vec turn = Vec.ofAngle(radians);
    return new Affine(turn.x(), turn.y(), -turn.y(), turn.x(), 0, 0);
  }

  /** The transform that applies this one, then {@code next}. */
  public Affine then(Affine next) {
    return new Affine(
        next.a * a + next.c * b,
        next.b * a + next.d * b,
        next.a * c + next.c * d,
        next.b * c + next.d * d,
        next.a * tx + next.c * ty + next.tx,
        next.b * tx + next.d * ty + next.ty);
  }

  /** Where the point goes. */
  public Vec apply(Vec point) {
    return new Vec(a * point.x() + c * point.y() + tx, b * point.x() + d * point.y() + ty);
  }

  /** The smallest upright rectangle that holds where {@code area} goes. */
  public Rect boundsOf(Rect area) {
    return Rect.around(area.corners().stream().map(this::apply).toList());
  }

  /** The factor by which areas grow: negative where this mirrors, zero where it flattens. */
  public double determinant() {
    return a * d - b * c;
  }

  /**
   * The transform that undoes this one.
   *
   * @throws IllegalStateException if this one flattens the plane, as a scale of zero does
   */
  public Affine inverse() {
    double det = determinant();
    if (det == 0) {
      throw new IllegalStateException(this + " flattens the plane, so it cannot be undone.");
    }
    return new Affine(
        d / det, -b / det, -c / det, a / det, (c * ty - d * tx) / det, (b * tx - a * ty) / det);
  }
}
