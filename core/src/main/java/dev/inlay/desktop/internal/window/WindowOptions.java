package dev.inlay.desktop.internal.window;

/**
 * How a window opens. The size is in plain pixels: a HiDPI desktop enlarges it by its pixel ratio.
 */
public record WindowOptions(
    String title, int width, int height, boolean resizable, boolean fullScreen, boolean vsync) {
  /** A resizable window with vsync. */
  public WindowOptions(String title, int width, int height) {
    this(title, width, height, true, false, true);
  }
}
