package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;

/** Finds the contact, present or coming, of one pair for the realistic solver. */
public final class ManifoldFinder {
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final SeamFilter seamFilter;
  private final Separation separation = new Separation();
  private final Sweep sweep = new Sweep();

  public ManifoldFinder(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    seamFilter = new SeamFilter(space);
  }

  /** Fills the manifold, and returns whether the two touch or may do so within the step. */
  public boolean collide(CachedContact cached, Manifold manifold, double dt) {
    int one = fixtures.owner(cached.a);
    int other = fixtures.owner(cached.b);
    double near = RigidSolver.MARGIN + bodies.rotationReach[one] + bodies.rotationReach[other];
    if (bodies.isMobile(one) && bodies.isMobile(other)) {
      double dx = (bodies.startVx[one] - bodies.startVx[other]) * dt;
      return collide(
          cached, manifold, near, dx, (bodies.startVy[one] - bodies.startVy[other]) * dt);
    }
    double moveX = bodies.moveX[other];
    double moveY = bodies.moveY[other];
    // A body's own approach to a solid is left to a sweep after the solve, which knows of seams.
    if (bodies.isMobile(other) || (moveX == 0 && moveY == 0)) {
      return collide(cached, manifold, near, 0, 0);
    }
    // A platform is already where the step ends. Moving the fixture as far shows how they began.
    Fixture a = fixtures.shape(cached.a);
    a.setPlaced(a, 1, 0, moveX, moveY);
    boolean touching = collide(cached, manifold, near, -moveX, -moveY);
    a.setPlaced(a.local, bodies.cos[one], bodies.sin[one], bodies.x[one], bodies.y[one]);
    manifold.aheadX += moveX;
    manifold.aheadY += moveY;
    return touching;
  }

  private boolean collide(
      CachedContact cached, Manifold manifold, double near, double dx, double dy) {
    Fixture a = fixtures.shape(cached.a);
    Fixture b = fixtures.shape(cached.b);
    double travel = Math.abs(dx) + Math.abs(dy);
    double margin = near + travel;
    if (!a.isWithin(b, margin) || !separation.measure(a, b, margin)) {
      return false;
    }
    if (travel > RigidSolver.MARGIN && separation.distance > Tolerances.TOUCHING) {
      // From afar, the nearest points are not those that will meet, if any will.
      if (sweep.run(a, b, dx, dy, Tolerances.TOUCHING) == Sweep.Outcome.HIT
          && sweep.keepNormalsThatHold(a, b)) {
        manifold.findAhead(a, b, sweep, dx, dy);
        return true;
      }
      if (separation.distance > near) {
        return false;
      }
    }
    if (b.oneWay && b.radius == 0) {
      seamFilter.clipToOpenFace(cached.a, b, manifold, margin);
    } else {
      manifold.find(a, b, separation, margin);
      if (!bodies.isMobile(fixtures.owner(cached.b))) {
        seamFilter.filter(cached.a, b, manifold, margin);
      }
    }
    return manifold.count > 0 && (!(a.oneWay || b.oneWay) || holdsOneWay(cached, manifold, near));
  }

  /** A one-way fixture holds what it held before, and what has only just reached its top. */
  private boolean holdsOneWay(CachedContact cached, Manifold manifold, double near) {
    return fixtures.shape(cached.b).holdsAlong(manifold.nx, manifold.ny)
        && fixtures.shape(cached.a).holdsAlong(-manifold.nx, -manifold.ny)
        && (cached.points > 0 || manifold.leastGap() >= -near);
  }
}
