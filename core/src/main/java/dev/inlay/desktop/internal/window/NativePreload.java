package dev.inlay.desktop.internal.window;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Callback;
import org.lwjgl.system.Configuration;

/** Loads GLFW's native library on a thread of its own, while the game thread has other work. */
public final class NativePreload implements Runnable {
  private final CompletableFuture<Void> loaded = new CompletableFuture<>();
  private final Runnable afterwards;

  private NativePreload(Runnable afterwards) {
    this.afterwards = afterwards;
  }

  /**
   * Begins to load. No call into GLFW is made, so this is safe off macOS's first thread too.
   *
   * @param afterwards what else the thread does, for which {@link #await} does not wait
   */
  public static NativePreload start(Runnable afterwards) {
    NativePreload preload = new NativePreload(afterwards);
    Thread thread = new Thread(preload, "inlay-natives");
    thread.setDaemon(true);
    thread.start();
    return preload;
  }

  /** The classes that opening a window needs, of which LWJGL's are very large. */
  public static List<Class<?>> windowClasses() {
    return List.of(
        GL.class,
        GLCapabilities.class,
        GlfwWindow.class,
        Callback.class,
        GLFWVidMode.class,
        GL33C.class);
  }

  @Override
  public void run() {
    try {
      // LWJGL would hash each library, only to warn if it is of another version. That takes longer
      // than loading them does.
      if (Configuration.DISABLE_HASH_CHECKS.get() == null) {
        Configuration.DISABLE_HASH_CHECKS.set(true);
      }
      GlfwLibrary.load();
    } catch (RuntimeException | Error failure) {
      loaded.completeExceptionally(failure);
      return;
    }
    loaded.complete(null);
    afterwards.run();
  }

  /**
   * Waits until the library has loaded.
   *
   * @throws dev.inlay.graphics.DisplayException if it did not load
   */
  public void await() {
    try {
      loaded.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
