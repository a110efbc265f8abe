package dev.inlay.physics;

import java.util.List;

/**
 * Gathers awake bodies into islands by their contacts, solves each, and lets the still ones sleep.
 */
final class RealisticSolver {
  /** Two shapes count as touching within this many pixels. */
  static final double TOUCHING = 0.25;

  /**
   * Contacts are made this early, so that they can stop a body at the surface and not within it.
   */
  static final double MARGIN = 1;

  // A body may sleep after moving slower than this many pixels a second for this many seconds.
  private static final double RESTING_SPEED = 1.5;
  private static final double RESTING_TIME = 0.5;

  private final BroadPhase broadPhase;
  private final Touches touches;
  private final NarrowPhase narrowPhase;
  private final Continuous continuous;
  private final Island island = new Island();

  private final Manifold manifold = new Manifold();

  RealisticSolver(BroadPhase broadPhase, Touches touches) {
    this.broadPhase = broadPhase;
    this.touches = touches;
    narrowPhase = new NarrowPhase(touches);
    continuous = new Continuous(broadPhase, touches);
  }

  void solve(List<Rigid> bodies, double dt, boolean sleepingAllowed) {
    for (int i = 0; i < bodies.size(); i++) {
      bodies.get(i).transport.turnIntoVelocity(bodies.get(i), dt);
      if (bodies.get(i).footing.takeDrop()) {
        drop(bodies.get(i));
      }
    }
    for (int i = 0; i < bodies.size(); i++) {
      Rigid rigid = bodies.get(i);
      if (rigid.visit != touches.step && (!rigid.body.asleep || !sleepingAllowed)) {
        island.begin(dt);
        join(rigid);
        for (int member = 0; member < island.members.size(); member++) {
          gatherContacts(island.members.get(member), dt);
        }
        island.solve();
        reportContacts();
        if (sleepingAllowed) {
          sleepIfStill(dt);
        }
      }
    }
    for (int i = 0; i < bodies.size(); i++) {
      if (bodies.get(i).visit == touches.step) {
        continuous.move(bodies.get(i), dt);
        bodies.get(i).transport.takeVelocityBack(bodies.get(i), dt);
        bodies.get(i).publish();
      }
    }
  }

  private void drop(Rigid rigid) {
    rigid.moveBy(-rigid.upX * Footing.DROP_DEPTH, -rigid.upY * Footing.DROP_DEPTH);
    broadPhase.cover(rigid, 0, 0, 0);
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        piece.pairs[i].points = 0;
      }
    }
  }

  private void join(Rigid rigid) {
    if (rigid.isMobile() && rigid.visit != touches.step) {
      rigid.visit = touches.step;
      rigid.body.wake();
      rigid.wasResting = false;
      rigid.deepestOverlap = 0;
      rigid.footing.clear();
      island.add(rigid);
    }
  }

  private void gatherContacts(Rigid rigid, double dt) {
    for (Piece piece : rigid.pieces) {
      for (int i = 0; i < piece.pairCount; i++) {
        Pair pair = piece.pairs[i];
        if (pair.solid && pair.visitedInStep != touches.step) {
          pair.visitedInStep = touches.step;
          if (narrowPhase.collide(pair, manifold, dt)
              && touches.admit(pair, pair.a, manifold.nx, manifold.ny)) {
            rigid.deepestOverlap = Math.max(rigid.deepestOverlap, -manifold.leastGap());
            join(pair.other(piece).rigid());
            island.add(pair, manifold);
          } else {
            pair.points = 0;
          }
        }
      }
    }
  }

  private void reportContacts() {
    for (int i = 0; i < island.contactCount(); i++) {
      if (island.isTouching(i)) {
        Pair pair = island.pair(i);
        Rigid one = pair.a.rigid();
        Rigid other = pair.b.rigid();
        if (one.isMobile()) {
          one.footing.add(one, pair.b, pair.nx, pair.ny);
        }
        if (other.isMobile()) {
          other.footing.add(other, pair.a, -pair.nx, -pair.ny);
        }
        touches.report(pair, pair.a, pair.nx, pair.ny, 0);
      }
    }
  }

  private void sleepIfStill(double dt) {
    List<Rigid> members = island.members;
    // With nothing to hold it, even the slowest body is going somewhere.
    double limit = island.contactCount() == 0 ? 1e-3 : RESTING_SPEED;
    boolean allRested = true;
    for (int i = 0; i < members.size(); i++) {
      Rigid rigid = members.get(i);
      double moved = Math.abs(rigid.moveX) + Math.abs(rigid.moveY);
      moved += Math.abs(rigid.turn) * rigid.massData.extent;
      boolean still = moved < limit * dt && rigid.body.sleepingAllowed && !rigid.placed;
      rigid.restTime = still ? rigid.restTime + dt : 0;
      allRested &= rigid.restTime >= RESTING_TIME;
    }
    for (int i = 0; allRested && i < island.contactCount(); i++) {
      Rigid other = island.pair(i).b.rigid();
      allRested = other.isMobile() || !other.isMoving();
    }
    for (int i = 0; allRested && i < members.size(); i++) {
      members.get(i).restTime = 0;
      members.get(i).body.sleep();
    }
  }
}
