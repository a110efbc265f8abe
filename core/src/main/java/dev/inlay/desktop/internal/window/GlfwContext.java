package dev.inlay.desktop.internal.window;

import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;

/** A GLFW window, still hidden, with its context. */
final class GlfwContext extends GlContext {
  final long handle;

  private GlfwContext(long handle) {
    this.handle = handle;
  }

  static GlfwContext hidden(boolean checked) {
    return create(new WindowOptions("Inlay", 16, 16), checked);
  }

  static GlfwContext create(WindowOptions options, boolean checked) {
    releaseCurrent();
    GlfwContext context;
    synchronized (GlfwLibrary.LOCK) {
      GlfwLibrary.acquire();
      GLFW.glfwDefaultWindowHints();
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
      GLFW.glfwWindowHint(GLFW.GLFW_DEPTH_BITS, 0);
      GLFW.glfwWindowHint(GLFW.GLFW_STENCIL_BITS, 0);
      hint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, true);
      hint(GLFW.GLFW_CONTEXT_DEBUG, checked);
      hint(GLFW.GLFW_VISIBLE, false);
      hint(GLFW.GLFW_RESIZABLE, options.resizable());
      hint(GLFW.GLFW_SCALE_TO_MONITOR, true);
      long handle = GLFW.glfwCreateWindow(options.width(), options.height(), options.title(), 0, 0);
      if (handle == 0) {
        String reason = GlfwLibrary.lastError();
        GlfwLibrary.release();
        throw noOpenGl(reason, null);
      }
      context = new GlfwContext(handle);
    }
    context.start(checked);
    return context;
  }

  private static void hint(int hint, boolean on) {
    GLFW.glfwWindowHint(hint, on ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
  }

  @Override
  void bind() {
    GLFW.glfwMakeContextCurrent(handle);
  }

  @Override
  void unbind() {
    GLFW.glfwMakeContextCurrent(0);
  }

  @Override
  void destroy() {
    synchronized (GlfwLibrary.LOCK) {
      Callbacks.glfwFreeCallbacks(handle);
      GLFW.glfwDestroyWindow(handle);
      GlfwLibrary.release();
    }
  }
}
