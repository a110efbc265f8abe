package dev.inlay.desktop.internal.window;

import dev.inlay.graphics.DisplayException;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.Platform;

/** Draws into a framebuffer object, since the pixels of a hidden window are undefined. */
final class OffscreenWindow extends StandInWindow {
  private final GlContext context;
  private final int framebuffer = GL33C.glGenFramebuffers();
  private final int colors = GL33C.glGenRenderbuffers();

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
    int limit = GL33C.glGetInteger(GL33C.GL_MAX_RENDERBUFFER_SIZE);
    if (width < 1 || height < 1 || width > limit || height > limit) {
      throw new DisplayException(
          "Cannot draw a picture of %sx%s: this OpenGL driver takes 1 to %s pixels a side."
              .formatted(width, height, limit),
          null);
    }
    GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, colors);
    GL33C.glRenderbufferStorage(GL33C.GL_RENDERBUFFER, GL33C.GL_RGBA8, width, height);
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
    GL33C.glFramebufferRenderbuffer(
        GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_RENDERBUFFER, colors);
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
      GL33C.glDeleteRenderbuffers(colors);
      context.close();
    }
  }
}
