package dev.inlay.desktop.internal.window;

import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.internal.screen.WindowScreen;
import dev.inlay.image.Image;
import dev.inlay.support.Needs;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.lwjgl.opengl.GL33C;

/**
 * Gives each test a current OpenGL context with no display, and fails the test on an OpenGL error
 * or an object left undeleted. Use it as a {@code @RegisterExtension} field.
 */
public final class GlFixture implements BeforeEachCallback, AfterEachCallback {
  private final int width;
  private final int height;
  private Window window;
  private WindowScreen screen;

  public GlFixture(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** A checked window for a test that closes it itself. */
  public static Window open(int width, int height) {
    try {
      return OffscreenWindow.open(width, height, true);
    } catch (DisplayException e) {
      Needs.that(false, "OpenGL. " + e.getMessage());
      throw e;
    }
  }

  /** What has been drawn into a window, top row first. */
  public static Image pixels(Window window) {
    int across = window.framebufferWidth();
    int down = window.framebufferHeight();
    int[] argb = new int[across * down];
    window.makeCurrent();
    GL33C.glBindFramebuffer(GL33C.GL_READ_FRAMEBUFFER, window.framebuffer());
    GL33C.glReadPixels(0, 0, across, down, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, argb);
    return Image.generate(across, down, (x, y) -> argb[(down - 1 - y) * across + x]);
  }

  public Image pixels() {
    return pixels(window);
  }

  public Window window() {
    return window;
  }

  /** A fixed screen of the window's size. */
  public WindowScreen screen() {
    return screen;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    window = open(width, height);
    screen = new WindowScreen(window, width, height, DisplayMode.FIXED);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (window != null) {
      window.close();
    }
  }
}
