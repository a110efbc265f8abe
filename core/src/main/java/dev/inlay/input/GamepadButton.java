package dev.inlay.input;

import dev.inlay.check.Arguments;
import java.util.Objects;

/**
 * A button of any gamepad, named as on an Xbox pad whatever the make. The triggers and the sticks'
 * directions count as buttons too: they have a {@linkplain Input#strength(Control) strength}, and
 * are held from half way.
 */
public enum GamepadButton implements Control {
  /** The lower face button: cross on a PlayStation pad. */
  A,
  /** The right face button. */
  B,
  /** The left face button. */
  X,
  /** The upper face button. */
  Y,
  LEFT_BUMPER,
  RIGHT_BUMPER,
  BACK,
  START,
  GUIDE,
  /** The left stick, pushed in. */
  LEFT_STICK,
  /** The right stick, pushed in. */
  RIGHT_STICK,
  DPAD_UP,
  DPAD_RIGHT,
  DPAD_DOWN,
  DPAD_LEFT,
  LEFT_TRIGGER,
  RIGHT_TRIGGER,
  LEFT_STICK_LEFT,
  LEFT_STICK_RIGHT,
  LEFT_STICK_UP,
  LEFT_STICK_DOWN,
  RIGHT_STICK_LEFT,
  RIGHT_STICK_RIGHT,
  RIGHT_STICK_UP,
  RIGHT_STICK_DOWN;

  /** A button of the gamepad with one {@linkplain Gamepad#index index} only. */
  public record OnPad(GamepadButton button, int index) implements Control {
    /** Checks that the index is one that a gamepad can have. */
    public OnPad {
      Objects.requireNonNull(button, "button");
      Arguments.inRange("gamepad's index", index, 0, Gamepad.MAX_COUNT - 1);
    }
  }

  /** This button on one gamepad only, for a game with several players. */
  public OnPad onPad(int index) {
    return new OnPad(this, index);
  }
}
