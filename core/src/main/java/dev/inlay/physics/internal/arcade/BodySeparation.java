package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.arcade.BodySweep.Against;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.ContactEvents;
import dev.inlay.physics.internal.contact.GroundContacts;
import dev.inlay.physics.internal.contact.NarrowPhase;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import dev.inlay.physics.internal.storage.SimulatedBody;

/**
 * Parts active arcade bodies that have run into each other. Each gives way by half, or by as much
 * as a wall lets it. One that stands on another gives way alone, so that a stack does not sag.
 */
public final class BodySeparation {
  private static final int MOST_PASSES = 4;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final GroundContacts grounds;
  private final ContactEvents events;
  private final MoveAndSlide mover;
  private final NarrowPhase narrowPhase;
  private final IntList involved = new IntList();
  private double nx;
  private double ny;

  public BodySeparation(Space space, MoveAndSlide mover) {
    this.mover = mover;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    grounds = space.grounds;
    events = space.events;
    narrowPhase = new NarrowPhase(fixtures);
  }

  public void clear() {
    involved.clear();
  }

  /**
   * Notes whom a body has run into, of those that moved before it. Returns whether any other active
   * body is near at all.
   */
  public boolean add(int body) {
    bodies.set(body, BodyFlags.MOVED, true);
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = neighbour(fixture, pair);
        if (other != SimulatedBody.GONE) {
          bodies.set(body, BodyFlags.ACCOMPANIED, true);
          if (bodies.is(other, BodyFlags.MOVED) && findNormal(fixture, pair)) {
            involve(other);
            involve(body);
          }
        }
      }
    }
    return bodies.is(body, BodyFlags.ACCOMPANIED);
  }

  /** Parts them, and adds to the list any that were pushed although they had seemed alone. */
  public void part(IntList accompanied) {
    // Footing first, or the side of the next crate in a row would stop a body that walks on them.
    for (int i = 0; i < involved.size(); i++) {
      partAndLookAgain(involved.get(i), true);
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      for (int i = 0; i < involved.size(); i++) {
        if (bodies.is(involved.get(i), BodyFlags.JOSTLED)) {
          bodies.set(involved.get(i), BodyFlags.JOSTLED, false);
          partAndLookAgain(involved.get(i), false);
        }
      }
    }
    for (int i = 0; i < involved.size(); i++) {
      if (!bodies.is(involved.get(i), BodyFlags.ACCOMPANIED)) {
        accompanied.add(involved.get(i));
      }
    }
  }

  /** The body at the other end of a pair, if the two can push each other. */
  private int neighbour(int fixture, int pair) {
    int other = pairs.other(fixture, pair);
    int owner = fixtures.owner(other);
    boolean pushes =
        pairs.isSolid(fixture, pair) && bodies.isMobile(owner) && !fixtures.isTile(other);
    return pushes ? owner : SimulatedBody.GONE;
  }

  /** The second look finds whom the push has run it into, so a whole row gives way in one pass. */
  private void partAndLookAgain(int body, boolean footingOnly) {
    double x = bodies.x[body];
    double y = bodies.y[body];
    part(body, footingOnly);
    if (bodies.x[body] != x || bodies.y[body] != y) {
      part(body, footingOnly);
    }
  }

  private void part(int body, boolean footingOnly) {
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = neighbour(fixture, pair);
        if (other != SimulatedBody.GONE && findNormal(fixture, pair)) {
          involve(body);
          involve(other);
          boolean standing = bodies.isGround(body, nx, ny);
          boolean beneath = !standing && bodies.isGround(other, -nx, -ny);
          if ((standing || (!footingOnly && !beneath)) && events.admit(fixture, pair, nx, ny)) {
            push(fixture, pair, standing);
          }
        }
      }
    }
  }

  /** Only bodies that have met another need another look, however many there are besides. */
  private void involve(int body) {
    if (!bodies.is(body, BodyFlags.INVOLVED)) {
      // What it felt before it is pushed will no longer hold.
      if (!bodies.is(body, BodyFlags.ACCOMPANIED)) {
        grounds.clear(body);
      }
      involved.add(body);
    }
    bodies.set(body, BodyFlags.INVOLVED | BodyFlags.JOSTLED, true);
  }

  /** Goes by how the two came together, so that a fast one is sent back the way it came. */
  private boolean findNormal(int fixture, int pair) {
    int other = pairs.other(fixture, pair);
    int a = fixtures.owner(fixture);
    int b = fixtures.owner(other);
    double backX = (bodies.x[b] - bodies.startX[b]) - (bodies.x[a] - bodies.startX[a]);
    double backY = (bodies.y[b] - bodies.startY[b]) - (bodies.y[a] - bodies.startY[a]);
    if (!pairs.blocks(fixture, pair)
        || !fixtures.bounds.isWithin(
            fixture, other, Math.abs(backX) + Math.abs(backY) - Tolerances.ROUNDING)) {
      return false;
    }
    if (narrowPhase.hitOnItsWay(fixture, other, backX, backY)) {
      Sweep sweep = narrowPhase.sweep;
      boolean holds = narrowPhase.keepNormalsThatHold(fixture, other);
      boolean useOther = Math.abs(sweep.otherNy) > Math.abs(sweep.ny);
      nx = useOther ? sweep.otherNx : sweep.nx;
      ny = useOther ? sweep.otherNy : sweep.ny;
      return holds;
    }
    if (narrowPhase.isEitherOneWay(fixture, other) || !narrowPhase.overlap(fixture, other)) {
      return false;
    }
    nx = narrowPhase.separation.nx;
    ny = narrowPhase.separation.ny;
    return true;
  }

  private void push(int fixture, int pair, boolean standing) {
    int other = pairs.other(fixture, pair);
    int a = fixtures.owner(fixture);
    int b = fixtures.owner(other);
    double depth = narrowPhase.depthAlong(fixture, other, nx, ny);
    mover.pushOut(a, nx, ny, standing ? depth : depth / 2, Against.IMMOVABLE);
    depth = narrowPhase.depthAlong(fixture, other, nx, ny);
    if (depth > Tolerances.ROUNDING / 2) {
      mover.pushOut(b, -nx, -ny, depth, Against.IMMOVABLE);
      depth = narrowPhase.depthAlong(fixture, other, nx, ny);
      mover.pushOut(a, nx, ny, Math.max(0, depth), Against.IMMOVABLE);
    }
    limitSpeeds(a, b, standing ? bodies.upX[a] : nx, standing ? bodies.upY[a] : ny);
    grounds.add(a, other, nx, ny);
    grounds.add(b, fixture, -nx, -ny);
    events.report(fixture, pair, nx, ny, MoveAndSlide.IN_PASSING);
  }

  /** Neither may go on toward the other faster than that one is getting away. */
  private void limitSpeeds(int a, int b, double x, double y) {
    double speedOfA = bodies.vx[a] * x + bodies.vy[a] * y;
    double speedOfB = bodies.vx[b] * x + bodies.vy[b] * y;
    double changeOfA = Math.max(speedOfA, Math.min(0, speedOfB)) - speedOfA;
    double changeOfB = Math.min(speedOfB, Math.max(0, speedOfA)) - speedOfB;
    bodies.accelerate(a, changeOfA * x, changeOfA * y);
    bodies.accelerate(b, changeOfB * x, changeOfB * y);
  }
}
