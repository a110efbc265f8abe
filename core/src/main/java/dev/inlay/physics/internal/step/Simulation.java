package dev.inlay.physics.internal.step;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Solver;
import dev.inlay.physics.internal.arcade.ArcadeSolver;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.contact.ContactEvents;
import dev.inlay.physics.internal.contact.OverlapDetection;
import dev.inlay.physics.internal.exchange.BodyRegistry;
import dev.inlay.physics.internal.exchange.PoseExchange;
import dev.inlay.physics.internal.rigid.RigidSolver;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyState;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.ExternalMotion;
import dev.inlay.physics.internal.storage.IntList;

/** One step of physics: motion, the broad phase, the solver, overlaps, and then the events. */
public final class Simulation implements EntitySystem {
  public Vec gravity = Vec.ZERO;
  public Solver solver = Solver.ARCADE;
  public boolean sleepingAllowed = true;

  private final BodyRegistry registry;
  private final BodyTable bodies;
  private final BroadPhase broadPhase;
  private final PoseExchange exchange;
  private final ContactEvents events;
  private final OverlapDetection overlaps;
  private final ArcadeSolver arcade;
  private final RigidSolver realistic;
  private Vec gravityInRows = Vec.ZERO;

  // Gathered in one pass, so that later ones visit only whom they concern.
  private final IntList mobile = new IntList();
  private final IntList mobileChildren = new IntList();
  private final IntList listeners = new IntList();
  private final IntList passiveChildren = new IntList();

