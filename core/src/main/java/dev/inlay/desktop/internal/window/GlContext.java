package dev.inlay.desktop.internal.window;

import dev.inlay.event.internal.GameThread;
import dev.inlay.graphics.DisplayException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Platform;

/** An OpenGL 3.3 core context, whichever library made it. */
abstract class GlContext {
  // OpenGL keeps one current context for each thread, and EGL and GLX each refuse to bind theirs
  // until the other has let go. This mirrors that state, so that two engines can share a thread.
  private static final ThreadLocal<GlContext> CURRENT = new ThreadLocal<>();

  private final GameThread thread = new GameThread();
  private @Nullable GLCapabilities capabilities;
  private @Nullable GlChecks checks;
  private boolean closed;

  abstract void bind();

  abstract void unbind();

  abstract void destroy();

  /** Makes a new context current and ready for use, or else destroys it. */
  final void start(boolean checked) {
    try {
      makeCurrent();
      capabilities = GL.createCapabilities(true);
    } catch (IllegalStateException | LinkageError e) {
      close();
      throw noOpenGl("its library did not load", e);
    }
    checks = checked ? new GlChecks(capabilities) : null;
  }

  final void makeCurrent() {
    thread.require("use OpenGL");
    if (closed) {
      throw new IllegalStateException("The window is closed.");
    }
    GlContext previous = CURRENT.get();
    if (previous != this) {
      releaseCurrent();
      bind();
      CURRENT.set(this);
      if (capabilities != null) {
        GL.setCapabilities(capabilities);
      }
    }
  }

  /** Leaves this thread without a context, as it must be while another is made. */
  static void releaseCurrent() {
    GlContext current = CURRENT.get();
    if (current != null) {
      CURRENT.remove();
      current.unbind();
      if (current.capabilities != null) {
        GL.setCapabilities(null);
      }
    }
  }

  final void check() {
    if (checks != null) {
      checks.requireNoErrors();
    }
  }

  final boolean isClosed() {
    return closed;
  }

  final void close() {
    if (closed) {
      return;
    }
    thread.require("close the window");
    try {
      if (checks != null) {
        makeCurrent();
        checks.finish();
      }
    } finally {
      closed = true;
      if (CURRENT.get() == this) {
        releaseCurrent();
      }
      destroy();
    }
  }

  static DisplayException noOpenGl(String reason, @Nullable Throwable cause) {
    String wayOut =
        switch (Platform.get()) {
          case WINDOWS -> "Install the newest driver from the maker of the graphics card.";
          case MACOSX -> "Run the game in a desktop session, on a Mac that has OpenGL 3.3.";
          default ->
              "Install the graphics card's driver, or Mesa, which needs no card. On Debian and"
                  + " Ubuntu: sudo apt install libgl1 libegl1 libegl-mesa0 libgl1-mesa-dri";
        };
    return new DisplayException("OpenGL 3.3 is not available: " + reason + ". " + wayOut, cause);
  }
}
