package dev.inlay.input;

import dev.inlay.geom.Vec;

/**
 * One of the places for a gamepad. The object stays valid as pads come and go, and reads as at rest
 * while none is connected.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Gamepad {
  /** How many gamepads can be connected at once. */
  int MAX_COUNT = 16;

  /** A gamepad was plugged in. Those that are there from the start report in the first frame. */
  record Connected(Gamepad gamepad) {}

  /** A gamepad was unplugged. Its buttons have been released. */
  record Disconnected(Gamepad gamepad) {}

  /** A button went down. */
  record Pressed(Gamepad gamepad, GamepadButton button) {}

  /** A button came up. */
  record Released(Gamepad gamepad, GamepadButton button) {}

  /** An axis has a new value. */
  record AxisMoved(Gamepad gamepad, GamepadAxis axis, double value) {}

  /** The place, from 0. A pad keeps it for as long as it stays connected. */
  int index();

  /** Whether a pad is here. */
  boolean isConnected();

  /** The model's name, or an empty one if no pad was ever here. */
  String name();

  /** As {@link Input#isHeld(Control)}, for this pad alone. */
  boolean isHeld(GamepadButton button);

  /** As {@link Input#wasPressed(Control)}, for this pad alone. */
  boolean wasPressed(GamepadButton button);

  /** As {@link Input#wasReleased(Control)}, for this pad alone. */
  boolean wasReleased(GamepadButton button);

  /** The axis's value, which is 0 within the dead zone. */
  double axis(GamepadAxis axis);

  /** The left stick's two axes, no longer than 1. */
  default Vec leftStick() {
    return Vec.of(axis(GamepadAxis.LEFT_X), axis(GamepadAxis.LEFT_Y)).limitedTo(1);
  }

  /** The right stick's two axes, no longer than 1. */
  default Vec rightStick() {
    return Vec.of(axis(GamepadAxis.RIGHT_X), axis(GamepadAxis.RIGHT_Y)).limitedTo(1);
  }

  /** How far an axis must move to count. */
  double deadZone();

  /** Sets how far an axis must move to count, from 0 to below 1. The default is 0.05. */
  void setDeadZone(double deadZone);
}
