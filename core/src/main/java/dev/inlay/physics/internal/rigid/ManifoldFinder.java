package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.contact.OneWayPassage;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;

/**
 * The rigid solver's narrow phase: finds the manifold of one pair. Contacts are speculative, made
 * while the shapes are still a little apart, so that they stop a body at a surface and not within
 * it (Catto, "Continuous Collision", GDC 2013). Circles and rectangles have direct paths.
 */
final class ManifoldFinder {
  /** The least gap, in pixels, across which a contact is made. */
  static final double MARGIN = 1;

  // Under strong gravity, as in a world of many pixels to a metre, a body crosses that gap within a
  // step. Its margin is then this many times a dt², up to this fraction of its size.
  private static final double MARGIN_PER_FALL = 4;
  private static final double MAX_MARGIN_PER_EXTENT = 0.1;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final BroadPhase broadPhase;
  private final SeamFilter seamFilter;
  private final Separation separation = new Separation();
  private final BoxManifold boxes = new BoxManifold();
  private final Sweep sweep = new Sweep();
  private double dt;

  /** By row, for mobile bodies. */
  private double[] margins = {};

  ManifoldFinder(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    broadPhase = space.broadPhase;
    seamFilter = new SeamFilter(space);
  }

  /** Works out each body's margin, and sees that its pairs reach that far. */
  void beginStep(IntList mobile, double stepLength) {
    dt = stepLength;
    if (margins.length < bodies.capacity()) {
      margins = new double[bodies.capacity()];
    }
    for (int i = 0; i < mobile.size(); i++) {
      int body = mobile.get(i);
      double margin = MARGIN_PER_FALL * bodies.pull(body) * dt * dt;
      margins[body] = MARGIN;
      if (margin > MARGIN) {
        margins[body] =
            Math.max(
                MARGIN, Math.min(margin, MAX_MARGIN_PER_EXTENT * bodies.massData(body).extent));
        broadPhase.cover(body, 0, 0, margins[body] - MARGIN);
      }
    }
  }

  /** Fills the manifold, and returns whether the two touch or may do so within the step. */
  boolean collide(CachedContact cached, Manifold manifold) {
    if (OneWayPassage.isUnderway(fixtures, cached.a, cached.b)) {
      return false;
    }
    int bodyA = fixtures.owner(cached.a);
    int bodyB = fixtures.owner(cached.b);
    double rotationReach = bodies.rotationReach[bodyA] + bodies.rotationReach[bodyB];
    if (!bodies.isMobile(bodyA) || !bodies.isMobile(bodyB)) {
      double near = margins[bodies.isMobile(bodyA) ? bodyA : bodyB] + rotationReach;
      return collideWithImmovable(cached, manifold, near);
    }
    double near =
        (margins[bodyA] > margins[bodyB] ? margins[bodyA] : margins[bodyB]) + rotationReach;
    double dx = (bodies.startVx[bodyA] - bodies.startVx[bodyB]) * dt;
    double dy = (bodies.startVy[bodyA] - bodies.startVy[bodyB]) * dt;
    double travel = Math.abs(dx) + Math.abs(dy);
    if (travel <= MARGIN && isPlainCircle(cached.a) && isPlainCircle(cached.b)) {
      return collideCircles(cached.a, cached.b, manifold, near + travel);
    }
    return fixtures.bounds.isWithin(cached.a, cached.b, near + travel)
        && collideShapes(cached, manifold, near, dx, dy);
  }

  /** A body's own approach to a solid is left to {@link ContinuousCollision}, which knows seams. */
  private boolean collideWithImmovable(CachedContact cached, Manifold manifold, double near) {
    int bodyA = fixtures.owner(cached.a);
    int bodyB = fixtures.owner(cached.b);
    double moveX = bodies.moveX[bodyB];
    double moveY = bodies.moveY[bodyB];
    if (bodies.isMobile(bodyB) || (moveX == 0 && moveY == 0)) {
      return fixtures.bounds.isWithin(cached.a, cached.b, near)
          && collideShapes(cached, manifold, near, 0, 0);
    }
    // A platform is already where the step ends. Moving the other fixture as far shows how the two
    // began the step.
    Fixture a = fixtures.shape(cached.a);
    a.setPlaced(a, 1, 0, moveX, moveY);
    boolean touching = collideShapes(cached, manifold, near, -moveX, -moveY);
    a.setPlaced(a.local, bodies.cos[bodyA], bodies.sin[bodyA], bodies.x[bodyA], bodies.y[bodyA]);
    manifold.aheadX += moveX;
    manifold.aheadY += moveY;
    return touching;
  }

