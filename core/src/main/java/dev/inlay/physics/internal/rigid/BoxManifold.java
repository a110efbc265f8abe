package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.RoundedBox;
import dev.inlay.physics.internal.shape.Tolerances;

/**
 * The direct path for circles and for rectangles at any angle. For two rectangles it runs the
 * separating axis test on their four axes by centres and half extents (Gottschalk et al.,
 * "OBBTree", 1996), and then clips the incident face to the sides of the reference face (Catto,
 * "Fast and Simple Physics using Sequential Impulses", GDC 2006).
 */
final class BoxManifold {
  /** A face of A must beat one of B by this much, so that a tie does not flicker. */
  private static final double FACE_PREFERENCE = 1e-6;

  private final RoundedBox upright = new RoundedBox();

  // The reference face: whose it is, and whether its normal lies along that box's u or v.
  private boolean faceIsOfA;
  private boolean faceIsAlongU;

  // With a circle: the normal from B to A, and the separation.
  private double circleNx;
  private double circleNy;
  private double circleSeparation;

  /**
   * Returns the separation, which is negative for an overlap. Between corners it is understated.
   */
  double measure(OrientedBox a, OrientedBox b) {
    if (a.isCircle()) {
      return b.isCircle() ? measureCircles(a, b) : measureCircle(a, b, 1);
    }
    return b.isCircle() ? measureCircle(b, a, -1) : measureRectangles(a, b);
  }

  /** Finds the points for the latest measurement, leaving out those beyond the margin. */
  void findPoints(OrientedBox a, OrientedBox b, Manifold manifold, double margin) {
    if (!a.isCircle() && !b.isCircle()) {
      clip(faceIsOfA ? a : b, faceIsOfA ? b : a, manifold, margin);
      return;
    }
    OrientedBox circle = a.isCircle() ? a : b;
    double toPoint = (circle.radius + circleSeparation / 2) * (a.isCircle() ? -1 : 1);
    manifold.begin(circleNx, circleNy);
    manifold.add(circle.x + circleNx * toPoint, circle.y + circleNy * toPoint, circleSeparation);
  }

  private double measureCircles(OrientedBox a, OrientedBox b) {
    double dx = a.x - b.x;
    double dy = a.y - b.y;
    double distance = Math.sqrt(dx * dx + dy * dy);
    boolean concentric = distance <= Tolerances.ROUNDING;
    circleNx = concentric ? 0 : dx / distance;
    circleNy = concentric ? -1 : dy / distance;
    circleSeparation = distance - (a.radius + b.radius);
    return circleSeparation;
  }

  /** Works in the rectangle's coordinates. The sign is 1 if the circle is A, and -1 if it is B. */
  private double measureCircle(OrientedBox circle, OrientedBox box, double sign) {
    double u = (circle.x - box.x) * box.ux + (circle.y - box.y) * box.uy;
    double v = (circle.y - box.y) * box.ux - (circle.x - box.x) * box.uy;
    upright.set(box.halfU, box.halfV, circle.radius);
    circleSeparation = upright.distance(u, v);
    circleNx = sign * (upright.nx * box.ux - upright.ny * box.uy);
    circleNy = sign * (upright.nx * box.uy + upright.ny * box.ux);
    return circleSeparation;
  }

  private double measureRectangles(OrientedBox a, OrientedBox b) {
    double dx = a.x - b.x;
    double dy = a.y - b.y;
    double cos = Math.abs(a.ux * b.ux + a.uy * b.uy);
    double sin = Math.abs(a.ux * b.uy - a.uy * b.ux);
    double alongAu = Math.abs(dx * a.ux + dy * a.uy) - a.halfU - (b.halfU * cos + b.halfV * sin);
    double alongAv = Math.abs(dy * a.ux - dx * a.uy) - a.halfV - (b.halfU * sin + b.halfV * cos);
    double alongBu = Math.abs(dx * b.ux + dy * b.uy) - b.halfU - (a.halfU * cos + a.halfV * sin);
    double alongBv = Math.abs(dy * b.ux - dx * b.uy) - b.halfV - (a.halfU * sin + a.halfV * cos);
    double ofA = Math.max(alongAu, alongAv);
    double ofB = Math.max(alongBu, alongBv);
    faceIsOfA = ofA > ofB + FACE_PREFERENCE;
    faceIsAlongU = faceIsOfA ? alongAu >= alongAv : alongBu >= alongBv;
    return Math.max(ofA, ofB);
  }

  private void clip(OrientedBox reference, OrientedBox incident, Manifold manifold, double margin) {
    double dx = incident.x - reference.x;
    double dy = incident.y - reference.y;
    double axisX = faceIsAlongU ? reference.ux : -reference.uy;
    double axisY = faceIsAlongU ? reference.uy : reference.ux;
    double depth = faceIsAlongU ? reference.halfU : reference.halfV;
    double width = faceIsAlongU ? reference.halfV : reference.halfU;
    double side = Math.copySign(1, dx * axisX + dy * axisY);
    double outX = axisX * side;
    double outY = axisY * side;
    double sign = faceIsOfA ? -1 : 1;
    manifold.begin(outX * sign, outY * sign);

    // From here on, coordinates are out of the reference face and along the manifold's tangent.
    double tangentX = -manifold.ny;
    double tangentY = manifold.nx;
    double uOut = incident.ux * outX + incident.uy * outY;
    double uAlong = incident.ux * tangentX + incident.uy * tangentY;
    double vOut = -uAlong * sign;
    double vAlong = uOut * sign;

    // The incident face is the one that faces the reference face most squarely.
    boolean facesByU = Math.abs(uOut) >= Math.abs(vOut);
    double toFace =
        facesByU ? -Math.copySign(incident.halfU, uOut) : -Math.copySign(incident.halfV, vOut);
    double middleOut = dx * outX + dy * outY - depth + toFace * (facesByU ? uOut : vOut);
    double middleAlong = dx * tangentX + dy * tangentY + toFace * (facesByU ? uAlong : vAlong);
    double halfAlong = Math.abs(facesByU ? incident.halfV * vAlong : incident.halfU * uAlong);
    double slope = (facesByU ? vOut : uOut) / (facesByU ? vAlong : uAlong);

    double low = Math.max(middleAlong - halfAlong, -width);
    double high = Math.min(middleAlong + halfAlong, width);
    if (low > high + Tolerances.ROUNDING) {
      // The incident face lies wholly to one side, so corner faces corner. Without a contact here,
      // the tips of two thin cards would slip past each other.
      double corner = Math.copySign(width, middleAlong);
      double along = middleAlong - Math.copySign(halfAlong, middleAlong);
      double out = middleOut + slope * (along - middleAlong);
      double x = reference.x + tangentX * corner + outX * depth;
      double y = reference.y + tangentY * corner + outY * depth;
      double toX = tangentX * (along - corner) + outX * out;
      double toY = tangentY * (along - corner) + outY * out;
      double distance = out <= 0 ? out : Math.sqrt(toX * toX + toY * toY);
      if (distance <= margin) {
        if (out > 0) {
          manifold.begin(sign * toX / distance, sign * toY / distance);
        }
        manifold.add(x + toX / 2, y + toY / 2, distance);
      }
      return;
    }
    for (int end = 0; end < 2; end++) {
      double along = end == 0 ? low : high;
      double separation = middleOut + slope * (along - middleAlong);
      if (separation <= margin) {
        double out = depth + separation / 2;
        manifold.add(
            reference.x + tangentX * along + outX * out,
            reference.y + tangentY * along + outY * out,
            separation);
      }
    }
  }
}
