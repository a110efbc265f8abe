package dev.inlay.samples.islands;

import dev.inlay.ecs.Component;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.ecs.World;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.Input;
import dev.inlay.input.Key;

/** The system that passes the player's input to the helm of whatever the player flies. */
final class Pilot implements EntitySystem {
  /** Marks an entity as the player's. Without it, the helm stays as it was left. */
  record Flown() implements Component {}

  private final Input input;
  private final Query flown;

  Pilot(Input input, World world) {
    this.input = input;
    flown = world.query(Filter.of(Helm.class, Flown.class));
    input.bind("left", Key.LEFT, Key.A, GamepadButton.DPAD_LEFT, GamepadButton.LEFT_STICK_LEFT);
    input.bind("right", Key.RIGHT, Key.D, GamepadButton.DPAD_RIGHT, GamepadButton.LEFT_STICK_RIGHT);
    input.bind("faster", Key.UP, Key.W, GamepadButton.DPAD_UP, GamepadButton.LEFT_STICK_UP);
    input.bind("slower", Key.DOWN, Key.S, GamepadButton.DPAD_DOWN, GamepadButton.LEFT_STICK_DOWN);
    input.bind("drop", Key.SPACE, GamepadButton.A);
  }

  @Override
  public void update(double dt) {
    double turn = input.axis("left", "right");
    double thrust = input.axis("slower", "faster");
    flown.forEach(entity -> entity.component(Helm.class).set(turn, thrust, input.isHeld("drop")));
  }
}
