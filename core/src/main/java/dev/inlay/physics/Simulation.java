package dev.inlay.physics;

import dev.inlay.ecs.EntitySystem;
import dev.inlay.geom.Vec;

/** One step of physics: motion, the broad phase, the solver, overlaps, and then the events. */
final class Simulation implements EntitySystem {
  Vec gravity = Vec.ZERO;
  Solver solver = Solver.ARCADE;
  boolean sleepingAllowed = true;

  private final Roster roster;
  private final Rigids rigids;
  private final BroadPhase broadPhase;
  private final PoseExchange exchange;
  private final Touches touches;
  private final Sensing sensing;
  private final ArcadeSolver arcade;
  private final RealisticSolver realistic;
  private Vec gravityInRows = Vec.ZERO;

  // Gathered in one pass, so that later ones visit only whom they concern.
  private final IntList mobile = new IntList();
  private final IntList mobileChildren = new IntList();
  private final IntList listeners = new IntList();
  private final IntList passiveChildren = new IntList();

  Simulation(Roster roster) {
    this.roster = roster;
    rigids = roster.space.rigids;
    broadPhase = roster.space.broadPhase;
    touches = roster.space.touches;
    exchange = roster.exchange;
    sensing = new Sensing(roster.space);
    arcade = new ArcadeSolver(roster.space, exchange);
    realistic = new RealisticSolver(roster.space, exchange);
  }

  @Override
  public int priority() {
    return BUILT_IN_PRIORITY;
  }

  @Override
  public void update(double dt) {
    if (Arguments.notNegative("length", "a step", dt) == 0) {
      return;
    }
    touches.step++;
    roster.applyChanges();
    roster.drifters.advance(dt, roster.world.isPaused());
    prepare(dt);
    roster.solving = true;
    try {
      if (solver == Solver.ARCADE) {
        arcade.solve(mobile, dt);
      } else {
        realistic.solve(mobile, dt, sleepingAllowed);
      }
      for (int i = 0; i < passiveChildren.size(); i++) {
        followParent(passiveChildren.get(i));
      }
      for (int i = 0; i < listeners.size(); i++) {
        sensing.sense(listeners.get(i));
      }
    } finally {
      roster.endSolve();
    }
    touches.announce();
  }

  private void prepare(double dt) {
    int end = rigids.end();
    rigids.somePaused = roster.world.isPaused();
    if (!gravity.equals(gravityInRows)) {
      gravityInRows = gravity;
      for (int rigid = 0; rigid < end; rigid++) {
        rigids.set(rigid, State.RESET, true);
      }
    }
    // The bodies that nothing stops all go before any pose is read, since one may be a parent.
    for (int rigid = 0; rigid < end; rigid++) {
      if (!rigids.is(rigid, State.ACTIVE | State.REMOVED)) {
        beginStep(rigid);
        exchange.flyWithinParent(rigid, dt);
      }
    }
    for (int i = 0; i < broadPhase.terrains.size(); i++) {
      roster.observe(broadPhase.terrains.get(i).row);
    }
    mobile.clear();
    mobileChildren.clear();
    listeners.clear();
    passiveChildren.clear();
    for (int rigid = 0; rigid < end; rigid++) {
      if (!rigids.is(rigid, State.REMOVED)) {
        prepare(rigid, dt);
      }
    }
    listChildrenAfterAncestors();
  }

  /** A child that was given its solved pose before its parent would be moved by that one again. */
  private void listChildrenAfterAncestors() {
    for (int depth = 1, left = mobileChildren.size(); left > 0; depth++) {
      for (int i = 0; i < mobileChildren.size(); i++) {
        if (rigids.transportOf(mobileChildren.get(i)).depth() == depth) {
          mobile.add(mobileChildren.get(i));
          left--;
        }
      }
    }
  }

