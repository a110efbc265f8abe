package dev.inlay.physics.internal.shape;

/** Measures the distance between two convex shapes, which is negative where they overlap. */
public final class Separation {
  /**
   * A face of {@code a} must beat one of {@code b} by this much, so that a tie does not flicker.
   */
  private static final double FACE_PREFERENCE = 1e-6;

  private static final double CORES_TOUCH = 1e-9;

  public double distance;

  // The unit normal from b to a.
  public double nx;
  public double ny;

  /** The face that the normal belongs to, or -1 if it runs between two corners. */
  public int face;

  public boolean faceIsOfA;

  // With no face: the nearest point of a's core.
  public double pointX;
  public double pointY;

  private final RoundedBox difference = new RoundedBox();
  private int foundFace;

  /**
   * Returns whether the distance is at most {@code limit}; the fields are set only then. Between
   * the corners of two sharp shapes, a gap is measured along a face and so may be understated.
   */
  public boolean measure(ConvexShape a, ConvexShape b, double limit) {
    double radii = a.radius + b.radius;
    double gapOfB = widestGap(b, a, limit + radii);
    if (gapOfB - radii > limit) {
      return false;
    }
    int faceOfB = foundFace;
    double gapOfA = widestGap(a, b, limit + radii);
    faceIsOfA = gapOfA > gapOfB + FACE_PREFERENCE;
    face = faceIsOfA ? foundFace : faceOfB;
    double gap = faceIsOfA ? gapOfA : gapOfB;
    if (gap - radii > limit) {
      return false;
    }
    nx = face < 0 ? 0 : faceIsOfA ? -a.normalX(face) : b.normalX(face);
    ny = face < 0 ? -1 : faceIsOfA ? -a.normalY(face) : b.normalY(face);
    boolean needsCorners = radii > 0 || a.count + b.count <= 4;
    if (needsCorners && (face < 0 || gap > -CORES_TOUCH)) {
      gap = betweenCores(a, b, gap);
    }
    distance = gap - radii;
    return distance <= limit;
  }

  /** Whether the two overlap by more than rounding could explain. */
  public boolean overlap(ConvexShape a, ConvexShape b) {
    return a.isWithin(b, -Tolerances.ROUNDING) && measureDistance(a, b, -Tolerances.ROUNDING);
  }

  /**
   * As {@link #measure}, but quicker for round shapes, and it sets only the distance and normal.
   */
  public boolean measureDistance(ConvexShape a, ConvexShape b, double limit) {
    if (a.radius + b.radius == 0 || !a.isUpright() || !b.isUpright()) {
      return measure(a, b, limit);
    }
    difference.setDifference(a, b, a.radius + b.radius);
    distance = difference.distance(a.middleX() - b.middleX(), a.middleY() - b.middleY());
    nx = difference.nx;
    ny = difference.ny;
    return distance <= limit;
  }

  /**
   * Finds the true distance and its normal, also between sharp corners, and the nearest point of
   * the core of {@code a}. The shapes must not overlap.
   */
  public void measureNearest(ConvexShape a, ConvexShape b) {
    face = -1;
    distance = betweenCores(a, b, 0) - a.radius - b.radius;
  }

  private double widestGap(ConvexShape shape, ConvexShape other, double enough) {
    if (shape.rectangle && other.count == 4) {
      return widestGapOfRectangle(shape.corners, other.corners);
    }
    double[] c = shape.corners;
    double widest = Double.NEGATIVE_INFINITY;
    int best = -1;
    for (int i = 0, faces = shape.faces(); i < faces && widest <= enough; i++) {
      int at = ConvexShape.STRIDE * i;
      double gap =
          other.coreMin(c[at + 2], c[at + 3]) - (c[at] * c[at + 2] + c[at + 1] * c[at + 3]);
      if (gap > widest) {
        widest = gap;
        best = i;
      }
    }
    foundFace = best;
    return widest;
  }

  /** Half the work, since opposite faces share their projections. */
  private double widestGapOfRectangle(double[] own, double[] other) {
    double widest = Double.NEGATIVE_INFINITY;
    for (int face = 0; face < 2; face++) {
      int at = ConvexShape.STRIDE * face;
      double x = own[at + 2];
      double y = own[at + 3];
      double first = other[0] * x + other[1] * y;
      double second = other[4] * x + other[5] * y;
      double third = other[8] * x + other[9] * y;
      double fourth = other[12] * x + other[13] * y;
      double front =
          Math.min(Math.min(first, second), Math.min(third, fourth))
              - (own[at] * x + own[at + 1] * y);
      double back =
          (own[at + 8] * x + own[at + 9] * y)
              - Math.max(Math.max(first, second), Math.max(third, fourth));
      double gap = Math.max(front, back);
      if (gap > widest) {
        widest = gap;
        foundFace = back > front ? face + 2 : face;
      }
    }
    return widest;
  }

  /**
   * The true distance between cores that do not overlap. Replaces the face if corners are nearest.
   */
  private double betweenCores(ConvexShape a, ConvexShape b, double faceGap) {
    double least = Double.POSITIVE_INFINITY;
    double dx = 0;
    double dy = 0;
    for (int pass = 0; pass < 2; pass++) {
      ConvexShape points = pass == 0 ? a : b;
      ConvexShape edges = pass == 0 ? b : a;
      for (int edge = 0; edge < (edges.count == 2 ? 1 : edges.count); edge++) {
        for (int i = 0; i < points.count; i++) {
          double fraction = edges.nearestOnFace(edge, points.x(i), points.y(i));
          double offX = points.x(i) - edges.xOnFace(edge, fraction);
          double offY = points.y(i) - edges.yOnFace(edge, fraction);
          if (offX * offX + offY * offY < least) {
            least = offX * offX + offY * offY;
            dx = pass == 0 ? offX : -offX;
            dy = pass == 0 ? offY : -offY;
            pointX = pass == 0 ? points.x(i) : points.x(i) - offX;
            pointY = pass == 0 ? points.y(i) : points.y(i) - offY;
          }
        }
      }
    }
    double length = Math.sqrt(least);
    if (face >= 0 && length <= faceGap + 2 * CORES_TOUCH) {
      return faceGap;
    }
    face = -1;
    if (length > CORES_TOUCH) {
      nx = dx / length;
      ny = dy / length;
    }
    return length;
  }
}
