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

  private final Space space;
  private final Rigids rigids;
  private final Pieces pieces;
  private final Links links;
  private final Touches touches;
  private final PoseExchange exchange;
  private final NarrowPhase narrowPhase;
  private final Continuous continuous;
  private final Island island;
  private final Manifold manifold = new Manifold();

  RealisticSolver(Space space, PoseExchange exchange) {
    this.space = space;
    this.exchange = exchange;
    rigids = space.rigids;
    pieces = space.pieces;
    links = space.links;
    touches = space.touches;
    narrowPhase = new NarrowPhase(space);
    continuous = new Continuous(space);
    island = new Island(space);
  }

  void solve(IntList bodies, double dt, boolean sleepingAllowed) {
    for (int i = 0; i < bodies.size(); i++) {
      Transport transport = rigids.transport[bodies.get(i)];
      if (transport != null) {
        transport.turnIntoVelocity(space, dt);
      }
      if (space.footings.takeDrop(bodies.get(i))) {
        drop(bodies.get(i));
      }
    }
    for (int i = 0; i < bodies.size(); i++) {
      int rigid = bodies.get(i);
      if (!rigids.is(rigid, sleepingAllowed ? State.VISITED | State.ASLEEP : State.VISITED)) {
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
    // The last island would keep its bodies in memory for as long as no other is solved.
    island.members.clear();
    for (int i = 0; i < bodies.size(); i++) {
      if (rigids.is(bodies.get(i), State.VISITED)) {
        finish(bodies.get(i), dt);
      }
    }
  }

  private void finish(int rigid, double dt) {
    continuous.move(rigid, dt);
    Transport transport = rigids.transport[rigid];
    if (transport != null) {
      transport.takeVelocityBack(rigids, dt);
    }
    exchange.publish(rigid);
  }

  private void drop(int rigid) {
    double depth = Footings.DROP_DEPTH;
    pieces.moveBy(rigid, -rigids.upX[rigid] * depth, -rigids.upY[rigid] * depth);
    space.broadPhase.cover(rigid, 0, 0, 0);
    for (int piece = pieces.first(rigid); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        links.pair(piece, link).points = 0;
      }
    }
  }

  private void join(int rigid) {
    if (rigids.isMobile(rigid) && !rigids.is(rigid, State.VISITED)) {
      rigids.set(rigid, State.VISITED, true);
      rigids.set(rigid, State.ASLEEP | State.RESTING, false);
      space.footings.clear(rigid);
      Rigid object = rigids.object(rigid).catchUp();
      object.deepestOverlap = 0;
      island.add(object);
    }
  }

  private void gatherContacts(Rigid rigid, double dt) {
    rigids.set(rigid.row, State.GATHERED, true);
    for (int piece = pieces.first(rigid.row); piece != Pieces.END; piece = pieces.next(piece)) {
      for (int link = 0; link < links.count(piece); link++) {
        int other = links.other(piece, link);
        // The first of two bodies has dealt with their link already, but a tile has no links.
        if (!links.isSolid(piece, link)
            || (rigids.is(pieces.owner(other), State.GATHERED) && !pieces.isTile(other))) {
          continue;
        }
        Pair pair = links.pair(piece, link);
        pair.link = pair.a == piece ? link : links.mirror(piece, link);
        if (narrowPhase.collide(pair, manifold, dt)
            && touches.admit(pair.a, pair.link, manifold.nx, manifold.ny)) {
          rigid.deepestOverlap = Math.max(rigid.deepestOverlap, -manifold.leastGap());
          join(pieces.owner(other));
          island.add(pair, manifold);
        } else {
          pair.points = 0;
        }
      }
    }
  }

  private void reportContacts() {
    for (int i = 0; i < island.contactCount(); i++) {
      if (island.isTouching(i)) {
        Pair pair = island.pair(i);
        if (rigids.isMobile(pieces.owner(pair.a))) {
          space.footings.add(pieces.owner(pair.a), pair.b, pair.nx, pair.ny);
        }
        if (rigids.isMobile(pieces.owner(pair.b))) {
          space.footings.add(pieces.owner(pair.b), pair.a, -pair.nx, -pair.ny);
        }
        touches.report(pair.a, pair.link, pair.nx, pair.ny, 0);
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
      double moved = Math.abs(rigids.moveX[rigid.row]) + Math.abs(rigids.moveY[rigid.row]);
      moved += Math.abs(rigids.turn[rigid.row]) * rigid.massData.extent;
      boolean still = moved < limit * dt && rigid.body.sleepingAllowed && !rigid.is(State.PLACED);
      rigid.restTime = still ? rigid.restTime + dt : 0;
      allRested &= rigid.restTime >= RESTING_TIME;
    }
    for (int i = 0; allRested && i < island.contactCount(); i++) {
      int other = pieces.owner(island.pair(i).b);
      allRested = rigids.isMobile(other) || !rigids.isMoving(other);
    }
    for (int i = 0; allRested && i < members.size(); i++) {
      members.get(i).restTime = 0;
      members.get(i).body.sleep();
    }
  }
}
