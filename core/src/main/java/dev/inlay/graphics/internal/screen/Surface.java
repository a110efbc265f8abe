package dev.inlay.graphics.internal.screen;

import dev.inlay.image.Image;
import java.util.List;

/**
 * What a screen needs of a window. Sizes are never 0: a minimised window keeps those it had. The
 * defaults suit a surface that nobody sees.
 */
public interface Surface {
  /** The width in real pixels. */
  int framebufferWidth();

  /** The height in real pixels. */
  int framebufferHeight();

  /** Asks for another size, in window coordinates. */
  void setSize(int width, int height);

  /** Whether it covers a monitor. */
  boolean isFullScreen();

  /** Covers a monitor, or goes back. */
  void setFullScreen(boolean fullScreen);

  /** The width in window coordinates. */
  default int windowWidth() {
    return framebufferWidth();
  }

  /** The height in window coordinates. */
  default int windowHeight() {
    return framebufferHeight();
  }

  /** How much the desktop enlarges things here. */
  default double pixelRatio() {
    return 1;
  }

  /** Makes frames wait for the monitor, or not. */
  default void setVsync(boolean vsync) {}

  /** Changes the title bar. */
  default void setTitle(String title) {}

  /** Changes the icon; an empty list restores the default. */
  default void setIcon(List<Image> sizes) {}

  /** Shows or hides the mouse cursor. */
  default void setCursorVisible(boolean visible) {}
}
