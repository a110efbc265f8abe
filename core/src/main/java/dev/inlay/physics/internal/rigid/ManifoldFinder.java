package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.OneWayPassage;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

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

  /** A body that gets no deeper than this into a solid, in pixels, brushes past it. */
  private static final double BRUSHING_DEPTH = 0.01;

  /** What a step needs to know of a mobile fixture, gathered from the tables into one place. */
  private static final class Proxy {
    final OrientedBox box = new OrientedBox();

    /** The step that the rest is valid for. */
    long step;

    /** Whether the box describes the fixture. */
    boolean direct;

    double margin;
    double rotationReach;
    double moveX;
    double moveY;
  }

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final WarmStarts warmStarts;
  private final BroadPhase broadPhase;
  private final SeamFilter seamFilter;
  private final Separation separation = new Separation();
  private final BoxManifold boxes = new BoxManifold();
  private final Sweep sweep = new Sweep();

  private final OrientedBox boxA = new OrientedBox();
  private final OrientedBox boxB = new OrientedBox();

  /** By row, for the fixtures of mobile bodies. */
  private Proxy[] proxies = {};

  private long step;
  private double dt;

  ManifoldFinder(Space space, WarmStarts warmStarts) {
    this.warmStarts = warmStarts;
    pairs = space.pairs;
    bodies = space.bodies;
    fixtures = space.fixtures;
    broadPhase = space.broadPhase;
    seamFilter = new SeamFilter(space);
  }

  /** Describes each mobile fixture for this step, and opens it as a candidate for contacts. */
  void beginStep(IntList mobile, ContactCandidates candidates, double stepLength) {
    dt = stepLength;
    step++;
    candidates.reserve();
    reserve();
    for (int i = 0; i < mobile.size(); i++) {
      int body = mobile.get(i);
      double margin = marginOf(body);
      if (margin > MARGIN) {
        broadPhase.cover(body, 0, 0, margin - MARGIN);
      }
      for (int fixture = fixtures.first(body);
          fixture != FixtureTable.END;
          fixture = fixtures.next(fixture)) {
        if (bodies.is(body, BodyFlags.ASLEEP)) {
          candidates.open(fixture, 0, 0, margin - MARGIN / 2);
        } else {
          Proxy proxy = proxyOf(fixture);
          candidates.open(
              fixture, proxy.moveX, proxy.moveY, margin - MARGIN / 2 + proxy.rotationReach);
        }
      }
    }
    // A wide margin may have brought in more tiles.
    candidates.reserve();
    reserve();
  }

  private void reserve() {
    if (proxies.length < fixtures.capacity()) {
      int known = proxies.length;
      proxies = Arrays.copyOf(proxies, fixtures.capacity());
      for (int i = known; i < proxies.length; i++) {
        proxies[i] = new Proxy();
      }
    }
  }

  private double marginOf(int body) {
    double wanted = MARGIN_PER_FALL * bodies.pull(body) * dt * dt;
    return wanted <= MARGIN
        ? MARGIN
        : Math.max(MARGIN, Math.min(wanted, MAX_MARGIN_PER_EXTENT * bodies.massData(body).extent));
  }

  /** A sleeping body's fixture is described only once something awake comes near. */
  private Proxy proxyOf(int fixture) {
    Proxy proxy = proxies[fixture];
    if (proxy.step != step) {
      describe(fixtures.owner(fixture), fixture, proxy);
    }
    return proxy;
  }

  private void describe(int body, int fixture, Proxy proxy) {
    proxy.step = step;
    proxy.margin = marginOf(body);
    proxy.rotationReach = bodies.rotationReach[body];
    proxy.moveX = bodies.startVx[body] * dt;
    proxy.moveY = bodies.startVy[body] * dt;
    ConvexShape local = fixtures.localShape(fixture);
    proxy.direct = OrientedBox.canDescribe(local) && !fixtures.isOneWay(fixture);
    if (proxy.direct) {
      proxy.box.set(local);
      proxy.box.place(bodies.cos[body], bodies.sin[body], bodies.x[body], bodies.y[body]);
    }
  }

  /**
   * Fills the manifold of one of a mobile fixture's pairs, as seen from the pair's first fixture.
   * Returns whether the two touch or may do so within the step.
   */
  boolean collide(int fixture, int pair, Manifold manifold) {
    int other = pairs.other(fixture, pair);
    if (!bodies.isMobile(fixtures.owner(other))) {
      CachedContact cached = warmStarts.of(fixture, pair);
      Proxy proxy = proxyOf(fixture);
      double near =
          proxy.margin + (proxy.rotationReach + bodies.rotationReach[fixtures.owner(other)]);
      if (!OneWayPassage.isUnderway(fixtures, cached.a, cached.b)
          && collideWithImmovable(cached, manifold, near)) {
        return true;
      }
      cached.points = 0;
      return false;
    }
    boolean first = pairs.isFirst(fixture, pair);
    Proxy a = proxyOf(first ? fixture : other);
    Proxy b = proxyOf(first ? other : fixture);
    double near = (a.margin > b.margin ? a.margin : b.margin) + (a.rotationReach + b.rotationReach);
    double dx = a.moveX - b.moveX;
    double dy = a.moveY - b.moveY;
    double travel = Math.abs(dx) + Math.abs(dy);
    if (a.direct && b.direct) {
      double distance = boxes.measure(a.box, b.box);
      if (distance > near + travel) {
        return false;
      }
      if (!needsSweep(travel, distance)) {
        boxes.findPoints(a.box, b.box, manifold, near + travel);
        return manifold.count > 0;
      }
    }
    CachedContact cached = warmStarts.of(fixture, pair);
    return !OneWayPassage.isUnderway(fixtures, cached.a, cached.b)
        && collideShapes(cached, manifold, near, dx, dy);
  }

  /** From afar, the nearest points are not those that will meet, if any will. */
  private static boolean needsSweep(double travel, double distance) {
    return travel > MARGIN && distance > Tolerances.TOUCHING;
  }

  /** A body's own approach to a solid is left to {@link ContinuousCollision}, which knows seams. */
  private boolean collideWithImmovable(CachedContact cached, Manifold manifold, double near) {
    int bodyA = fixtures.owner(cached.a);
    int bodyB = fixtures.owner(cached.b);
    double moveX = bodies.moveX[bodyB];
    double moveY = bodies.moveY[bodyB];
    if (bodies.isMobile(bodyB) || (moveX == 0 && moveY == 0)) {
      return fixtures.bounds.isWithin(cached.a, cached.b, near)
          && collideShapes(cached, manifold, near, 0, 0)
          && !isGhost(cached, manifold);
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

  /**
   * A speculative contact treats a corner as a whole plane, and so would stop a body that is only
   * passing by. Returns whether the contact would act although the shapes will not meet.
   */
  private boolean isGhost(CachedContact cached, Manifold manifold) {
    int body = fixtures.owner(cached.a);
    double gap = manifold.leastGap();
    double dx = (bodies.startVx[body] + bodies.ax[body] * dt) * dt;
    double dy = (bodies.startVy[body] + bodies.ay[body] * dt) * dt;
    return gap > -Tolerances.ROUNDING
        && gap + dx * manifold.nx + dy * manifold.ny < -2 * BRUSHING_DEPTH
        && bodies.isMobile(body)
        && sweep.run(fixtures.shape(cached.a), fixtures.shape(cached.b), dx, dy, BRUSHING_DEPTH)
            == Sweep.Outcome.MISS;
  }

  /** Collides two shapes, of which A moves by (dx, dy) relative to B in this step. */
  private boolean collideShapes(
      CachedContact cached, Manifold manifold, double near, double dx, double dy) {
    Fixture a = fixtures.shape(cached.a);
    Fixture b = fixtures.shape(cached.b);
    double travel = Math.abs(dx) + Math.abs(dy);
    double margin = near + travel;
    boolean direct = OrientedBox.canDescribe(a) && OrientedBox.canDescribe(b);
    double distance = direct ? measureDirectly(a, b) : measure(a, b, margin);
    if (distance > margin) {
      return false;
    }
    if (needsSweep(travel, distance)) {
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
        boxes.findPoints(boxA, boxB, manifold, margin);
      } else {
        manifold.find(a, b, separation, margin);
      }
      if (!bodies.isMobile(fixtures.owner(cached.b))) {
        seamFilter.filter(cached.a, b, manifold, margin);
      }
    }
    return manifold.count > 0 && (!(a.oneWay || b.oneWay) || holdsOneWay(cached, manifold));
  }

  private double measureDirectly(Fixture a, Fixture b) {
    boxA.set(a);
    boxB.set(b);
    return boxes.measure(boxA, boxB);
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
