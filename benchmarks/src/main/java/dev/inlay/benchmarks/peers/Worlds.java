package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.World;
import dev.inlay.benchmarks.work.Display;

/** How the games use Box2D: in metres, with 6 velocity and 2 position iterations. */
final class Worlds {
  /** The pixels in a metre. */
  static final float METRE = 16;

  private Worlds() {}

  /** A world with no gravity. */
  static World topDown() {
    Box2D.init();
    return new World(new Vector2(), true);
  }

  static void step(World world) {
    world.step(Display.STEP, 6, 2);
  }

  /**
   * Adds a circle that physics does not turn, with lengths in pixels. Its owner is its user data.
   */
  static Fixture addCircle(
      World world, BodyDef.BodyType type, float x, float y, float radius, Object owner) {
    BodyDef definition = new BodyDef();
    definition.type = type;
    definition.fixedRotation = true;
    definition.position.set(x / METRE, y / METRE);
    CircleShape shape = new CircleShape();
    shape.setRadius(radius / METRE);
    Fixture fixture = world.createBody(definition).createFixture(shape, 1);
    shape.dispose();
    fixture.setUserData(owner);
    return fixture;
  }
}
