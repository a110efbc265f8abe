package dev.inlay.physics.internal.step;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Contact;
import dev.inlay.physics.Solver;
import dev.inlay.physics.internal.arcade.ArcadeSolver;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.contact.ContactSnapshot;
import dev.inlay.physics.internal.contact.ExistingContacts;
import dev.inlay.physics.internal.contact.OverlapDetection;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.exchange.BodyRegistry;
import dev.inlay.physics.internal.exchange.ChangeTracker;
import dev.inlay.physics.internal.exchange.FreeMotion;
import dev.inlay.physics.internal.exchange.PoseExchange;
import dev.inlay.physics.internal.exchange.StrideVelocity;
import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.rigid.RigidSolver;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.function.Function;

/**
 * One step of physics, from the game's changes to the events; docs/internals.md walks through it.
 */
public final class Simulation implements EntitySystem {
  public Vec gravity = Vec.ZERO;
  public Solver solver = Solver.ARCADE;
  public boolean sleepingAllowed = true;

  public final Space space;
  public final BodyRegistry registry;
  public final JointRegistry joints;

  private final World world;
  private final BodyTable bodies;
  private final BroadPhase broadPhase;
  private final PoseExchange exchange;
  private final ChangeTracker tracker;
  private final FreeMotion freeMotion;
  private final ExistingContacts existingContacts;
  private final StrideVelocity strideVelocity;
  private final ArcadeSolver arcade;
  private final RigidSolver rigid;
  private final OverlapDetection overlaps;

  // Gathered in one pass, so that later passes visit only the bodies that they concern.
  private final IntList simulated = new IntList();
  private final IntList mobile = new IntList();
  private final IntList mobileChildren = new IntList();
  private final IntList listeners = new IntList();
  private final IntList passiveChildren = new IntList();

  // As they were in the latest step.
  private Vec loadedGravity = Vec.ZERO;
  private int terrainEpoch;

  public Simulation(World world, Function<ContactSnapshot, Contact> toContact) {
    this.world = world;
    space = new Space(world.service(Poses.class), toContact);
    bodies = space.bodies;
    broadPhase = space.broadPhase;
    exchange = new PoseExchange(space);
    tracker = new ChangeTracker(space, exchange);
    registry = new BodyRegistry(space, exchange, tracker);
    joints = new JointRegistry(bodies);
    freeMotion = new FreeMotion(bodies);
    existingContacts = new ExistingContacts(space);
    strideVelocity = new StrideVelocity(space);
    arcade = new ArcadeSolver(space);
    rigid = new RigidSolver(space);
    overlaps = new OverlapDetection(space);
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
    space.events.beginStep();
    takeInChanges();
    moveFreely(dt);
    prepare(dt);
    registry.lock();
    try {
      solve(dt);
      publish();
      for (int i = 0; i < listeners.size(); i++) {
        overlaps.sense(listeners.get(i));
      }
    } finally {
      registry.unlock();
      space.pairs.restoreIgnored();
      tracker.endStep();
    }
    space.events.emitAll();
    joints.announceBreaks();
  }

  private void takeInChanges() {
    joints.prune();
    registry.fileChanges();
    tracker.syncForStep();
    double reach = solver == Solver.ARCADE ? Tolerances.PROBE : Tolerances.TOUCHING;
    for (int i = 0; i < tracker.newListeners.size(); i++) {
      existingContacts.adopt(tracker.newListeners.get(i), reach);
    }
    tracker.newListeners.clear();
    bodies.simulated.copyTo(simulated);
    if (!gravity.equals(loadedGravity)) {
      loadedGravity = gravity;
      setOnAll(BodyFlags.STALE_SETTINGS, true);
    }
    if (bodies.somePaused || world.isPaused()) {
      setOnAll(BodyFlags.IDLE, false);
    }
    bodies.somePaused = world.isPaused();
  }

  /** The bodies that nothing stops all move before any pose is read, since one may be a parent. */
  private void moveFreely(double dt) {
    freeMotion.drift(dt);
    for (int i = 0; i < simulated.size(); i++) {
      int body = simulated.get(i);
      if (!bodies.is(body, BodyFlags.ACTIVE | BodyFlags.IDLE)) {
        beginStep(body);
        if (!bodies.is(body, BodyFlags.PAUSED)) {
          freeMotion.integrate(body, dt);
        }
      }
    }
    tracker.syncMoves();
  }

  /**
   * Finds where each body is heading, and has the broad phase pair it with what lies on its way.
   */
  private void prepare(double dt) {
    if (terrainEpoch != broadPhase.terrainEpoch()) {
      terrainEpoch = broadPhase.terrainEpoch();
      setOnAll(BodyFlags.IDLE, false);
    }
    mobile.clear();
    mobileChildren.clear();
    listeners.clear();
    passiveChildren.clear();
    for (int i = 0; i < simulated.size(); i++) {
      int body = simulated.get(i);
      if (bodies.is(body, BodyFlags.LISTENS)) {
        listeners.add(body);
      }
      if (bodies.is(body, BodyFlags.ACTIVE)) {
        prepareActive(body, dt);
      } else if (!bodies.is(body, BodyFlags.IDLE)) {
        prepareKinematic(body, dt);
      }
    }
    listChildrenAfterAncestors();
    space.oneWayLift.liftRemembered();
  }

