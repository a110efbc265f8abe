package dev.inlay.physics;

/** Finds the contact, present or coming, of one pair for the realistic solver. */
final class NarrowPhase {
  private final Seams seams;
  private final Separation separation = new Separation();
  private final Sweep sweep = new Sweep();

  NarrowPhase(Touches touches) {
    seams = new Seams(touches);
  }

  /** Fills the manifold, and returns whether the two touch or may do so within the step. */
  boolean collide(Pair pair, Manifold manifold, double dt) {
    Rigid one = pair.a.rigid();
    Rigid other = pair.b.rigid();
    double near = RealisticSolver.MARGIN + one.swing + other.swing;
    if (one.isMobile() && other.isMobile()) {
      double dx = (one.startVx - other.startVx) * dt;
      return collide(pair, manifold, near, dx, (one.startVy - other.startVy) * dt);
    }
    // A body's own approach to a solid is left to a sweep after the solve, which knows of seams.
    if (other.isMobile() || (other.moveX == 0 && other.moveY == 0)) {
      return collide(pair, manifold, near, 0, 0);
    }
    // A platform is already where the step ends. Moving the piece as far shows how they began.
    pair.a.setPlaced(pair.a, 1, 0, other.moveX, other.moveY);
    boolean touching = collide(pair, manifold, near, -other.moveX, -other.moveY);
    pair.a.setPlaced(pair.a.local, one.cos, one.sin, one.x, one.y);
    manifold.aheadX += other.moveX;
    manifold.aheadY += other.moveY;
    return touching;
  }

  private boolean collide(Pair pair, Manifold manifold, double near, double dx, double dy) {
    Piece a = pair.a;
    Piece b = pair.b;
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
      seams.clipToOpenFace(a, b, manifold, margin);
    } else {
      manifold.find(a, b, separation, margin);
      if (!b.rigid().isMobile()) {
        seams.mend(a, b, manifold, margin);
      }
    }
    return manifold.count > 0 && (!(a.oneWay || b.oneWay) || holdsOneWay(pair, manifold, near));
  }

  /** A one-way piece holds what it held before, and what has only just reached its top. */
  private static boolean holdsOneWay(Pair pair, Manifold manifold, double near) {
    return pair.b.holdsAlong(manifold.nx, manifold.ny)
        && pair.a.holdsAlong(-manifold.nx, -manifold.ny)
        && (pair.points > 0 || manifold.leastGap() >= -near);
  }
}
