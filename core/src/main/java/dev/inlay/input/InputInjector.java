package dev.inlay.input;

import dev.inlay.geom.Vec;

/**
 * Makes input up, for tests, replays and on-screen keyboards. The real devices go through this too,
 * so a game cannot tell the difference. Handlers run before a call returns, and polling sees the
 * result in the next step. Call it on the game thread.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface InputInjector {
  /**
   * Puts a control down until {@link #release}. A pointer button is the mouse's, and a plain
   * gamepad button is pad 0's. A gamepad that is not connected yet becomes so.
   */
  void hold(Control control);

  /** Releases a control. Nothing happens if it is not down. */
  void release(Control control);

  /** Presses a control and releases it at once. */
  default void tap(Control control) {
    hold(control);
    release(control);
  }

  /** Types text. It presses no keys, and pressing keys here types nothing. */
  void type(String text);

  /** Moves the mouse to a point in screen coordinates. */
  default void movePointer(Vec screenPosition) {
    movePointer(0, screenPosition);
  }

  /** Moves the pointer with this number, which comes into being if need be. */
  void movePointer(int id, Vec screenPosition);

  /** Puts a button of one pointer down, where it is, until {@link #releasePointer}. */
  void holdPointer(int id, PointerButton button);

  /** Releases a button of one pointer, where it is. */
  void releasePointer(int id, PointerButton button);

  /** Takes a pointer out of the window until it next moves. Its buttons stay as they are. */
  void withdrawPointer(int id);

  /** Turns the mouse wheel by this many notches: positive is down or right. */
  void scroll(Vec notches);

  /** Plugs in a gamepad. Nothing happens if one is in that place. */
  void connectGamepad(int index, String name);

  /** Unplugs a gamepad. Nothing happens if none is in that place. */
  void disconnectGamepad(int index);

  /** Moves an axis of a gamepad, which becomes connected if need be. */
  void moveAxis(int index, GamepadAxis axis, double value);

  /** Gives the window focus or takes it away, which releases all keys and pointer buttons. */
  void setFocused(boolean focused);
}