  private void prepareActive(int body, double dt) {
    beginStep(body);
    exchange.beginActive(body);
    bodies.set(body, BodyFlags.RESTING, bodies.is(body, BodyFlags.PAUSED | BodyFlags.ASLEEP));
    if (!bodies.isMobile(body)) {
      prepareMoved(body, dt);
      return;
    }
    (bodies.is(body, BodyFlags.HAS_PARENT) ? mobileChildren : mobile).add(body);
    setRotationReach(
        body, (bodies.angularVelocity[body] + bodies.angularAcceleration[body] * dt) * dt);
    double vx = bodies.vx[body] + bodies.strideX[body] / dt;
    double vy = bodies.vy[body] + bodies.strideY[body] / dt;
    bodies.startVx[body] = vx;
    bodies.startVy[body] = vy;
    double dx = (vx + bodies.ax[body] * dt) * dt;
    broadPhase.refit(body, dx, (vy + bodies.ay[body] * dt) * dt, bodies.rotationReach[body]);
  }

  private void prepareKinematic(int body, double dt) {
    exchange.beginKinematic(body);
    bodies.set(
        body,
        BodyFlags.RESTING,
        bodies.is(body, BodyFlags.FIXED | BodyFlags.PAUSED | BodyFlags.ASLEEP));
    prepareMoved(body, dt);
    if (bodies.is(body, BodyFlags.PASSIVE) && bodies.is(body, BodyFlags.HAS_PARENT)) {
      passiveChildren.add(body);
    } else if (!bodies.isMoving(body) && !bodies.hasVelocity(body) && bodies.pull(body) == 0) {
      bodies.set(body, BodyFlags.IDLE, !bodies.is(body, BodyFlags.STALE_SETTINGS));
    }
  }

  /** Prepares a body that no solver moves, and that is already where this step leaves it. */
  private void prepareMoved(int body, double dt) {
    setRotationReach(body, bodies.moveAngle[body]);
    bodies.startVx[body] = bodies.moveX[body] / dt;
    bodies.startVy[body] = bodies.moveY[body] / dt;
    broadPhase.refit(body, -bodies.moveX[body], -bodies.moveY[body], 0);
    if (bodies.isMoving(body) && !bodies.is(body, BodyFlags.HAS_TERRAIN | BodyFlags.PASSIVE)) {
      broadPhase.wakeNeighbours(body);
    }
  }

  private void setRotationReach(int body, double turn) {
    bodies.rotationReach[body] =
        turn == 0 ? 0 : Math.min(2, Math.abs(turn)) * bodies.massData(body).swing;
  }

  /** Forgets the latest step, and applies the settings and the locks. */
  private void beginStep(int body) {
    if (bodies.is(body, BodyFlags.STALE_SETTINGS)) {
      BodySettings.load(bodies, body, gravity);
    }
    boolean paused = bodies.somePaused && bodies.entity(body).isPaused();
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
      bodies.angularVelocity[body] = 0;
    }
  }

  /**
   * A child that was given its solved pose before its parent would be moved by the parent again.
   */
  private void listChildrenAfterAncestors() {
    Hierarchy hierarchy = bodies.poses.hierarchy();
    for (int depth = 1, left = mobileChildren.size(); left > 0; depth++) {
      for (int i = 0; i < mobileChildren.size(); i++) {
        if (hierarchy.depth(bodies.poseRow[mobileChildren.get(i)]) == depth) {
          mobile.add(mobileChildren.get(i));
          left--;
        }
      }
    }
  }

  private void solve(double dt) {
    if (solver == Solver.ARCADE) {
      arcade.solve(mobile, dt);
    } else {
      strideVelocity.add(mobile, dt);
      rigid.solve(mobile, joints.beginStep(), dt, sleepingAllowed);
      strideVelocity.takeBack(dt);
    }
  }

  private void publish() {
    for (int i = 0; i < mobile.size(); i++) {
      if (!bodies.is(mobile.get(i), BodyFlags.RESTING | BodyFlags.REMOVED)) {
        exchange.publish(mobile.get(i));
      }
    }
    // A hit box that is the child of an active body goes where the solver has put that body.
    for (int i = 0; i < passiveChildren.size(); i++) {
      int body = passiveChildren.get(i);
      if (!bodies.is(body, BodyFlags.REMOVED) && exchange.follow(body)) {
        bodies.moveX[body] += bodies.x[body] - bodies.startX[body];
        bodies.moveY[body] += bodies.y[body] - bodies.startY[body];
        bodies.markStart(body);
        broadPhase.cover(body, -bodies.moveX[body], -bodies.moveY[body], 0);
      }
    }
  }

  private void setOnAll(int flag, boolean on) {
    for (int i = 0; i < simulated.size(); i++) {
      bodies.set(simulated.get(i), flag, on);
    }
  }
}
