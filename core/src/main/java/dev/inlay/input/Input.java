package dev.inlay.input;

import dev.inlay.event.EventSource;
import dev.inlay.event.Subscription;
import dev.inlay.geom.Vec;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the player does. The engine has one input that always listens, and each scene has its own,
 * which is at rest and emits nothing while that scene is not active.
 *
 * <p>Poll it in an update hook or a system. Each press and each release shows in exactly one step,
 * however short it was and however many steps a frame has; outside a step, none shows. Or subscribe
 * to its events and those of {@link Key}, {@link Pointer} and {@link Gamepad}. They come at the
 * start of the frame, also while the game is paused, to the scene first and then to the engine.
 *
 * <p>An <em>action</em> is a name for several controls, and is held while any of them is. A scene
 * knows the engine's actions, and may add actions and bindings of its own. Asking for an action
 * that was never bound throws {@link IllegalArgumentException}.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Input extends EventSource {
  /** The player typed text, with layout, shift, dead keys and auto-repeat applied. */
  record TextTyped(String text) {}

  /** The first of an action's controls went down. */
  record ActionPressed(String action) {}

  /** The last of an action's controls came up. */
  record ActionReleased(String action) {}

  /** The window gained or lost the keyboard. On a loss, all keys have been released by now. */
  record FocusChanged(boolean focused) {}

  /** Whether the control is down. A tap that is over already counts as down for one step. */
  boolean isHeld(Control control);

  /** Whether the action is down. */
  boolean isHeld(String action);

  /** Whether the control went down since the step before. */
  boolean wasPressed(Control control);

  /** Whether the action went down since the step before. */
  boolean wasPressed(String action);

  /** Whether the control came up since the step before. */
  boolean wasReleased(Control control);

  /** Whether the action came up since the step before. */
  boolean wasReleased(String action);

  /** How far the control is pressed, from 0 to 1. Only sticks and triggers lie between. */
  double strength(Control control);

  /** The greatest strength among the action's controls. */
  double strength(String action);

  /** Two opposite actions as one number, from -1 to 1. */
  default double axis(String negative, String positive) {
    return strength(positive) - strength(negative);
  }

  /** Two opposite controls as one number, from -1 to 1. */
  default double axis(Control negative, Control positive) {
    return strength(positive) - strength(negative);
  }

  /** Four actions as one vector, no longer than 1, so that a diagonal is no faster. */
  default Vec direction(String left, String right, String up, String down) {
    return direction(axis(left, right), axis(up, down));
  }

  /** Four controls as one vector, no longer than 1, so that a diagonal is no faster. */
  default Vec direction(Control left, Control right, Control up, Control down) {
    return direction(axis(left, right), axis(up, down));
  }

  private static Vec direction(double x, double y) {
    return x == 0 && y == 0 ? Vec.ZERO : Vec.of(x, y).limitedTo(1);
  }

  /** The text typed since the step before. */
  String typedText();

  /** The notches that the wheel turned since the step before: positive is down or right. */
  Vec wheel();

  /** The mouse. */
  Pointer pointer();

  /** The mouse, then any injected pointers. */
  List<Pointer> pointers();

  /** The place for a gamepad with this index, whether one is connected there or not. */
  Gamepad gamepad(int index);

  /** The connected gamepads, by index. */
  List<Gamepad> gamepads();

  /** Whether the keyboard goes to the game's window. */
  boolean isFocused();

  /** Adds controls to an action, which this creates if need be, even with no controls. */
  void bind(String action, Control... controls);

  /** Also holds the action while a test passes, such as a chord. It runs at each step's start. */
  void bindWhen(String action, Predicate<Input> test);

  /** Takes away the controls and tests that this input gave an action. The action stays known. */
  void unbind(String action);

  /** The controls of an action, the engine's first, in the order bound. */
  List<Control> bindings(String action);

  /** The names of the actions, the engine's first, in the order created. */
  List<String> actions();

  /**
   * Presses an action from code, as an on-screen control does, until it is set back to 0. It is
   * held from 0.5, and its bindings go on working.
   */
  void setStrength(String action, double strength);

  /** Runs a command each time an action is pressed. */
  default Subscription onPressed(String action, Runnable command) {
    return on(
        ActionPressed.class,
        pressed -> {
          if (pressed.action().equals(action)) {
            command.run();
          }
        });
  }

  /** Whether this input is switched on, as it is by default. */
  boolean isEnabled();

  /**
   * Switches this input off, as for a cut scene, or on. Switching off releases everything. The
   * engine's input takes the scenes' with it; a scene's leaves the engine's listening. What the
   * player still holds when it comes back counts as held, but not as pressed.
   */
  void setEnabled(boolean enabled);

  /** The way to make input up. */
  InputInjector inject();
}
