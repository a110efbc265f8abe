package dev.inlay.input;

/** One notch of the mouse wheel as a control: it is pressed and released at once. */
public enum Wheel implements Control {
  UP,
  DOWN,
  LEFT,
  RIGHT
}
