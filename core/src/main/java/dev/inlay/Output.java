package dev.inlay;

import dev.inlay.desktop.internal.window.Window;

/** Where an engine's picture and sound go. */
public enum Output {
  /** A window and the speakers. Where there is no display, it draws offscreen after a warning. */
  WINDOW,

  /** Real pixels that only a screenshot shows, and no sound. It needs OpenGL but no display. */
  OFFSCREEN,

  /**
   * Nowhere, which is fastest and needs no OpenGL. Drawing hooks still run. A screenshot opens
   * OpenGL just for itself, and so lacks a transition's capture of the old scene.
   */
  NONE;

  /** Whether this machine has a display, on which {@link #WINDOW} would open a window. */
  public static boolean hasDisplay() {
    return Window.hasDesktop();
  }
}
