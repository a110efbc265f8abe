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

  // Gathered in one pass, so that later ones visit only whom they concern.
  private final List<Rigid> mobile = new ArrayList<>();
  private final List<Rigid> listeners = new ArrayList<>();
  private final List<Rigid> passiveChildren = new ArrayList<>();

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
    prepare(roster.rigids, dt);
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

  private void prepare(List<Rigid> rigids, double dt) {
    // The bodies that nothing stops all go before any pose is read, since one may be a parent.
    for (int i = 0; i < rigids.size(); i++) {
      Rigid rigid = rigids.get(i);
      if (rigid.type != BodyType.ACTIVE) {
        rigid.beginStep(gravity);
        rigid.flyWithinParent(dt);
      }
    }
    for (int i = 0; i < roster.broadPhase.terrains.size(); i++) {
      roster.observe(roster.broadPhase.terrains.get(i));
    }
    mobile.clear();
    listeners.clear();
    passiveChildren.clear();
    for (int i = 0; i < rigids.size(); i++) {
      prepare(rigids.get(i), dt);
    }
  }

  private void prepare(Rigid rigid, double dt) {
    roster.observe(rigid);
    if (rigid.type == BodyType.ACTIVE) {
      rigid.beginStep(gravity);
    } else if (rigid.type == BodyType.FIXED) {
      rigid.measureGlide();
    } else if (rigid.collides && rigid.entity.transform().hasParent()) {
      passiveChildren.add(rigid);
    }
    if (rigid.listens) {
      listeners.add(rigid);
    }
    rigid.markStart();
    if (rigid.type == BodyType.ACTIVE) {
      rigid.transport.begin(rigid);
    }
    rigid.wasResting = rigid.type == BodyType.FIXED || rigid.paused || rigid.body.asleep;
    double turn = rigid.isMobile() ? rigid.body.spin * dt : rigid.turn;
    rigid.swing = turn == 0 ? 0 : Math.min(2, Math.abs(turn)) * rigid.massData.swing;
    if (rigid.isMobile()) {
      mobile.add(rigid);
      rigid.startVx = rigid.body.vx + rigid.transport.strideX / dt;
      rigid.startVy = rigid.body.vy + rigid.transport.strideY / dt;
      double dx = (rigid.startVx + rigid.ax * dt) * dt;
      roster.refit(rigid, dx, (rigid.startVy + rigid.ay * dt) * dt, rigid.swing);
    } else {
      rigid.startVx = rigid.moveX / dt;
      rigid.startVy = rigid.moveY / dt;
      roster.refit(rigid, -rigid.moveX, -rigid.moveY, 0);
      if (rigid.isMoving() && rigid.terrain == null) {
        roster.wakeNeighbours(rigid);
      }
    }
  }

  /** A hit box that is the child of an active body goes where the solver has put that body. */
  private void followParent(Rigid rigid) {
    if (rigid.follow(rigid.entity.transform())) {
      rigid.moveX += rigid.x - rigid.startX;
      rigid.moveY += rigid.y - rigid.startY;
      roster.refit(rigid, -rigid.moveX, -rigid.moveY, 0);
    }
  }
}
