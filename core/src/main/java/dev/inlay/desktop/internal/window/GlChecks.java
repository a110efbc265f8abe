package dev.inlay.desktop.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.opengl.GLDebugMessageCallback;
import org.lwjgl.opengl.KHRDebug;

/** Turns OpenGL's silent errors, and objects that were never deleted, into exceptions. */
final class GlChecks {
  // OpenGL cannot list its objects, so their names are tried; drivers count them up from 1.
  private static final int NAMES_TRIED = 4096;

  private final @Nullable GLDebugMessageCallback callback;
  private @Nullable IllegalStateException firstError;

  GlChecks(GLCapabilities capabilities) {
    callback = capabilities.GL_KHR_debug ? GLDebugMessageCallback.create(this::hear) : null;
    if (callback != null) {
      KHRDebug.glDebugMessageCallback(callback, 0);
      GL33C.glEnable(KHRDebug.GL_DEBUG_OUTPUT);
      GL33C.glEnable(KHRDebug.GL_DEBUG_OUTPUT_SYNCHRONOUS);
    }
  }

  static boolean isRequested() {
    return Boolean.getBoolean("inlay.gl.debug");
  }

  void requireNoErrors() {
    int code = GL33C.glGetError();
    IllegalStateException error = firstError;
    firstError = null;
    if (error != null) {
      throw error;
    }
    if (code != GL33C.GL_NO_ERROR) {
      throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(code));
    }
  }

  /** The last check, before the context ends. */
  void finish() {
    if (callback != null) {
      KHRDebug.glDebugMessageCallback(null, 0);
      callback.free();
    }
    requireNoErrors();
    // A deleted program lives on while it is in use, and a deleted buffer while it is attached.
    GL33C.glUseProgram(0);
    GL33C.glBindVertexArray(0);
    List<String> leaks = new ArrayList<>();
    count(leaks, "textures", GL33C::glIsTexture);
    count(leaks, "buffers", GL33C::glIsBuffer);
    count(leaks, "vertex arrays", GL33C::glIsVertexArray);
    count(leaks, "framebuffers", GL33C::glIsFramebuffer);
    count(leaks, "renderbuffers", GL33C::glIsRenderbuffer);
    count(leaks, "samplers", GL33C::glIsSampler);
    count(leaks, "programs", GL33C::glIsProgram);
    count(leaks, "shaders", GL33C::glIsShader);
    if (!leaks.isEmpty()) {
      throw new IllegalStateException(
          "OpenGL objects were never deleted: " + String.join(", ", leaks) + ".");
    }
  }

  private static void count(List<String> leaks, String kind, IntPredicate exists) {
    long alive = IntStream.rangeClosed(1, NAMES_TRIED).filter(exists).count();
    if (alive > 0) {
      leaks.add(kind + " " + alive);
    }
  }

  // Made here for its stack trace, and thrown later: an exception cannot pass through the driver.
  // A shader that does not compile is left to its caller, which has a better message.
  private void hear(int source, int type, int id, int severity, int length, long text, long user) {
    boolean wrong =
        type == KHRDebug.GL_DEBUG_TYPE_ERROR || type == KHRDebug.GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR;
    if (wrong && source != KHRDebug.GL_DEBUG_SOURCE_SHADER_COMPILER && firstError == null) {
      firstError =
          new IllegalStateException("OpenGL: " + GLDebugMessageCallback.getMessage(length, text));
    }
  }
}