  private void prepare(int rigid, double dt) {
    roster.observe(rigid);
    Transport transport = rigids.transport[rigid];
    if (rigids.is(rigid, State.ACTIVE)) {
      beginStep(rigid);
    } else if (rigids.is(rigid, State.FIXED)) {
      exchange.measureGlide(rigid);
    } else if (transport != null && rigids.is(rigid, State.COLLIDES)) {
      passiveChildren.add(rigid);
    }
    if (rigids.is(rigid, State.LISTENS)) {
      listeners.add(rigid);
    }
    exchange.markStart(rigid);
    if (transport != null && rigids.is(rigid, State.ACTIVE)) {
      transport.begin(rigids, roster.space.pieces);
    }
    rigids.set(rigid, State.RESTING, rigids.is(rigid, State.FIXED | State.PAUSED | State.ASLEEP));
    double turn = rigids.isMobile(rigid) ? rigids.spin[rigid] * dt : rigids.turn[rigid];
    rigids.swing[rigid] =
        turn == 0 ? 0 : Math.min(2, Math.abs(turn)) * rigids.object(rigid).massData.swing;
    if (rigids.isMobile(rigid)) {
      (transport == null || transport.depth() == 0 ? mobile : mobileChildren).add(rigid);
      double vx = rigids.vx[rigid] + (transport == null ? 0 : transport.strideX / dt);
      double vy = rigids.vy[rigid] + (transport == null ? 0 : transport.strideY / dt);
      rigids.startVx[rigid] = vx;
      rigids.startVy[rigid] = vy;
      double dx = (vx + rigids.ax[rigid] * dt) * dt;
      broadPhase.refit(rigid, dx, (vy + rigids.ay[rigid] * dt) * dt, rigids.swing[rigid]);
    } else {
      rigids.startVx[rigid] = rigids.moveX[rigid] / dt;
      rigids.startVy[rigid] = rigids.moveY[rigid] / dt;
      broadPhase.refit(rigid, -rigids.moveX[rigid], -rigids.moveY[rigid], 0);
      if (rigids.isMoving(rigid) && !rigids.is(rigid, State.HAS_TERRAIN)) {
        roster.wakeNeighbours(rigid);
      }
    }
  }

  /** Forgets the latest step, and applies the locks. */
  private void beginStep(int rigid) {
    if (rigids.is(rigid, State.RESET)) {
      copySettings(rigid, rigids.object(rigid).body);
    }
    boolean paused = rigids.somePaused && rigids.object(rigid).entity.isPaused();
    rigids.set(rigid, State.OF_ONE_STEP, false);
    rigids.set(rigid, State.PAUSED, paused);
    rigids.set(rigid, State.MOBILE, rigids.is(rigid, State.ACTIVE) && !paused);
    rigids.clearMove(rigid);
    if (rigids.is(rigid, State.LOCKED_X)) {
      rigids.vx[rigid] = 0;
    }
    if (rigids.is(rigid, State.LOCKED_Y)) {
      rigids.vy[rigid] = 0;
    }
    if (rigids.is(rigid, State.LOCKED_TURN)) {
      rigids.spin[rigid] = 0;
    }
  }

  /** Gravity and the locks concern only an active body. */
  private void copySettings(int rigid, Body body) {
    boolean active = rigids.is(rigid, State.ACTIVE);
    rigids.set(rigid, State.RESET, false);
    rigids.set(rigid, State.LOCKED_X, active && body.horizontalLocked);
    rigids.set(rigid, State.LOCKED_Y, active && body.verticalLocked);
    rigids.set(rigid, State.LOCKED_TURN, active && body.rotationLocked);
    Vec felt = !active ? Vec.ZERO : body.gravity == null ? gravity : body.gravity;
    double gx = felt.x() * body.gravityScale;
    double gy = felt.y() * body.gravityScale;
    double strength = gx == 0 ? Math.abs(gy) : Math.sqrt(gx * gx + gy * gy);
    rigids.upX[rigid] = strength > 0 ? -gx / strength : 0;
    rigids.upY[rigid] = strength > 0 ? -gy / strength : 0;
    rigids.ax[rigid] = rigids.is(rigid, State.LOCKED_X) ? 0 : body.acceleration.x() + gx;
    rigids.ay[rigid] = rigids.is(rigid, State.LOCKED_Y) ? 0 : body.acceleration.y() + gy;
    rigids.drag[rigid] = body.drag;
    rigids.slopeCosine[rigid] = body.slopeCosine;
    rigids.stepHeight[rigid] = body.stepHeight;
  }

  /** A hit box that is the child of an active body goes where the solver has put that body. */
  private void followParent(int rigid) {
    if (rigids.object(rigid).entity.transform().hasParent() && exchange.follow(rigid)) {
      rigids.moveX[rigid] += rigids.x[rigid] - rigids.startX[rigid];
      rigids.moveY[rigid] += rigids.y[rigid] - rigids.startY[rigid];
      broadPhase.cover(rigid, -rigids.moveX[rigid], -rigids.moveY[rigid], 0);
    }
  }
}
