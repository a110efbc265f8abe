package dev.inlay.input.internal;

import dev.inlay.check.Arguments;
import dev.inlay.input.Gamepad;
import dev.inlay.input.GamepadAxis;
import dev.inlay.input.GamepadButton;
import java.util.Arrays;
import java.util.List;

/** One place for a gamepad. It turns the axes into the buttons that stand for them. */
final class GamepadState implements Gamepad {
  // A worn stick rests further out than the axes' dead zone, and must not make a player creep.
  private static final double DIRECTION_DEAD_ZONE = 0.2;

  // Below the point of pressing, so that a stick that trembles there does not press again and
  // again.
  private static final double RELEASED_BELOW = 0.4;

  private final InputHub hub;
  private final int index;
  private final List<GamepadButton.OnPad> controls;
  private final double[] axes = new double[GamepadAxis.values().length];
  private double deadZone = 0.05;
  private boolean connected;
  private String name = "";

  GamepadState(InputHub hub, int index) {
    this.hub = hub;
    this.index = index;
    controls = Arrays.stream(GamepadButton.values()).map(button -> button.onPad(index)).toList();
  }

  GamepadButton.OnPad control(GamepadButton button) {
    return controls.get(button.ordinal());
  }

  void connect(String newName) {
    if (!connected) {
      connected = true;
      name = newName;
      tellAll(new Connected(this));
    }
  }

  void disconnect() {
    if (connected) {
      for (GamepadAxis axis : GamepadAxis.values()) {
        move(axis, 0);
      }
      for (GamepadButton button : GamepadButton.values()) {
        set(button, 0);
      }
      connected = false;
      tellAll(new Disconnected(this));
    }
  }

  void push(GamepadButton button, boolean down) {
    if (down) {
      connect("Gamepad");
    }
    set(button, down ? 1 : 0);
  }

  void move(GamepadAxis axis, double value) {
    boolean trigger = axis == GamepadAxis.LEFT_TRIGGER || axis == GamepadAxis.RIGHT_TRIGGER;
    int least = trigger ? 0 : -1;
    Arguments.inRange(axis.name(), value, least, 1);
    connect("Gamepad");
    double live = Math.abs(value) <= deadZone ? 0 : value;
    if (live == axes[axis.ordinal()]) {
      return;
    }
    axes[axis.ordinal()] = live;
    if (hub.scene().hasHandlers(AxisMoved.class) || hub.engineScope.hasHandlers(AxisMoved.class)) {
      hub.emit(new AxisMoved(this, axis, live));
    }
    switch (axis) {
      case LEFT_X -> lean(GamepadButton.LEFT_STICK_LEFT, GamepadButton.LEFT_STICK_RIGHT, live);
      case LEFT_Y -> lean(GamepadButton.LEFT_STICK_UP, GamepadButton.LEFT_STICK_DOWN, live);
      case RIGHT_X -> lean(GamepadButton.RIGHT_STICK_LEFT, GamepadButton.RIGHT_STICK_RIGHT, live);
      case RIGHT_Y -> lean(GamepadButton.RIGHT_STICK_UP, GamepadButton.RIGHT_STICK_DOWN, live);
      case LEFT_TRIGGER -> set(GamepadButton.LEFT_TRIGGER, live);
      case RIGHT_TRIGGER -> set(GamepadButton.RIGHT_TRIGGER, live);
    }
  }

  private void lean(GamepadButton negative, GamepadButton positive, double value) {
    set(value < 0 ? positive : negative, 0);
    set(
        value < 0 ? negative : positive,
        Math.abs(value) < DIRECTION_DEAD_ZONE ? 0 : Math.abs(value));
  }

  private void set(GamepadButton button, double strength) {
    boolean wasDown = hub.controls.get(control(button)).isDownNow();
    hub.set(control(button), strength, strength >= (wasDown ? RELEASED_BELOW : InputHub.HELD_FROM));
    hub.mergePads(button);
  }

  // Plugging is not the player's input, so switching input off does not hide it.
  private void tellAll(Object event) {
    hub.scene().emit(event);
    hub.engineScope.emit(event);
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public boolean isConnected() {
    return connected;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isHeld(GamepadButton button) {
    return hub.engineScope.isHeld(control(button));
  }

  @Override
  public boolean wasPressed(GamepadButton button) {
    return hub.engineScope.wasPressed(control(button));
  }

  @Override
  public boolean wasReleased(GamepadButton button) {
    return hub.engineScope.wasReleased(control(button));
  }

  @Override
  public double axis(GamepadAxis axis) {
    return hub.engineScope.isListening() ? axes[axis.ordinal()] : 0;
  }

  @Override
  public double deadZone() {
    return deadZone;
  }

  @Override
  public void setDeadZone(double newDeadZone) {
    if (!(newDeadZone >= 0 && newDeadZone < 1)) {
      throw Arguments.invalid("dead zone", "from 0 to below 1", newDeadZone);
    }
    deadZone = newDeadZone;
    if (connected) {
      for (GamepadAxis axis : GamepadAxis.values()) {
        move(axis, axes[axis.ordinal()]);
      }
    }
  }

  @Override
  public String toString() {
    return "Gamepad " + index + (connected ? " \"" + name + "\"" : " (not connected)");
  }
}
