package dev.inlay.desktop.internal.window;

import dev.inlay.geom.Rect;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;

/** A monitor as it is now: its place on the desktop and its video mode. */
record Monitor(long handle, int x, int y, int width, int height, int refreshRate) {
  /** The one that holds this point of the desktop, or else the primary one. */
  static Optional<Monitor> at(int x, int y) {
    PointerBuffer all = GLFW.glfwGetMonitors();
    for (int i = 0; all != null && i < all.limit(); i++) {
      Optional<Monitor> monitor = of(all.get(i)).filter(m -> m.holds(x, y));
      if (monitor.isPresent()) {
        return monitor;
      }
    }
    return primary();
  }

  static Optional<Monitor> primary() {
    return of(GLFW.glfwGetPrimaryMonitor());
  }

  private static Optional<Monitor> of(long handle) {
    GLFWVidMode mode = handle == 0 ? null : GLFW.glfwGetVideoMode(handle);
    if (mode == null) {
      return Optional.empty();
    }
    int[] x = {0};
    int[] y = {0};
    GLFW.glfwGetMonitorPos(handle, x, y);
    return Optional.of(
        new Monitor(handle, x[0], y[0], mode.width(), mode.height(), mode.refreshRate()));
  }

  /** The part that task bars and menus leave free. */
  Rect workArea() {
    int[] left = {0};
    int[] top = {0};
    int[] across = {0};
    int[] down = {0};
    GLFW.glfwGetMonitorWorkarea(handle, left, top, across, down);
    return new Rect(left[0], top[0], Math.max(0, across[0]), Math.max(0, down[0]));
  }

  private boolean holds(int pointX, int pointY) {
    return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
  }
}
