package dev.inlay.samples.flappy;

import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;

/** Plays the game through its one button, for the demo and the tests. */
public final class Autopilot {
  private static final double CLEAR_OF_A_GATE = 24;
  private static final double BELOW_THE_MIDDLE = 10;

  private Autopilot() {}

  /** Flaps at the start, and whenever the bird sinks below the middle of the next gap. */
  public static void steer(TestGame game, int frame) {
    Bird bird = game.find(Bird.class);
    double aim =
        game.findAll(Gate.class).stream()
            .filter(gate -> gate.x() + CLEAR_OF_A_GATE > bird.x())
            .mapToDouble(Gate::y)
            .findFirst()
            .orElse(Flappy.HEIGHT / 2.0);
    if (frame == 0 || bird.y() > aim + BELOW_THE_MIDDLE) {
      game.inject().tap(Key.SPACE);
    }
  }
}
