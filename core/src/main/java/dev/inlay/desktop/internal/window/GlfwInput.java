package dev.inlay.desktop.internal.window;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.Screen;
import dev.inlay.input.InputInjector;
import dev.inlay.input.Key;
import dev.inlay.input.PointerButton;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lwjgl.glfw.GLFW;

/**
 * Hands a window's input to an engine. GLFW's callbacks only queue it: a game's handler must not
 * run inside one, where an exception would be lost and much of GLFW may not be called, nor on the
 * thread of another engine that happens to poll.
 */
final class GlfwInput {
  private static final List<PointerButton> BUTTONS = List.of(PointerButton.values());

  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private final InputInjector input;
  private final Screen screen;
  private final GlfwGamepads gamepads;

  GlfwInput(long window, InputInjector input, Screen screen) {
    this.input = input;
    this.screen = screen;
    gamepads = new GlfwGamepads(input, new GlfwJoysticks());
    GLFW.glfwSetKeyCallback(window, (w, code, scancode, action, mods) -> reportKey(code, action));
    GLFW.glfwSetCharCallback(
        window, (w, codePoint) -> waiting.add(() -> input.type(Character.toString(codePoint))));
    GLFW.glfwSetCursorPosCallback(window, (w, x, y) -> reportPosition(x, y));
    GLFW.glfwSetCursorEnterCallback(window, this::reportCrossing);
    GLFW.glfwSetMouseButtonCallback(
        window, (w, button, action, mods) -> reportButton(button, action));
    // GLFW counts up and left as positive.
    GLFW.glfwSetScrollCallback(
        window, (w, x, y) -> waiting.add(() -> input.scroll(Vec.of(-x, -y))));
    reportCrossing(window, GLFW.glfwGetWindowAttrib(window, GLFW.GLFW_HOVERED) == GLFW.GLFW_TRUE);
  }

  /** Runs the game's handlers for all that has come in. */
  void deliver() {
    for (Runnable event; (event = waiting.poll()) != null; ) {
      event.run();
    }
    gamepads.poll();
  }

  void reportFocus(boolean focused) {
    waiting.add(() -> input.setFocused(focused));
  }

  private void reportKey(int code, int action) {
    Key key = GlfwKeys.find(code);
    if (key != null && action != GLFW.GLFW_REPEAT) {
      waiting.add(action == GLFW.GLFW_PRESS ? () -> input.hold(key) : () -> input.release(key));
    }
  }

  private void reportButton(int code, int action) {
    if (code < BUTTONS.size()) {
      PointerButton button = BUTTONS.get(code);
      waiting.add(
          action == GLFW.GLFW_PRESS ? () -> input.hold(button) : () -> input.release(button));
    }
  }

  private void reportPosition(double x, double y) {
    waiting.add(() -> input.movePointer(screen.windowToScreen(Vec.of(x, y))));
  }

  // A window that opens under the mouse hears of no movement, so the position is asked for.
  private void reportCrossing(long window, boolean entered) {
    if (entered) {
      double[] x = {0};
      double[] y = {0};
      GLFW.glfwGetCursorPos(window, x, y);
      reportPosition(x[0], y[0]);
    } else {
      waiting.add(() -> input.withdrawPointer(0));
    }
  }
}
