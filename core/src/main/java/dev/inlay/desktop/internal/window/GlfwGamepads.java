package dev.inlay.desktop.internal.window;

import dev.inlay.input.Gamepad;
import dev.inlay.input.GamepadAxis;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.InputInjector;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.glfw.GLFW;

/**
 * Reports what changed on the gamepads since the frame before. Plugging is noticed the same way,
 * because GLFW has only one callback for it, which two engines could not share.
 */
final class GlfwGamepads {
  private static final List<GamepadButton> BUTTONS = List.of(GamepadButton.values());
  private static final List<GamepadAxis> AXES = List.of(GamepadAxis.values());

  private final InputInjector input;
  private final Joysticks joysticks;
  private final boolean[] buttons = new boolean[GLFW.GLFW_GAMEPAD_BUTTON_LAST + 1];
  private final float[] axes = new float[GLFW.GLFW_GAMEPAD_AXIS_LAST + 1];
  private final boolean[] connected = new boolean[Gamepad.MAX_COUNT];
  private final boolean[][] reportedButtons = new boolean[Gamepad.MAX_COUNT][buttons.length];
  private final double[][] reportedAxes = new double[Gamepad.MAX_COUNT][axes.length];

  GlfwGamepads(InputInjector input, Joysticks joysticks) {
    this.input = input;
    this.joysticks = joysticks;
  }

  void poll() {
    for (int pad = 0; pad < connected.length; pad++) {
      if (joysticks.read(pad, buttons, axes)) {
        if (!connected[pad]) {
          connected[pad] = true;
          input.connectGamepad(pad, joysticks.name(pad));
        }
        reportChanges(pad);
      } else if (connected[pad]) {
        connected[pad] = false;
        Arrays.fill(reportedButtons[pad], false);
        Arrays.fill(reportedAxes[pad], 0);
        input.disconnectGamepad(pad);
      }
    }
  }

  private void reportChanges(int pad) {
    for (int i = 0; i < buttons.length; i++) {
      if (buttons[i] != reportedButtons[pad][i]) {
        reportedButtons[pad][i] = buttons[i];
        if (buttons[i]) {
          input.hold(BUTTONS.get(i).onPad(pad));
        } else {
          input.release(BUTTONS.get(i).onPad(pad));
        }
      }
    }
    for (int i = 0; i < axes.length; i++) {
      double raw = Math.max(-1, Math.min(1, axes[i]));
      // GLFW's triggers rest at -1.
      double value = i >= GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER ? (raw + 1) / 2 : raw;
      if (value != reportedAxes[pad][i] && !Double.isNaN(value)) {
        reportedAxes[pad][i] = value;
        input.moveAxis(pad, AXES.get(i), value);
      }
    }
  }
}
