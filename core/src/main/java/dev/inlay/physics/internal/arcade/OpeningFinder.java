package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.NarrowPhase;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.FixtureTable;

/**
 * Finds an opening in a wall that a body is sliding along. A step may be longer than the opening is
 * wider than the body, so the body would otherwise slide past unless a step happened to end there.
 */
final class OpeningFinder {
  /** A recess counts as an opening if it is this deep, so that uneven tiles do not catch a body. */
  private static final double LEAST_DEPTH = 1;

  private static final int MOST_FIXTURES_PASSED = 16;
  private static final double TILT = 1e-6;

  /**
   * In the latest search, how far the body's full width lay behind its front: a circle's radius.
   */
  double taper;

  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final BroadPhase broadPhase;
  private final NarrowPhase narrowPhase;
  private final ConvexShape sunk = new ConvexShape();

  OpeningFinder(Space space) {
    fixtures = space.fixtures;
    pairs = space.pairs;
    broadPhase = space.broadPhase;
    narrowPhase = new NarrowPhase(fixtures);
  }

  /**
   * The fraction of a slide after which the body first fits into the wall, or -1 if it never does.
   * The body is imagined sunk into the wall, and taken past each fixture that it then overlaps.
   */
  double find(int body, double nx, double ny, double slideX, double slideY) {
    double length = Math.sqrt(slideX * slideX + slideY * slideY);
    if (length < Tolerances.ROUNDING) {
      return -1;
    }
    taper = taperOf(body, nx, ny);
    broadPhase.cover(body, slideX, slideY, taper);
    double distance = 0;
    for (int i = 0; i < MOST_FIXTURES_PASSED && distance <= length; i++) {
      double further = pastOverlaps(body, nx, ny, slideX / length, slideY / length, distance);
      if (further == distance) {
        return distance / length;
      }
      distance = further;
    }
    return -1;
  }

  private double taperOf(int body, double nx, double ny) {
    double most = 0;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      ConvexShape shape = narrowPhase.first(fixture);
      for (int side = -1; side <= 1 && !fixtures.isSensor(fixture); side += 2) {
        // Of two corners that are equally far out, the slight tilt picks the one in front.
        int corner = shape.farthestCorner(-side * ny - TILT * nx, side * nx - TILT * ny);
        most = Math.max(most, shape.reach(-nx, -ny) + shape.x(corner) * nx + shape.y(corner) * ny);
      }
    }
    return most;
  }

  private double pastOverlaps(
      int body, double nx, double ny, double dirX, double dirY, double start) {
    double farthest = start;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      sunk.setPlaced(
          narrowPhase.first(fixture),
          1,
          0,
          dirX * start - nx * (taper + LEAST_DEPTH),
          dirY * start - ny * (taper + LEAST_DEPTH));
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (pairs.stopsSweep(fixture, pair)
            && fixtures.bounds.isWithin(other, sunk, -Tolerances.ROUNDING)
            && (!fixtures.isOneWay(other) || fixtures.shape(other).holdsAlong(nx, ny))) {
          ConvexShape wall = narrowPhase.second(other);
          if (narrowPhase.separation.overlap(sunk, wall)) {
            farthest =
                Math.max(farthest, start + narrowPhase.sweep.exitDistance(sunk, wall, dirX, dirY));
          }
        }
      }
    }
    return farthest;
  }
}
