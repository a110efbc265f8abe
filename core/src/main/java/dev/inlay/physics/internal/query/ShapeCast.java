package dev.inlay.physics.internal.query;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.PlacedCollider;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;

/** Sweeps a collider along a line, and finds what it meets first. */
final class ShapeCast {
  private final BodyTable bodies;
  private final Candidates candidates;
  private final CastPath path;
  private final Hits hits;
  private final PlacedCollider shape = new PlacedCollider();
  private final Sweep sweep = new Sweep();
  private final Manifold manifold = new Manifold();
  private final ConvexShape atImpact = new ConvexShape();
  private final Aabb bounds = new Aabb();
  private final Aabb area = new Aabb();

  ShapeCast(Space space, Candidates candidates, Hits hits) {
    this.candidates = candidates;
    this.hits = hits;
    bodies = space.bodies;
    path = new CastPath(space);
  }

  /** Fills the hits, of which some after the first are missing. */
  void run(ColliderGeometry geometry, Vec from, Vec to) {
    hits.clear();
    shape.set(geometry, from.x(), from.y(), 0, 1, 1).findBounds(bounds);
    path.begin(
        from,
        to,
        Math.abs(bounds.middleX() - from.x())
            + Math.abs(bounds.middleY() - from.y())
            + bounds.longerSide());
    while (!hits.hasHitWithin(path.end) && path.next()) {
      path.cover(bounds, area);
      candidates.find(area, path.amongTiles, 0, 0);
      // A hit of corner on corner has two normals. At a seam, a face beside it ties and is the true
      // one.
      testAll(false);
      testAll(true);
    }
  }

  private void testAll(boolean corners) {
    for (int i = 0; i < candidates.size(); i++) {
      Fixture other = candidates.get(i);
      for (int part = 0; part < shape.size() && !other.sensor; part++) {
        test(shape.fixture(part), other, corners);
      }
    }
  }

  private void test(Fixture own, Fixture other, boolean corners) {
    double dx = path.dirX * path.length;
    double dy = path.dirY * path.length;
    Sweep.Outcome outcome = sweep.run(own, other, dx, dy, Tolerances.ROUNDING);
    if (outcome == Sweep.Outcome.OVERLAPS_AT_START) {
      if (!bodies.is(other.owner, BodyFlags.HAS_TERRAIN)) {
        hits.pass(other.owner);
      } else if (!other.oneWay) {
        hits.add(other.owner, 0, path.fromX, path.fromY, -path.dirX, -path.dirY);
      }
    } else if (outcome == Sweep.Outcome.HIT
        && corners == (sweep.nx != sweep.otherNx || sweep.ny != sweep.otherNy)
        && sweep.keepNormalsThatHold(own, other)) {
      atImpact.setPlaced(own, 1, 0, dx * sweep.time, dy * sweep.time);
      manifold.findAlong(atImpact, other, sweep.nx, sweep.ny);
      hits.add(
          other.owner,
          sweep.time * path.length,
          (manifold.firstX + manifold.secondX) / 2,
          (manifold.firstY + manifold.secondY) / 2,
          sweep.nx,
          sweep.ny);
    }
  }
}
