package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.World;
import dev.inlay.benchmarks.work.Contender;
import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Meter;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Pile;
import java.util.List;

/** The pile in libGDX's native Box2D, with 6 velocity and 2 position iterations. */
public final class Box2dPile implements Contender {
  private List<Observation> outcome = List.of();

  /** Loads the native library. */
  public Box2dPile() {
    Box2D.init();
  }

  @Override
  public Cost round() {
    World world = new World(new Vector2(0, -Pile.GRAVITY), false);
    Pile.BIN.forEach(wall -> add(world, wall, BodyDef.BodyType.StaticBody));
    List<Body> boxes =
        Pile.boxes().stream().map(box -> add(world, box, BodyDef.BodyType.DynamicBody)).toList();
    Meter meter = new Meter();
    for (int i = 0; i < Pile.STEPS; i++) {
      Worlds.step(world);
    }
    Cost cost = meter.cpu(Pile.STEPS);
    outcome = Pile.state(boxes.stream().mapToDouble(box -> box.getPosition().y));
    world.dispose();
    return cost;
  }

  @Override
  public List<Observation> outcome() {
    round();
    return outcome;
  }

  private static Body add(World world, Pile.Box box, BodyDef.BodyType type) {
    BodyDef definition = new BodyDef();
    definition.type = type;
    definition.allowSleep = false;
    definition.position.set(box.x(), box.y());
    definition.angle = box.angle();
    Body body = world.createBody(definition);
    PolygonShape shape = new PolygonShape();
    shape.setAsBox(box.width() / 2, box.height() / 2);
    body.createFixture(shape, 1).setFriction(Pile.FRICTION);
    shape.dispose();
    return body;
  }
}
