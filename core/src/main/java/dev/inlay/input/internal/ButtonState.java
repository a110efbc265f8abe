package dev.inlay.input.internal;

/**
 * The state of one control or action, both as it is now and as the running step sees it. Changes
 * queue up between steps, and each step takes at most one press and one release.
 */
final class ButtonState {
  /** Stands for whatever was never touched. Nothing may set it. */
  static final ButtonState AT_REST = new ButtonState();

  // With time slowed far down, presses must not pile up and play back for long afterwards.
  private static final int LONGEST_QUEUE = 8;

  private double strength;
  private boolean down;
  private int queued;
  private boolean inStep;
  private boolean held;
  private boolean pressed;
  private boolean released;

  /** Returns whether it went down or came up. */
  boolean set(double newStrength, boolean newDown) {
    strength = newStrength;
    if (newDown == down) {
      return false;
    }
    down = newDown;
    queued += queued < LONGEST_QUEUE ? 1 : -1;
    return true;
  }

  /** Drops the presses and releases that no step has finished seeing. */
  void settle() {
    queued = 0;
    held = down;
    pressed = false;
    released = false;
  }

  void beginStep() {
    inStep = true;
    while (queued > 0 && !(held ? released : pressed)) {
      queued--;
      held = !held;
      pressed |= held;
      released |= !held;
    }
  }

  void endStep() {
    inStep = false;
    pressed = false;
    released = false;
  }

  boolean isDownNow() {
    return down;
  }

  double strengthNow() {
    return strength;
  }

  boolean isHeld() {
    return inStep ? held || pressed : down;
  }

  boolean wasPressed() {
    return pressed;
  }

  boolean wasReleased() {
    return released;
  }

  double strength() {
    return isHeld() && !down ? 1 : strength;
  }
}
