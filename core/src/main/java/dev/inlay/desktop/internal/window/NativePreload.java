package dev.inlay.desktop.internal.window;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Loads GLFW's native library on a thread of its own, while the game thread has other work. */
public final class NativePreload {
  private final CompletableFuture<Void> loaded;

  /** Begins to load. No call into GLFW is made, so this is safe off macOS's first thread too. */
  public NativePreload() {
    loaded =
        CompletableFuture.runAsync(
            GlfwLibrary::load, work -> new Thread(work, "inlay-natives").start());
  }

  /**
   * Waits until that is done.
   *
   * @throws dev.inlay.graphics.DisplayException if the library did not load
   */
  public void await() {
    try {
      loaded.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
