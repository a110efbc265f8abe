package dev.inlay.physics;

import dev.inlay.ecs.EntitySystem;
import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.List;

/** One step of physics: motion, the broad phase, the solver, overlaps, and then the events. */
final class Simulation implements EntitySystem {
  Vec gravity = Vec.ZERO;
  Solver solver = Solver.ARCADE;
  boolean sleepingAllowed = true;

  private final Roster roster;
  private final Touches touches = new Touches();
  private final Sensing sensing = new Sensing(touches);
  private final ArcadeSolver arcade;
  private final RealisticSolver realistic;
  private final List<Rigid> mobile = new ArrayList<>();

  Simulation(Roster roster) {
    this.roster = roster;
    arcade = new ArcadeSolver(roster.broadPhase, touches);
    realistic = new RealisticSolver(roster.broadPhase, touches);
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
    roster.beginStep();
    roster.drifters.advance(dt, roster.world.isPaused());
    List<Rigid> rigids = roster.rigids;
    for (int i = 0; i < rigids.size(); i++) {
      moveFreely(rigids.get(i), dt);
    }
    mobile.clear();
    boolean anyListens = false;
    for (int i = 0; i < rigids.size(); i++) {
      roster.observe(rigids.get(i));
      anyListens |= rigids.get(i).listens;
    }
    for (int i = 0; i < rigids.size(); i++) {
      prepare(rigids.get(i), dt);
    }
    roster.solving = true;
    try {
      if (solver == Solver.ARCADE) {
        arcade.solve(mobile, dt);
      } else {
        realistic.solve(mobile, dt, sleepingAllowed);
      }
      finish(rigids, anyListens);
    } finally {
      roster.solving = false;
    }
    touches.announce();
  }

  /** Moves the bodies that nothing stops. All go before any is read, since one may be a parent. */
  private void moveFreely(Rigid rigid, double dt) {
    rigid.paused = rigid.entity.isPaused();
    rigid.moveX = 0;
    rigid.moveY = 0;
    rigid.turn = 0;
    if (!rigid.paused) {
      rigid.gatherForces(gravity);
      if (rigid.type != BodyType.ACTIVE) {
        rigid.flyWithinParent(dt);
      }
    }
  }

  private void prepare(Rigid rigid, double dt) {
    if (rigid.type == BodyType.FIXED) {
      rigid.measureGlide();
    }
    rigid.markStart();
    rigid.wasResting = rigid.type == BodyType.FIXED || rigid.paused || rigid.body.asleep;
    double turn = rigid.isMobile() ? rigid.body.spin * dt : rigid.turn;
    rigid.swing = Math.min(2, Math.abs(turn)) * rigid.massData.swing;
    if (rigid.isMobile()) {
      mobile.add(rigid);
      rigid.startVx = rigid.body.vx;
      rigid.startVy = rigid.body.vy;
      double dx = rigid.body.asleep ? 0 : (rigid.startVx + rigid.ax * dt) * dt;
      double dy = rigid.body.asleep ? 0 : (rigid.startVy + rigid.ay * dt) * dt;
      roster.refit(rigid, dx, dy, rigid.swing);
    } else {
      rigid.startVx = rigid.moveX / dt;
      rigid.startVy = rigid.moveY / dt;
      roster.refit(rigid, -rigid.moveX, -rigid.moveY, 0);
      if (rigid.isMoving() && rigid.terrain == null) {
        roster.wakeNeighbours(rigid);
      }
    }
  }

  private void finish(List<Rigid> rigids, boolean anyListens) {
    for (int i = 0; i < rigids.size(); i++) {
      Rigid rigid = rigids.get(i);
      rigid.fresh = false;
      // A hit box that is the child of an active body goes where the solver has put that body.
      if (rigid.type == BodyType.PASSIVE
          && rigid.entity.transform().hasParent()
          && rigid.follow(rigid.entity.transform())) {
        rigid.moveX += rigid.x - rigid.startX;
        rigid.moveY += rigid.y - rigid.startY;
        roster.refit(rigid, -rigid.moveX, -rigid.moveY, 0);
      }
    }
    for (int i = 0; anyListens && i < rigids.size(); i++) {
      sensing.sense(rigids.get(i));
    }
  }
}