  public Simulation(BodyRegistry registry) {
    this.registry = registry;
    bodies = registry.space.bodies;
    broadPhase = registry.space.broadPhase;
    events = registry.space.events;
    exchange = registry.exchange;
    overlaps = new OverlapDetection(registry.space);
    arcade = new ArcadeSolver(registry.space, exchange);
    realistic = new RigidSolver(registry.space, exchange);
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
    events.step++;
    registry.applyChanges();
    registry.freeMotion.advance(dt, registry.world.isPaused());
    prepare(dt);
    registry.solving = true;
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
        overlaps.sense(listeners.get(i));
      }
    } finally {
      registry.endSolve();
    }
    events.announce();
  }

  private void prepare(double dt) {
    int end = bodies.end();
    bodies.somePaused = registry.world.isPaused();
    if (!gravity.equals(gravityInRows)) {
      gravityInRows = gravity;
      for (int body = 0; body < end; body++) {
        bodies.set(body, BodyFlags.RESET, true);
      }
    }
    // The bodies that nothing stops all go before any pose is read, since one may be a parent.
    for (int body = 0; body < end; body++) {
      if (!bodies.is(body, BodyFlags.ACTIVE | BodyFlags.REMOVED)) {
        beginStep(body);
        exchange.integrateWithinParent(body, dt);
      }
    }
    for (int i = 0; i < broadPhase.terrains.size(); i++) {
      registry.observe(broadPhase.terrains.get(i).row);
    }
    mobile.clear();
    mobileChildren.clear();
    listeners.clear();
    passiveChildren.clear();
    for (int body = 0; body < end; body++) {
      if (!bodies.is(body, BodyFlags.REMOVED)) {
        prepare(body, dt);
      }
    }
    listChildrenAfterAncestors();
  }

  /** A child that was given its solved pose before its parent would be moved by that one again. */
  private void listChildrenAfterAncestors() {
    for (int depth = 1, left = mobileChildren.size(); left > 0; depth++) {
      for (int i = 0; i < mobileChildren.size(); i++) {
        if (bodies.externalOf(mobileChildren.get(i)).depth() == depth) {
          mobile.add(mobileChildren.get(i));
          left--;
        }
      }
    }
  }

  private void prepare(int body, double dt) {
    registry.observe(body);
    ExternalMotion external = bodies.external[body];
    if (bodies.is(body, BodyFlags.ACTIVE)) {
      beginStep(body);
    } else if (bodies.is(body, BodyFlags.FIXED)) {
      exchange.measurePlatformMove(body);
    } else if (external != null && bodies.is(body, BodyFlags.COLLIDES)) {
      passiveChildren.add(body);
    }
    if (bodies.is(body, BodyFlags.LISTENS)) {
      listeners.add(body);
    }
    exchange.markStart(body);
    if (external != null && bodies.is(body, BodyFlags.ACTIVE)) {
      external.begin(bodies, registry.space.fixtures);
    }
    bodies.set(
        body,
        BodyFlags.RESTING,
        bodies.is(body, BodyFlags.FIXED | BodyFlags.PAUSED | BodyFlags.ASLEEP));
    double turn = bodies.isMobile(body) ? bodies.spin[body] * dt : bodies.turn[body];
    bodies.swing[body] =
        turn == 0 ? 0 : Math.min(2, Math.abs(turn)) * bodies.object(body).massData.swing;
    if (bodies.isMobile(body)) {
      (external == null || external.depth() == 0 ? mobile : mobileChildren).add(body);
      double vx = bodies.vx[body] + (external == null ? 0 : external.strideX / dt);
      double vy = bodies.vy[body] + (external == null ? 0 : external.strideY / dt);
      bodies.startVx[body] = vx;
      bodies.startVy[body] = vy;
      double dx = (vx + bodies.ax[body] * dt) * dt;
      broadPhase.refit(body, dx, (vy + bodies.ay[body] * dt) * dt, bodies.swing[body]);
    } else {
      bodies.startVx[body] = bodies.moveX[body] / dt;
      bodies.startVy[body] = bodies.moveY[body] / dt;
      broadPhase.refit(body, -bodies.moveX[body], -bodies.moveY[body], 0);
      if (bodies.isMoving(body) && !bodies.is(body, BodyFlags.HAS_TERRAIN)) {
        registry.wakeNeighbours(body);
      }
    }
  }

  /** Forgets the latest step, and applies the locks. */
  private void beginStep(int body) {
    if (bodies.is(body, BodyFlags.RESET)) {
      copySettings(body, bodies.object(body).state);
    }
    boolean paused = bodies.somePaused && bodies.object(body).entity.isPaused();
    bodies.set(body, BodyFlags.OF_ONE_STEP, false);
    bodies.set(body, BodyFlags.PAUSED, paused);
    bodies.set(body, BodyFlags.MOBILE, bodies.is(body, BodyFlags.ACTIVE) && !paused);
    bodies.clearMove(body);
    if (bodies.is(body, BodyFlags.LOCKED_X)) {
      bodies.vx[body] = 0;
    }
    if (bodies.is(body, BodyFlags.LOCKED_Y)) {
      bodies.vy[body] = 0;
    }
    if (bodies.is(body, BodyFlags.LOCKED_TURN)) {
      bodies.spin[body] = 0;
    }
  }

  /** Gravity and the locks concern only an active body. */
  private void copySettings(int body, BodyState state) {
    boolean active = bodies.is(body, BodyFlags.ACTIVE);
    bodies.set(body, BodyFlags.RESET, false);
    bodies.set(body, BodyFlags.LOCKED_X, active && state.horizontalLocked);
    bodies.set(body, BodyFlags.LOCKED_Y, active && state.verticalLocked);
    bodies.set(body, BodyFlags.LOCKED_TURN, active && state.rotationLocked);
    Vec felt = !active ? Vec.ZERO : state.gravity == null ? gravity : state.gravity;
    double gx = felt.x() * state.gravityScale;
    double gy = felt.y() * state.gravityScale;
    double strength = gx == 0 ? Math.abs(gy) : Math.sqrt(gx * gx + gy * gy);
    bodies.upX[body] = strength > 0 ? -gx / strength : 0;
    bodies.upY[body] = strength > 0 ? -gy / strength : 0;
    bodies.ax[body] = bodies.is(body, BodyFlags.LOCKED_X) ? 0 : state.acceleration.x() + gx;
    bodies.ay[body] = bodies.is(body, BodyFlags.LOCKED_Y) ? 0 : state.acceleration.y() + gy;
    bodies.drag[body] = state.drag;
    bodies.slopeCosine[body] = state.slopeCosine;
    bodies.stepHeight[body] = state.stepHeight;
  }

  /** A hit box that is the child of an active body goes where the solver has put that body. */
  private void followParent(int body) {
    if (bodies.object(body).entity.transform().hasParent() && exchange.follow(body)) {
      bodies.moveX[body] += bodies.x[body] - bodies.startX[body];
      bodies.moveY[body] += bodies.y[body] - bodies.startY[body];
      broadPhase.cover(body, -bodies.moveX[body], -bodies.moveY[body], 0);
    }
  }
}
