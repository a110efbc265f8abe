package dev.inlay.desktop.internal.window;

import dev.inlay.graphics.DisplayException;
import java.util.concurrent.atomic.AtomicInteger;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/**
 * Shares GLFW among the engines of a process. The C library has one state and is not thread-safe,
 * so it runs from the first window to the last, and calls into it hold {@link #LOCK}.
 */
final class GlfwLibrary {
  static final Object LOCK = new Object();
  private static final AtomicInteger USERS = new AtomicInteger();

  private GlfwLibrary() {}

  static boolean hasDesktop() {
    return Platform.get() != Platform.LINUX || isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
  }

  static void acquire() {
    synchronized (LOCK) {
      if (USERS.get() == 0) {
        start();
      }
      USERS.incrementAndGet();
    }
  }

  static void release() {
    synchronized (LOCK) {
      if (USERS.decrementAndGet() == 0) {
        GLFW.glfwTerminate();
      }
    }
  }

  /** Wayland lets no program place its window or set its icon. */
  static boolean isWayland() {
    return GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_WAYLAND;
  }

  /** What GLFW says about this thread's latest failure. */
  static String lastError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      GLFW.glfwGetError(description);
      String text = MemoryUtil.memUTF8Safe(description.get(0));
      return text == null ? "GLFW gave no reason" : text;
    }
  }

  /**
   * Whether to load the build of GLFW that hands its calls to macOS's first thread. The plain build
   * works only on that thread, where the launcher puts {@code main} under -XstartOnFirstThread.
   */
  static boolean needsAsyncBuild(Platform platform, boolean startedOnFirstThread) {
    return platform == Platform.MACOSX && !startedOnFirstThread;
  }

  /** Loads the build of the library that suits this process, and calls nothing in it. */
  static void load() {
    if (Platform.get() == Platform.MACOSX) {
      chooseBuild();
    }
    try {
      GLFW.getLibrary();
    } catch (LinkageError e) {
      throw new DisplayException(
          "Cannot open a window: GLFW's native library did not load on %s (%s). Is the lwjgl-glfw"
                  .formatted(Platform.get().getName(), System.getProperty("os.arch"))
              + " natives jar for this system on the class path, and the temporary folder writable?",
          e);
    }
  }

  private static void chooseBuild() {
    boolean firstThread = isSet("JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid());
    if (needsAsyncBuild(Platform.get(), firstThread)
        && Configuration.GLFW_LIBRARY_NAME.get() == null) {
      Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
      Configuration.GLFW_CHECK_THREAD0.set(false);
    }
  }

  private static void start() {
    if (!hasDesktop()) {
      throw noWindow("neither DISPLAY nor WAYLAND_DISPLAY is set");
    }
    load();
    // Otherwise GLFW changes the working directory inside a macOS bundle.
    GLFW.glfwInitHint(GLFW.GLFW_COCOA_CHDIR_RESOURCES, GLFW.GLFW_FALSE);
    boolean started =
        Platform.get() == Platform.LINUX
            ? startsOn("WAYLAND_DISPLAY", GLFW.GLFW_ANY_PLATFORM)
                || startsOn("DISPLAY", GLFW.GLFW_PLATFORM_X11)
            : GLFW.glfwInit();
    if (!started) {
      throw noWindow(lastError());
    }
  }

  /** In a Wayland session GLFW tries nothing else by itself, even where X11 would work. */
  private static boolean startsOn(String displayVariable, int platform) {
    if (!isSet(displayVariable)) {
      return false;
    }
    GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, platform);
    return GLFW.glfwInit();
  }

  private static DisplayException noWindow(String reason) {
    return new DisplayException(
        "Cannot open a window: "
            + reason
            + ". Run the game in a desktop session or, on a Linux server, under xvfb-run.",
        null);
  }

  private static boolean isSet(String variable) {
    return !System.getenv().getOrDefault(variable, "").isEmpty();
  }
}
