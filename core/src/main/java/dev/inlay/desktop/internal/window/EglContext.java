package dev.inlay.desktop.internal.window;

import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/**
 * A context that needs no display. It bypasses GLFW, whose choice of platform holds for the whole
 * process and would keep a second engine from opening a real window.
 */
final class EglContext extends GlContext {
  private static final int PLATFORM_SURFACELESS_MESA = 0x31DD;

  private final long display;
  private final long context;

  private EglContext(long display, long context) {
    this.display = display;
    this.context = context;
  }

  static EglContext create(boolean checked) {
    releaseCurrent();
    EglContext created;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long display = openDisplay(stack);
      created = new EglContext(display, createContext(display, stack));
    } catch (IllegalStateException | LinkageError e) {
      throw noOpenGl("the EGL library did not load", e);
    }
    created.start(checked);
    return created;
  }

  // The display is never terminated: EGL hands the same one to everyone in the process, and ending
  // it would end their contexts too.
  private static long openDisplay(MemoryStack stack) {
    IntBuffer version = stack.mallocInt(1);
    String extensions = EGL15.eglQueryString(EGL15.EGL_NO_DISPLAY, EGL15.EGL_EXTENSIONS);
    if (extensions != null
        && extensions.contains("EGL_MESA_platform_surfaceless")
        && EGL.getCapabilities().eglGetPlatformDisplayEXT != 0) {
      // The checked binding refuses the null native display that this platform requires.
      long display =
          JNI.callPPP(
              PLATFORM_SURFACELESS_MESA, 0L, 0L, EGL.getCapabilities().eglGetPlatformDisplayEXT);
      if (display != EGL15.EGL_NO_DISPLAY && EGL15.eglInitialize(display, version, version)) {
        return display;
      }
    }
    long display = EGL15.eglGetDisplay(EGL15.EGL_DEFAULT_DISPLAY);
    if (display == EGL15.EGL_NO_DISPLAY || !EGL15.eglInitialize(display, version, version)) {
      throw noOpenGl("EGL found no driver", null);
    }
    return display;
  }

  private static long createContext(long display, MemoryStack stack) {
    IntBuffer needs =
        stack.ints(
            EGL15.EGL_SURFACE_TYPE,
            EGL15.EGL_PBUFFER_BIT,
            EGL15.EGL_RENDERABLE_TYPE,
            EGL15.EGL_OPENGL_BIT,
            EGL15.EGL_NONE);
    PointerBuffer config = stack.mallocPointer(1);
    IntBuffer found = stack.callocInt(1);
    if (!EGL15.eglBindAPI(EGL15.EGL_OPENGL_API)
        || !EGL15.eglChooseConfig(display, needs, config, found)
        || found.get(0) == 0) {
      throw noOpenGl("the EGL driver has no desktop OpenGL", null);
    }
    IntBuffer version =
        stack.ints(
            EGL15.EGL_CONTEXT_MAJOR_VERSION,
            3,
            EGL15.EGL_CONTEXT_MINOR_VERSION,
            3,
            EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL15.EGL_NONE);
    long context = EGL15.eglCreateContext(display, config.get(0), EGL15.EGL_NO_CONTEXT, version);
    if (context == EGL15.EGL_NO_CONTEXT) {
      throw noOpenGl("the driver only has an older version", null);
    }
    return context;
  }

  @Override
  void bind() {
    if (!EGL15.eglMakeCurrent(display, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_SURFACE, context)) {
      throw new IllegalStateException(
          "EGL refused the context (error 0x%x). An engine must stay on the thread that started it."
              .formatted(EGL15.eglGetError()));
    }
  }

  @Override
  void unbind() {
    EGL15.eglMakeCurrent(display, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_CONTEXT);
  }

  @Override
  void destroy() {
    EGL15.eglDestroyContext(display, context);
  }
}
