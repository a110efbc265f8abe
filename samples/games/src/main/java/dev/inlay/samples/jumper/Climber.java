package dev.inlay.samples.jumper;

import dev.inlay.input.Key;
import dev.inlay.physics.BodyType;
import dev.inlay.testing.TestGame;
import java.util.Comparator;

/** Plays the jumper by its keys, for tests and screenshots. It pays no heed to wasps. */
public final class Climber {
  private Climber() {}

  /** Steers towards the highest ledge that this jump can reach. */
  public static void steer(TestGame game, int frame) {
    game.release(Key.LEFT, Key.RIGHT);
    for (Frog frog : game.findAll(Frog.class)) {
      double way =
          game.findAll(Ledge.class).stream()
              .filter(ledge -> ledge.body().type() == BodyType.FIXED && canReach(frog, ledge))
              .min(Comparator.comparingDouble(Ledge::y))
              .map(ledge -> wayTo(frog, ledge) - frog.velocity().x() / 12)
              .orElse(0.0);
      if (Math.abs(way) > 3) {
        game.hold(way < 0 ? Key.LEFT : Key.RIGHT);
      }
    }
  }

  private static boolean canReach(Frog frog, Ledge ledge) {
    double falling = frog.velocity().y();
    double square = falling * falling + 2 * Frog.GRAVITY * (ledge.y() - frog.y());
    double seconds = (Math.sqrt(square) - falling) / Frog.GRAVITY;
    boolean clears = falling >= 0 || square > 2 * Frog.GRAVITY * 6;
    return clears
        && seconds >= 0
        && Math.abs(wayTo(frog, ledge)) < 16 + 0.85 * Frog.SPEED * seconds;
  }

  /** The shorter way, which may be round the sides. */
  private static double wayTo(Frog frog, Ledge ledge) {
    return Math.IEEEremainder(ledge.x() - frog.x(), Jumper.WIDTH);
  }
}
