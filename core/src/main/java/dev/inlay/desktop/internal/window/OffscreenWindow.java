package dev.inlay.desktop.internal.window;

import dev.inlay.graphics.DisplayException;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.Platform;

/** Draws into a framebuffer object, since the pixels of a hidden window are undefined. */
final class OffscreenWindow extends StandInWindow {
  private final GlContext context;
  private final int framebuffer = GL33C.glGenFramebuffers();
  private final int colors = GL33C.glGenTextures();

  private OffscreenWindow(GlContext context) {
    super(1, 1);
    this.context = context;
  }

  static OffscreenWindow open(int width, int height, boolean checked) {
    OffscreenWindow window = new OffscreenWindow(createContext(checked));
    try {
      window.setSize(width, height);
    } catch (RuntimeException e) {
      window.close();
      throw e;
    }
    return window;
  }

  private static GlContext createContext(boolean checked) {
    if (Platform.get() != Platform.LINUX) {
      return GlfwContext.hidden(checked);
    }
    try {
      return EglContext.create(checked);
    } catch (DisplayException e) {
      if (!GlfwLibrary.hasDesktop()) {
        throw e;
      }
      return GlfwContext.hidden(checked);
    }
  }

  @Override
  public void setSize(int width, int height) {
    makeCurrent();
    int limit = GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE);
    if (width < 1 || height < 1 || width > limit || height > limit) {
      throw new DisplayException(
          "Cannot draw a picture of %sx%s: this OpenGL driver takes 1 to %s pixels a side."
              .formatted(width, height, limit),
          null);
    }
    // Unlike a renderbuffer, a texture can have the layout of a window, which Mesa draws fastest.
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, colors);
    GL33C.glTexImage2D(
        GL33C.GL_TEXTURE_2D,
        0,
        GL33C.GL_RGBA,
        width,
        height,
        0,
        GL33C.GL_BGRA,
        GL33C.GL_UNSIGNED_BYTE,
        0L);
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, 0);
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
    GL33C.glFramebufferTexture2D(
        GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_TEXTURE_2D, colors, 0);
    if (GL33C.glCheckFramebufferStatus(GL33C.GL_FRAMEBUFFER) != GL33C.GL_FRAMEBUFFER_COMPLETE) {
      throw new DisplayException(
          "Cannot draw a picture of %sx%s: there is not enough video memory."
              .formatted(width, height),
          null);
    }
    GL33C.glViewport(0, 0, width, height);
    super.setSize(width, height);
  }

  @Override
  public boolean hasGl() {
    return true;
  }

  @Override
  public void makeCurrent() {
    context.makeCurrent();
  }

  @Override
  public int framebuffer() {
    return framebuffer;
  }

  @Override
  public void swap() {
    makeCurrent();
    GL33C.glFlush();
    context.check();
  }

  @Override
  public void close() {
    if (!context.isClosed()) {
      makeCurrent();
      GL33C.glDeleteFramebuffers(framebuffer);
      GL33C.glDeleteTextures(colors);
      context.close();
    }
  }
}
