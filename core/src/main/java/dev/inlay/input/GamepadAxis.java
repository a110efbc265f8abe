package dev.inlay.input;

/** A stick's axis, from -1 (left or up) to 1, or a trigger, from 0 (at rest) to 1. */
public enum GamepadAxis {
  LEFT_X,
  LEFT_Y,
  RIGHT_X,
  RIGHT_Y,
  LEFT_TRIGGER,
  RIGHT_TRIGGER
}
