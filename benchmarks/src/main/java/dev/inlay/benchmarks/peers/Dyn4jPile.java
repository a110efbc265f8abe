package dev.inlay.benchmarks.peers;

import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Measure;
import dev.inlay.benchmarks.work.Pile;
import java.util.List;
import org.dyn4j.dynamics.Body;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.world.World;

/** The pile in dyn4j, with its default settings but for sleeping. */
public final class Dyn4jPile implements Contender {
  private float[] outcome = {};

  @Override
  public double round() {
    World<Body> world = new World<>();
    world.setGravity(0, -Pile.GRAVITY);
    world.getSettings().setAtRestDetectionEnabled(false);
    Pile.BIN.forEach(wall -> add(world, wall, MassType.INFINITE));
    List<Body> boxes = Pile.boxes().stream().map(box -> add(world, box, MassType.NORMAL)).toList();
    double millis = Measure.millis(Pile.STEPS, () -> world.step(1));
    outcome = Pile.profile(boxes.stream().map(box -> box.getWorldCenter().y).toList());
    return millis;
  }

  @Override
  public float[] outcome() {
    return outcome;
  }

  private static Body add(World<Body> world, Pile.Box box, MassType type) {
    Body body = new Body();
    body.addFixture(Geometry.createRectangle(box.width(), box.height()), 1, Pile.FRICTION, 0);
    body.setMass(type);
    body.rotate(box.angle());
    body.translate(box.x(), box.y());
    world.addBody(body);
    return body;
  }
}
