package dev.inlay.desktop.internal;

import org.lwjgl.system.Configuration;

/** Chooses how LWJGL reaches native memory. */
public final class NativeMemory {
  private static final int FIRST_JAVA_WITH_FFM_BACKEND = 25;

  private NativeMemory() {}

  /**
   * Call this before anything else of LWJGL. Left to itself it takes {@code sun.misc.Unsafe}, for
   * which Java 25 prints a warning. A choice made with {@code -Dorg.lwjgl.system.memoryBackend}
   * stands.
   */
  public static void chooseBackend() {
    if (Runtime.version().feature() >= FIRST_JAVA_WITH_FFM_BACKEND
        && Configuration.MEMORY_BACKEND.get() == null) {
      Configuration.MEMORY_BACKEND.set("ffm");
    }
  }
}
