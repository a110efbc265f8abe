package dev.inlay.physics.internal.shape;

/** Up to two points where two convex shapes touch, in order along the tangent (-ny, nx). */
public final class Manifold {

  private static final double SAME_DEPTH = 0.25;

  /** The cosine of about 6°. */
  private static final double NEARLY_PARALLEL = 0.995;

  private final ConvexShape atImpact = new ConvexShape();

  public int count;

  // The unit normal from b to a.
  public double nx;
  public double ny;

  // The points lie midway between the two surfaces, and a negative gap is an overlap.
  public double firstX;
  public double firstY;
  public double firstGap;
  public double secondX;
  public double secondY;
  public double secondGap;

  // How far a has to move before the points lie on it.
  public double aheadX;
  public double aheadY;

  public double leastGap() {
    return count == 2 && secondGap < firstGap ? secondGap : firstGap;
  }

  /** Finds the points that go with a measured separation, leaving out those beyond the margin. */
  public void find(ConvexShape a, ConvexShape b, Separation separation, double margin) {
    if (separation.face >= 0) {
      clip(a, b, separation.faceIsOfA, separation.face, margin);
      if (count > 0 || separation.distance > 0) {
        return;
      }
      int corner = a.farthestCorner(-nx, -ny);
      setPoint(a, a.x(corner), a.y(corner), separation.distance);
    } else if (!clipNearlyParallel(a, b, separation, margin)) {
      nx = separation.nx;
      ny = separation.ny;
      setPoint(a, separation.pointX, separation.pointY, separation.distance);
    }
  }

  /**
   * Where a capsule lies along a face and overhangs it, the two are nearest corner to corner at the
   * least tilt. One point there would let the capsule rock for ever, so the face is used instead.
   */
  private boolean clipNearlyParallel(
      ConvexShape a, ConvexShape b, Separation separation, double margin) {
    if (a.count == 1 || b.count == 1) {
      return false;
    }
    int faceOfA = a.faceToward(-separation.nx, -separation.ny);
    int faceOfB = b.faceToward(separation.nx, separation.ny);
    double cosA = -a.normalX(faceOfA) * separation.nx - a.normalY(faceOfA) * separation.ny;
    double cosB = b.normalX(faceOfB) * separation.nx + b.normalY(faceOfB) * separation.ny;
    if (Math.max(cosA, cosB) < NEARLY_PARALLEL) {
      return false;
    }
    clip(a, b, cosA > cosB, cosA > cosB ? faceOfA : faceOfB, margin);
    return count == 2;
  }

  /** Finds where two shapes meet along a normal that is known. There is always a point. */
  public void findAlong(ConvexShape a, ConvexShape b, double normalX, double normalY) {
    double gap = a.gapAlong(b, normalX, normalY);
    count = 0;
    if (b.hasFace(normalX, normalY)) {
      clip(a, b, false, b.faceToward(normalX, normalY), gap + SAME_DEPTH);
    } else if (a.hasFace(-normalX, -normalY)) {
      clip(a, b, true, a.faceToward(-normalX, -normalY), gap + SAME_DEPTH);
    }
    if (count == 0) {
      nx = normalX;
      ny = normalY;
      int corner = a.farthestCorner(-nx, -ny);
      setPoint(a, a.x(corner), a.y(corner), gap);
    }
  }

  /** Finds where a sweep of {@code a} by (dx, dy) has hit, with the gaps as they are before it. */
  public void findAhead(ConvexShape a, ConvexShape b, Sweep sweep, double dx, double dy) {
    atImpact.setPlaced(a, 1, 0, dx * sweep.time, dy * sweep.time);
    findAlong(atImpact, b, sweep.nx, sweep.ny);
    aheadX = dx * sweep.time;
    aheadY = dy * sweep.time;
    firstGap -= aheadX * nx + aheadY * ny;
    secondGap -= aheadX * nx + aheadY * ny;
  }

  /** Finds the part of the other shape's nearest edge that lies across from one face. */
  public void clip(ConvexShape a, ConvexShape b, boolean faceIsOfA, int face, double margin) {
    ConvexShape reference = faceIsOfA ? a : b;
    ConvexShape incident = faceIsOfA ? b : a;
    double outX = reference.normalX(face);
    double outY = reference.normalY(face);
    nx = faceIsOfA ? -outX : outX;
    ny = faceIsOfA ? -outY : outY;
    count = 0;

    // Coordinates along and out of the face, from its start. The incident edge runs against it.
    double originX = reference.x(face);
    double originY = reference.y(face);
    int end = reference.next(face);
    double length = (reference.y(end) - originY) * outX - (reference.x(end) - originX) * outY;
    int high = incident.faceToward(-outX, -outY);
    int low = incident.next(high);
    double lowX = incident.x(low) - originX;
    double lowY = incident.y(low) - originY;
    double highX = incident.x(high) - originX;
    double highY = incident.y(high) - originY;
    double lowAlong = lowY * outX - lowX * outY;
    double highAlong = highY * outX - highX * outY;
    if (lowAlong > length + Tolerances.ROUNDING || highAlong < -Tolerances.ROUNDING) {
      return;
    }
    double radii = a.radius + b.radius;
    double lowGap = lowX * outX + lowY * outY - radii;
    double highGap = highX * outX + highY * outY - radii;
    if (highAlong - lowAlong < Tolerances.ROUNDING) {
      lowGap = Math.min(lowGap, highGap);
      highGap = Double.POSITIVE_INFINITY;
    } else {
      double slope = (highGap - lowGap) / (highAlong - lowAlong);
      double cutLow = Math.max(lowAlong, 0);
      double cutHigh = Math.min(highAlong, length);
      lowGap += slope * (cutLow - lowAlong);
      highGap += slope * (cutHigh - highAlong);
      lowAlong = cutLow;
      highAlong = cutHigh;
    }
    for (int i = 0; i < 2; i++) {
      boolean takeLow = (i == 0) != faceIsOfA;
      double gap = takeLow ? lowGap : highGap;
      if (gap <= margin) {
        double along = takeLow ? lowAlong : highAlong;
        double out = reference.radius + gap / 2;
        add(originX - outY * along + outX * out, originY + outX * along + outY * out, gap);
      }
    }
  }

  private void setPoint(ConvexShape a, double coreX, double coreY, double gap) {
    count = 0;
    add(coreX - nx * (a.radius + gap / 2), coreY - ny * (a.radius + gap / 2), gap);
  }

  /** Starts a manifold with this normal and no points. */
  public void begin(double normalX, double normalY) {
    nx = normalX;
    ny = normalY;
    count = 0;
  }

  /** Adds a point, which must lie farther along the tangent than any before. */
  public void add(double x, double y, double gap) {
    if (count++ == 0) {
      aheadX = 0;
      aheadY = 0;
      firstX = x;
      firstY = y;
      firstGap = gap;
    }
    secondX = x;
    secondY = y;
    secondGap = gap;
  }
}
