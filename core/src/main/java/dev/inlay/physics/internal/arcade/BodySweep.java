package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.ContactEvents;
import dev.inlay.physics.internal.contact.GroundContacts;
import dev.inlay.physics.internal.contact.NarrowPhase;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.Arrays;

/** Sweeps an arcade body against its solid neighbours, and tells a true surface from a seam. */
final class BodySweep {
  /** Which neighbours are in the way. */
  enum Against {
    /** All that the body cannot push. */
    IMMOVABLE,
    /** The same, but for platforms in motion, which are the cause of such a move. */
    STILL
  }

  private static final int STRIDE = 4;

  /** Where a body stops is rounded to this, so that it rests at 84 and not at 83.99999999999999. */
  private static final double GRAIN = 1 << 24;

  /** The fraction of the move at which the body was stopped, and the normal out of the surface. */
  double time;

  double nx;
  double ny;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final GroundContacts grounds;
  private final BroadPhase broadPhase;
  private final ContactEvents events;
  private final NarrowPhase narrowPhase;
  private final Sweep sweep;
  private final ConvexShape atImpact = new ConvexShape();
  private final Aabb path = new Aabb();

  // The hits that tie for first: each one's fixture and pair, and its two possible normals.
  private int[] hitFixtures = new int[8];
  private int[] hitPairs = new int[8];
  private double[] normals = new double[8 * STRIDE];
  private int count;
  private double reachedX;
  private double reachedY;

  BodySweep(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    grounds = space.grounds;
    broadPhase = space.broadPhase;
    events = space.events;
    narrowPhase = new NarrowPhase(fixtures);
    sweep = narrowPhase.sweep;
  }

  /** Returns whether something stops the move. The body stays where it is. */
  boolean run(int body, double dx, double dy, Against against) {
    broadPhase.cover(body, dx, dy, 0);
    do {
      collect(body, dx, dy, against);
      if (count == 0) {
        time = 1;
        return false;
      }
      reachedX = dx * time;
      reachedY = dy * time;
      chooseNormal(body);
    } while (!admitAll());
    return true;
  }

  /** Moves the body until something stops it, and returns whether anything did. */
  boolean move(int body, double dx, double dy, Against against) {
    if (!run(body, dx, dy, against)) {
      fixtures.moveBy(body, dx, dy);
      return false;
    }
    if (time > 0) {
      double x = bodies.x[body] + dx * time;
      double y = bodies.y[body] + dy * time;
      fixtures.moveTo(body, ny == 0 ? rounded(x) : x, nx == 0 ? rounded(y) : y);
    }
    return true;
  }

  /** The radius of the body's own fixture in the latest hit. */
  double hitRadius() {
    return fixtures.radius(hitFixtures[0]);
  }

  /** The obstacle of the latest hit. */
  ConvexShape hitShape() {
    return fixtures.shape(obstacle(0));
  }

  /** If the latest hit was of a round foot on a corner, how far above the foot the corner is. */
  double heightOfCorner(int body) {
    boolean onCorner = hitRadius() > 0 && !hitShape().hasFace(nx, ny);
    return onCorner ? hitRadius() * (1 - bodies.rise(body, nx, ny)) : 0;
  }

  /** Treats each of the latest hits that helps to hold the body up as level ground. */
  void levelNormals(int body) {
    for (int at = 0; at < STRIDE * count; at += STRIDE) {
      if (bodies.rise(body, normals[at], normals[at + 1]) > 0) {
        normals[at] = bodies.upX[body];
        normals[at + 1] = bodies.upY[body];
      }
    }
  }

  /** Reports the latest hits as contacts. The body must be where they stopped it. */
  void report(double rank) {
    for (int i = 0; i < count; i++) {
      events.report(
          hitFixtures[i], hitPairs[i], normals[STRIDE * i], normals[STRIDE * i + 1], rank);
    }
  }

  /** Notes the latest hits among the body's ground contacts. */
  void addToGroundContacts(int body) {
    for (int i = 0; i < count; i++) {
      grounds.add(body, obstacle(i), normals[STRIDE * i], normals[STRIDE * i + 1]);
    }
  }