  private boolean isPlainCircle(int fixture) {
    return fixtures.isCircle(fixture) && !fixtures.isOneWay(fixture);
  }

  /** Reads the tables alone, and none of the shapes' objects. */
  private boolean collideCircles(int a, int b, Manifold manifold, double margin) {
    double x = fixtures.bounds.middleX(b);
    double y = fixtures.bounds.middleY(b);
    double dx = fixtures.bounds.middleX(a) - x;
    double dy = fixtures.bounds.middleY(a) - y;
    double radii = fixtures.radius(a) + fixtures.radius(b);
    double squared = dx * dx + dy * dy;
    if (squared > (radii + margin) * (radii + margin)) {
      return false;
    }
    double distance = Math.sqrt(squared);
    if (distance > Tolerances.ROUNDING) {
      manifold.begin(dx / distance, dy / distance);
    } else {
      manifold.begin(0, -1);
    }
    double gap = distance - radii;
    double toPoint = fixtures.radius(b) + gap / 2;
    manifold.add(x + manifold.nx * toPoint, y + manifold.ny * toPoint, gap);
    return true;
  }

  /** Collides two shapes, of which A moves by (dx, dy) relative to B in this step. */
  private boolean collideShapes(
      CachedContact cached, Manifold manifold, double near, double dx, double dy) {
    Fixture a = fixtures.shape(cached.a);
    Fixture b = fixtures.shape(cached.b);
    double travel = Math.abs(dx) + Math.abs(dy);
    double margin = near + travel;
    boolean direct = BoxManifold.handles(a, b);
    double distance = direct ? boxes.measure(a, b) : measure(a, b, margin);
    if (distance > margin) {
      return false;
    }
    if (travel > MARGIN && distance > Tolerances.TOUCHING) {
      // From afar, the nearest points are not those that will meet, if any will.
      if (sweep.run(a, b, dx, dy, Tolerances.TOUCHING) == Sweep.Outcome.HIT
          && sweep.keepNormalsThatHold(a, b)) {
        manifold.findAhead(a, b, sweep, dx, dy);
        return true;
      }
      if (distance > near) {
        return false;
      }
    }
    if (b.oneWay && b.radius == 0) {
      seamFilter.clipToOpenFace(cached.a, b, manifold, margin);
    } else {
      if (direct) {
        boxes.findPoints(manifold, margin);
      } else {
        manifold.find(a, b, separation, margin);
      }
      if (!bodies.isMobile(fixtures.owner(cached.b))) {
        seamFilter.filter(cached.a, b, manifold, margin);
      }
    }
    return manifold.count > 0 && (!(a.oneWay || b.oneWay) || holdsOneWay(cached, manifold));
  }

  private double measure(Fixture a, Fixture b, double limit) {
    return separation.measure(a, b, limit) ? separation.distance : Double.POSITIVE_INFINITY;
  }

  /** A one-way fixture holds what it held before, and what has only just reached its top. */
  private boolean holdsOneWay(CachedContact cached, Manifold manifold) {
    double allowedDepth =
        MARGIN
            + bodies.rotationReach[fixtures.owner(cached.a)]
            + bodies.rotationReach[fixtures.owner(cached.b)];
    return fixtures.shape(cached.b).holdsAlong(manifold.nx, manifold.ny)
        && fixtures.shape(cached.a).holdsAlong(-manifold.nx, -manifold.ny)
        && (cached.points > 0 || manifold.leastGap() >= -allowedDepth);
  }
}
