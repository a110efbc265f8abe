package dev.inlay.graphics;

import dev.inlay.event.EventSource;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import java.util.List;

/**
 * The game's window, and how the game's picture lies in it.
 *
 * <p>There are three kinds of coordinates, all with y down. <em>Screen</em> coordinates are the
 * game's own pixels, from the top left of the {@link #safeArea}. <em>Window</em> coordinates are
 * those in which the desktop measures the window and the mouse. <em>Framebuffer</em> coordinates
 * are the monitor's real pixels within the window.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Screen extends EventSource {
  /** The window's size, the pixel ratio, the resolution or the display mode has changed. */
  record Resized(Screen screen) {}

  /**
   * The size that the game is laid out for. With {@link DisplayMode#FILL} it follows the window.
   */
  Vec resolution();

  /** Changes the size that the game is laid out for. The window keeps its own. */
  void setResolution(int width, int height);

  /** The width of the safe area. */
  default double width() {
    return safeArea().width();
  }

  /** The height of the safe area. */
  default double height() {
    return safeArea().height();
  }

  /** The middle of the picture, in screen coordinates. */
  default Vec center() {
    return safeArea().center();
  }

  /** The part of the resolution that is not cropped: the place for a HUD. It starts at (0, 0). */
  Rect safeArea();

  /**
   * All that shows, in screen coordinates. It is the safe area, except that with {@link
   * DisplayMode#FIT_AND_FILL} it reaches beyond, to negative coordinates too.
   */
  Rect visibleArea();

  /** Where the visible area is drawn, in whole framebuffer pixels. Outside it lie the bars. */
  Rect viewport();

  /** Framebuffer pixels for each screen pixel. */
  double scale();

  /** How much the desktop enlarges things on this monitor: 1 on a plain one, 2 on a Retina one. */
  double pixelRatio();

  /** How the resolution is laid onto the window. */
  DisplayMode displayMode();

  /** Changes how the resolution is laid onto the window. */
  void setDisplayMode(DisplayMode mode);

  /** Whether the scale is kept to whole numbers. */
  boolean isWholeNumberScaling();

  /**
   * Keeps the scale to whole numbers, so that all pixels of pixel art come out the same size. A
   * window that is too small for a scale of 1 still shrinks the picture to fit.
   */
  void setWholeNumberScaling(boolean wholeNumbers);

  /** The window's inner size, in window coordinates. */
  Vec windowSize();

  /**
   * Asks the desktop for another inner size, in window coordinates; {@link Resized} follows if it
   * agrees. In full screen, this is the size to come back to.
   */
  void setWindowSize(int width, int height);

  /** The window's inner size, in real pixels. */
  Vec framebufferSize();

  /** Whether the game covers a whole monitor. */
  boolean isFullScreen();

  /** Covers the monitor that the window is on, in its present video mode, or goes back. */
  void setFullScreen(boolean fullScreen);

  /** Whether each frame waits for the monitor's refresh. */
  boolean isVsync();

  /** Has each frame wait for the monitor's refresh, or not. */
  void setVsync(boolean vsync);

  /** The text in the title bar. */
  String title();

  /** Changes the text in the title bar. */
  void setTitle(String title);

  /**
   * Sets the window's icon, from which the desktop picks the nearest size. macOS and Wayland take
   * the icon from the application's package instead.
   */
  void setIcon(List<Image> sizes);

  /** Whether the mouse cursor shows over the window, as by default. */
  boolean isCursorVisible();

  /** Shows or hides the mouse cursor while it is over the window. */
  void setCursorVisible(boolean visible);

  /** The screen coordinates of a point of the window. */
  Vec windowToScreen(Vec windowPoint);

  /** The window coordinates of a point of the screen. */
  Vec screenToWindow(Vec screenPoint);

  /** The screen coordinates of a point of the framebuffer, such as a pixel of a screenshot. */
  Vec framebufferToScreen(Vec framebufferPoint);

  /** The framebuffer coordinates of a point of the screen. */
  Vec screenToFramebuffer(Vec screenPoint);
}
