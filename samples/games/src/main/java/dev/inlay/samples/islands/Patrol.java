package dev.inlay.samples.islands;

import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;

/** Flies by the keys, as a player does, for the demo and the tests. */
public final class Patrol {
  private Patrol() {}

  /** Heads for the nearest fire and pours; with an empty tank, flies straight on to the sea. */
  public static void steer(TestGame game, int frame) {
    Ship ship = game.find(Ship.class);
    Vec heading = Vec.ofAngle(ship.rotation());
    Vec way =
        game.scene()
            .world()
            .service(Wildfire.class)
            .nearest()
            .filter(fire -> ship.tank() > 0)
            .map(fire -> fire.minus(ship.position()))
            .orElse(heading.times(100));
    double off = Math.atan2(heading.cross(way), heading.dot(way));
    set(game, Key.LEFT, off < -0.1);
    set(game, Key.RIGHT, off > 0.1);
    set(game, Key.UP, way.length() > 200 || ship.tank() == 0);
    set(game, Key.DOWN, way.length() < 70);
    set(game, Key.SPACE, way.length() < 30);
  }

  private static void set(TestGame game, Key key, boolean held) {
    if (held) {
      game.hold(key);
    } else {
      game.release(key);
    }
  }
}
