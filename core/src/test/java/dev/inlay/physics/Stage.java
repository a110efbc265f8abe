package dev.inlay.physics;

import dev.inlay.action.Actions;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Vec;
import java.util.ArrayList;
import java.util.List;

/** A world with physics and nothing else, stepped by hand. */
final class Stage {
  static final double GRAVITY = 800;

  /** An entity with a body. */
  static class Thing extends Entity {
    final Body body;

    Thing(BodyType type, Collider collider, double x, double y) {
      body = new Body(type, collider);
      addComponent(body);
      transform().setPosition(x, y);
    }

    double x() {
      return transform().worldX();
    }

    double y() {
      return transform().worldY();
    }

    Actions actions() {
      if (!hasComponent(Actions.class)) {
        addComponent(new Actions());
      }
      return component(Actions.class);
    }

    /** From now on, notes each start and end in words such as "start BOTTOM". */
    List<String> log() {
      List<String> log = new ArrayList<>();
      on(CollisionStart.class, event -> log.add("start " + event.side()));
      on(CollisionEnd.class, event -> log.add("end " + event.side()));
      return log;
    }
  }

  final World world = new World();
  final Physics physics;
  double dt = 1 / 60.0;

  /** With gravity, and with actions before physics as in a scene. */
  Stage(Solver solver) {
    Actions.install(world);
    physics = Physics.install(world);
    physics.setSolver(solver);
    physics.setGravity(new Vec(0, GRAVITY));
  }

  static Stage weightless(Solver solver) {
    Stage stage = new Stage(solver);
    stage.physics.setGravity(Vec.ZERO);
    return stage;
  }

  Thing add(BodyType type, Collider collider, double x, double y) {
    return world.add(new Thing(type, collider, x, y));
  }

  Thing active(Collider collider, double x, double y) {
    return add(BodyType.ACTIVE, collider, x, y);
  }

  /** An active body that stays upright, and neither bounces nor rubs. */
  Thing runner(Collider collider, double x, double y) {
    Thing runner = active(collider, x, y);
    runner.body.setRotationLocked(true);
    runner.body.setFriction(0);
    runner.body.setBounce(0);
    return runner;
  }

  Thing fixed(Collider collider, double x, double y) {
    Thing thing = add(BodyType.FIXED, collider, x, y);
    thing.body.setBounce(0);
    return thing;
  }

  /** A wide floor whose top is at this height. */
  Thing floor(double top) {
    return fixed(Collider.box(4000, 40), 0, top + 20);
  }

  Thing tiles(SketchedTerrain terrain) {
    Thing map = fixed(Collider.NONE, 0, 0);
    map.addComponent(terrain);
    return map;
  }

  Thing tiles(String... rows) {
    return tiles(new SketchedTerrain(rows));
  }

  void step() {
    WorldControl.of(world).beginStep();
    world.update(dt);
  }

  void run(double seconds) {
    run(seconds, () -> {});
  }

  void run(double seconds, Runnable afterEachStep) {
    for (long i = Math.round(seconds / dt); i > 0; i--) {
      step();
      afterEachStep.run();
    }
  }
}
