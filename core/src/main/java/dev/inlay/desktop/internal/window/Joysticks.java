package dev.inlay.desktop.internal.window;

/** The gamepads that the system has now, with their buttons and axes in GLFW's order. */
interface Joysticks {
  /** Fills in the state of the pad in this place, or returns false if none is there. */
  boolean read(int index, boolean[] buttons, float[] axes);

  /** The name of the pad in this place. */
  String name(int index);
}
