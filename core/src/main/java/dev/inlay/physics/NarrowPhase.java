package dev.inlay.physics;

/** Finds the contact, present or coming, of one pair for the realistic solver. */
final class NarrowPhase {
  private final Rigids rigids;
  private final Pieces pieces;
  private final Seams seams;
  private final Separation separation = new Separation();
  private final Sweep sweep = new Sweep();

  NarrowPhase(Space space) {
    rigids = space.rigids;
    pieces = space.pieces;
    seams = new Seams(space);
  }

  /** Fills the manifold, and returns whether the two touch or may do so within the step. */
  boolean collide(Pair pair, Manifold manifold, double dt) {
    int one = pieces.owner(pair.a);
    int other = pieces.owner(pair.b);
    double near = RealisticSolver.MARGIN + rigids.swing[one] + rigids.swing[other];
    if (rigids.isMobile(one) && rigids.isMobile(other)) {
      double dx = (rigids.startVx[one] - rigids.startVx[other]) * dt;
      return collide(pair, manifold, near, dx, (rigids.startVy[one] - rigids.startVy[other]) * dt);
    }
    double moveX = rigids.moveX[other];
    double moveY = rigids.moveY[other];
    // A body's own approach to a solid is left to a sweep after the solve, which knows of seams.
    if (rigids.isMobile(other) || (moveX == 0 && moveY == 0)) {
      return collide(pair, manifold, near, 0, 0);
    }
    // A platform is already where the step ends. Moving the piece as far shows how they began.
    Piece a = pieces.shape(pair.a);
    a.setPlaced(a, 1, 0, moveX, moveY);
    boolean touching = collide(pair, manifold, near, -moveX, -moveY);
    a.setPlaced(a.local, a.rigid().cos, a.rigid().sin, a.rigid().x, a.rigid().y);
    manifold.aheadX += moveX;
    manifold.aheadY += moveY;
    return touching;
  }

  private boolean collide(Pair pair, Manifold manifold, double near, double dx, double dy) {
    Piece a = pieces.shape(pair.a);
    Piece b = pieces.shape(pair.b);
    double travel = Math.abs(dx) + Math.abs(dy);
    double margin = near + travel;
    if (!a.isWithin(b, margin) || !separation.measure(a, b, margin)) {
      return false;
    }
    if (travel > RealisticSolver.MARGIN && separation.distance > RealisticSolver.TOUCHING) {
      // From afar, the nearest points are not those that will meet, if any will.
      if (sweep.run(a, b, dx, dy, RealisticSolver.TOUCHING) == Sweep.Outcome.HIT
          && sweep.keepNormalsThatHold(a, b)) {
        manifold.findAhead(a, b, sweep, dx, dy);
        return true;
      }
      if (separation.distance > near) {
        return false;
      }
    }
    if (b.oneWay && b.radius == 0) {
      seams.clipToOpenFace(pair.a, b, manifold, margin);
    } else {
      manifold.find(a, b, separation, margin);
      if (!rigids.isMobile(pieces.owner(pair.b))) {
        seams.mend(pair.a, b, manifold, margin);
      }
    }
    return manifold.count > 0 && (!(a.oneWay || b.oneWay) || holdsOneWay(pair, manifold, near));
  }

  /** A one-way piece holds what it held before, and what has only just reached its top. */
  private boolean holdsOneWay(Pair pair, Manifold manifold, double near) {
    return pieces.shape(pair.b).holdsAlong(manifold.nx, manifold.ny)
        && pieces.shape(pair.a).holdsAlong(-manifold.nx, -manifold.ny)
        && (pair.points > 0 || manifold.leastGap() >= -near);
  }
}