  private void collect(int body, double dx, double dy, Against against) {
    count = 0;
    time = 1;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      if (!pairs.mayReachImmovable(fixture)) {
        continue;
      }
      fixtures.bounds.readSwept(fixture, dx, dy, 0, path);
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (pairs.stopsSweep(fixture, pair)
            && isInTheWay(fixtures.owner(other), against)
            && fixtures.bounds.isWithin(other, path, -Tolerances.ROUNDING)
            && hits(fixture, other, dx, dy)) {
          keepIfFirst(fixture, pair, Tolerances.ROUNDING / (Math.abs(dx) + Math.abs(dy)));
        }
      }
    }
  }

  private boolean isInTheWay(int other, Against against) {
    return against == Against.IMMOVABLE || !(bodies.isMobile(other) || bodies.isMoving(other));
  }

  private boolean hits(int fixture, int other, double dx, double dy) {
    Sweep.Outcome outcome = narrowPhase.sweep(fixture, other, dx, dy);
    if (outcome == Sweep.Outcome.OVERLAPS_AT_START) {
      Separation separation = narrowPhase.separation;
      // A body that is stuck in a solid, has just grown into it or is in it by rounding may leave,
      // but not go deeper.
      return !narrowPhase.isEitherOneWay(fixture, other)
          && narrowPhase.overlap(fixture, other)
          && (separation.distance > -Tolerances.PROBE
              || bodies.is(fixtures.owner(fixture), BodyFlags.STUCK | BodyFlags.RESHAPED))
          && dx * separation.nx + dy * separation.ny < -Tolerances.ROUNDING
          && sweep.stopAtStart(separation.nx, separation.ny);
    }
    if (outcome == Sweep.Outcome.MISS || !narrowPhase.keepNormalsThatHold(fixture, other)) {
      return false;
    }
    // A round body on its way through one platform must not climb the corner of the next.
    boolean passing =
        fixtures.isOneWay(other)
            && bodies.is(fixtures.owner(fixture), BodyFlags.WITHIN_ONE_WAY)
            && fixtures.shape(fixture).radius > 0;
    return !passing
        || fixtures.shape(other).radius > 0
        || fixtures.shape(other).hasFace(sweep.nx, sweep.ny);
  }

  private void keepIfFirst(int fixture, int pair, double tie) {
    if (sweep.time > time + tie) {
      return;
    }
    count = sweep.time < time - tie ? 0 : count;
    time = Math.min(time, sweep.time);
    if (count == hitFixtures.length) {
      hitFixtures = Arrays.copyOf(hitFixtures, 2 * count);
      hitPairs = Arrays.copyOf(hitPairs, 2 * count);
      normals = Arrays.copyOf(normals, 2 * count * STRIDE);
    }
    hitFixtures[count] = fixture;
    hitPairs[count] = pair;
    int at = STRIDE * count++;
    normals[at] = sweep.nx;
    normals[at + 1] = sweep.ny;
    normals[at + 2] = sweep.otherNx;
    normals[at + 3] = sweep.otherNy;
  }

  /**
   * Landing exactly on a seam also meets the next tile's corner, which suggests a wall. A true
   * surface has all of the tied fixtures behind it; among equals, the most level one wins.
   */
  private void chooseNormal(int body) {
    double best = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < STRIDE * count; at += 2) {
      double x = normals[at];
      double y = normals[at + 1];
      double score = bodies.rise(body, x, y) / 4;
      for (int i = 0; count > 1 && i < count; i++) {
        score += isBehind(i, x, y) ? 1 : 0;
      }
      if (score > best) {
        best = score;
        nx = x;
        ny = y;
      }
    }
    for (int i = 0; i < count; i++) {
      int at = STRIDE * i;
      if (count == 1 || isBehind(i, nx, ny)) {
        normals[at] = nx;
        normals[at + 1] = ny;
      } else if (bodies.rise(body, normals[at + 2], normals[at + 3])
          > bodies.rise(body, normals[at], normals[at + 1])) {
        // The tip of a slope, met together with the floor, is the slope and not a wall.
        normals[at] = normals[at + 2];
        normals[at + 1] = normals[at + 3];
      }
    }
  }

  private boolean isBehind(int hit, double x, double y) {
    double depth = narrowPhase.depthAlong(hitFixtures[hit], obstacle(hit), x, y);
    return reachedX * x + reachedY * y - depth >= -2 * Tolerances.ROUNDING;
  }

  private boolean admitAll() {
    boolean admitted = true;
    for (int i = 0; i < count; i++) {
      if (events.mayBeCancelled(hitFixtures[i], hitPairs[i])) {
        atImpact.setPlaced(narrowPhase.first(hitFixtures[i]), 1, 0, reachedX, reachedY);
        int at = STRIDE * i;
        admitted &=
            events.admit(hitFixtures[i], hitPairs[i], atImpact, normals[at], normals[at + 1]);
      }
    }
    return admitted;
  }

  private static double rounded(double coordinate) {
    return Math.rint(coordinate * GRAIN) / GRAIN;
  }

  private int obstacle(int hit) {
    return pairs.other(hitFixtures[hit], hitPairs[hit]);
  }
}
