package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.FixtureTable;

/**
 * Keeps the rigid solver from tripping over the seams in a surface that is made of many fixtures:
 * tiles, the links of a chain, or fixed bodies side by side. It goes by geometry alone, so it needs
 * to know nothing of a map's orientation or of its tiles' shapes.
 */
final class SeamFilter {
  /** Fixtures that are this near count as joined, which forgives shapes drawn by eye. */
  private static final double JOINED = 0.5;

  private static final double PROTRUDES = 1e-3;
  private static final double GRAZE = 0.1;

  private final FixtureTable fixtures;
  private final PairCache pairs;

  SeamFilter(Space space) {
    fixtures = space.fixtures;
    pairs = space.pairs;
  }

  /** Replaces a contact with a buried face or corner of {@code solid} by one with an open face. */
  void filter(int fixture, Fixture solid, Manifold manifold, double margin) {
    if (manifold.count == 0 || pairs.count(fixture) == 1 || solid.radius > 0) {
      return;
    }
    int face = solid.faceToward(manifold.nx, manifold.ny);
    boolean onFace = solid.hasFace(manifold.nx, manifold.ny);
    if (onFace ? !isOpen(fixture, solid, face) : isBuriedCorner(fixture, solid, manifold)) {
      clipToOpenFace(fixture, solid, manifold, margin);
    } else if (onFace && onlyGrazes(fixtures.shape(fixture), solid, manifold.nx, manifold.ny)) {
      manifold.count = 0;
    }
  }

  /**
   * Whether a polygon is in front of no more than the very end of a face. A body that rests on one
   * tile has sunk in a little, and would otherwise catch on the side of the tile beyond a gap.
   */
  private static boolean onlyGrazes(Fixture shape, Fixture solid, double nx, double ny) {
    return shape.radius == 0
        && Math.max(shape.gapAlong(solid, -ny, nx), shape.gapAlong(solid, ny, -nx)) > -GRAZE;
  }

  /** Finds the contact with the nearest face that is open, and that holds if it is one-way. */
  void clipToOpenFace(int fixture, Fixture solid, Manifold manifold, double margin) {
    Fixture shape = fixtures.shape(fixture);
    int best = -1;
    double widest = Double.NEGATIVE_INFINITY;
    for (int face = 0; face < solid.faces(); face++) {
      double nx = solid.normalX(face);
      double ny = solid.normalY(face);
      double gap = shape.gapAlong(solid, nx, ny);
      // A face on the far side of a thin wall is open too, but the body is wholly behind it.
      boolean inFront = shape.reach(nx, ny) > solid.reach(nx, ny) + JOINED;
      if (gap > widest && inFront && solid.holdsAlong(nx, ny) && isOpen(fixture, solid, face)) {
        widest = gap;
        best = face;
      }
    }
    manifold.count = 0;
    if (best >= 0) {
      manifold.clip(shape, solid, false, best, margin);
    }
  }

  /** Whether nothing covers the face where it is nearest to the fixture. */
  private boolean isOpen(int fixture, Fixture solid, int face) {
    double dx = solid.x(solid.next(face)) - solid.x(face);
    double dy = solid.y(solid.next(face)) - solid.y(face);
    double inset = Math.min(0.5, 2 * JOINED / Math.sqrt(dx * dx + dy * dy));
    Fixture shape = fixtures.shape(fixture);
    double middleX = (shape.left + shape.right) / 2;
    double middleY = (shape.top + shape.bottom) / 2;
    double at = Math.max(inset, Math.min(1 - inset, solid.nearestOnFace(face, middleX, middleY)));
    double x = solid.xOnFace(face, at) + solid.normalX(face) * JOINED;
    double y = solid.yOnFace(face, at) + solid.normalY(face) * JOINED;
    for (int pair = 0; pair < pairs.count(fixture); pair++) {
      Fixture other = fixtures.shape(pairs.other(fixture, pair));
      if (!other.oneWay && isNeighbour(fixture, pair, other, solid) && other.contains(x, y, 0)) {
        return false;
      }
    }
    return true;
  }

  /** Whether another fixture joins the touched corner and stands out in front of it. */
  private boolean isBuriedCorner(int fixture, Fixture solid, Manifold manifold) {
    int corner = solid.farthestCorner(manifold.nx, manifold.ny);
    double x = solid.x(corner);
    double y = solid.y(corner);
    double front = x * manifold.nx + y * manifold.ny + PROTRUDES;
    for (int pair = 0; pair < pairs.count(fixture); pair++) {
      Fixture other = fixtures.shape(pairs.other(fixture, pair));
      if (isNeighbour(fixture, pair, other, solid)
          && other.reach(manifold.nx, manifold.ny) > front
          && other.contains(x, y, JOINED)
          && !other.oneWay) {
        return true;
      }
    }
    return false;
  }

  private boolean isNeighbour(int fixture, int pair, Fixture other, Fixture solid) {
    return other != solid && pairs.isObstacle(fixture, pair);
  }
}
