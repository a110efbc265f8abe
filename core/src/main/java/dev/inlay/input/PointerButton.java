package dev.inlay.input;

/** A button of the mouse, or of any other pointer. */
public enum PointerButton implements Control {
  /** The main button, also where the player has swapped the two. */
  LEFT,
  RIGHT,
  MIDDLE,
  BACK,
  FORWARD
}
