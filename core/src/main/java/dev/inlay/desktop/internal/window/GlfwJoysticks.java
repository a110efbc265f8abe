package dev.inlay.desktop.internal.window;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryUtil;

/** Reads the joysticks for which GLFW knows a gamepad's layout. */
final class GlfwJoysticks implements Joysticks {
  private final GLFWGamepadState state =
      new GLFWGamepadState(BufferUtils.createByteBuffer(GLFWGamepadState.SIZEOF));

  GlfwJoysticks() {
    // Steam, and players whose pad is newer than GLFW's list, pass layouts this way.
    String layouts = System.getenv("SDL_GAMECONTROLLERCONFIG");
    if (layouts != null) {
      ByteBuffer text = MemoryUtil.memUTF8(layouts);
      GLFW.glfwUpdateGamepadMappings(text);
      MemoryUtil.memFree(text);
    }
  }

  @Override
  public boolean read(int index, boolean[] buttons, float[] axes) {
    synchronized (GlfwLibrary.LOCK) {
      if (!GLFW.glfwGetGamepadState(index, state)) {
        return false;
      }
    }
    for (int i = 0; i < buttons.length; i++) {
      buttons[i] = state.buttons(i) == GLFW.GLFW_PRESS;
    }
    for (int i = 0; i < axes.length; i++) {
      axes[i] = state.axes(i);
    }
    return true;
  }

  @Override
  public String name(int index) {
    synchronized (GlfwLibrary.LOCK) {
      return Objects.requireNonNullElse(GLFW.glfwGetGamepadName(index), "Gamepad");
    }
  }
}
