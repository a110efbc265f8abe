package dev.inlay.desktop.internal.window;

import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.screen.Surface;
import dev.inlay.input.InputInjector;

/**
 * Where an engine's frames go. It belongs to the thread that opened it, and its OpenGL 3.3 core
 * context is current there when it opens.
 *
 * <p>With {@code -Dinlay.gl.debug=true}, {@link #swap} and {@link #close} throw if OpenGL reported
 * an error, and {@code close} also if an OpenGL object was not deleted.
 */
public interface Window extends Surface, AutoCloseable {
  /**
   * Opens a window on the desktop.
   *
   * @throws DisplayException if there is no desktop or no OpenGL 3.3
   */
  static Window open(WindowOptions options) {
    return GlfwWindow.open(options, GlChecks.isRequested());
  }

  /**
   * Opens one that nobody sees. On Linux it needs no display.
   *
   * @throws DisplayException if there is no OpenGL 3.3, or the size is more than it can draw
   */
  static Window offscreen(int width, int height) {
    return OffscreenWindow.open(width, height, GlChecks.isRequested());
  }

  /** Whether there is a desktop to open a window on. */
  static boolean hasDesktop() {
    return GlfwLibrary.hasDesktop();
  }

  /** A stand-in that only has a size, and loads no native code. */
  static Window none(int width, int height) {
    return new StandInWindow(width, height);
  }

  /** Whether there is an OpenGL context. */
  boolean hasGl();

  /** Directs this thread's OpenGL calls here. It costs next to nothing if they already go here. */
  void makeCurrent();

  /** The name of the framebuffer object that takes the finished picture. It never changes. */
  default int framebuffer() {
    return 0;
  }

  /** Sends the window's input here from now on, with points converted by that screen. */
  default void connect(InputInjector input, Screen screen) {}

  /** Takes in what the desktop has to report: sizes, focus and input. Handlers run within this. */
  default void poll() {}

  /** Shows the frame that was drawn. */
  void swap();

  /** Whether the player has asked to close the window. */
  default boolean isCloseRequested() {
    return false;
  }

  /** Forgets that request, for a game that wants to go on. */
  default void cancelCloseRequest() {}

  /** Whether the keyboard goes to this window. */
  default boolean isFocused() {
    return true;
  }

  /** Whether the window is minimised. Vsync may not slow its frames down then. */
  default boolean isMinimized() {
    return false;
  }

  /** Frees the window and its context. This is safe more than once. */
  @Override
  void close();
}
