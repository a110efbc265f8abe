package dev.inlay.desktop.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.input.Gamepad;
import dev.inlay.input.GamepadAxis;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.input.internal.InputHub;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

class GlfwTranslationTest {
  /** One pad, in place 2. */
  private static final class OnePad implements Joysticks {
    final boolean[] down = new boolean[15];
    final float[] values = {0, 0, 0, 0, -1, -1};
    boolean plugged = true;

    @Override
    public boolean read(int index, boolean[] buttons, float[] axes) {
      System.arraycopy(down, 0, buttons, 0, buttons.length);
      System.arraycopy(values, 0, axes, 0, axes.length);
      return plugged && index == 2;
    }

    @Override
    public String name(int index) {
      return "Pad";
    }
  }

  private final InputHub hub = new InputHub();
  private final Input input = hub.input();
  private final OnePad pad = new OnePad();
  private final GlfwGamepads gamepads = new GlfwGamepads(hub, pad);

  private static int constant(String name) throws ReflectiveOperationException {
    return GLFW.class.getField(name).getInt(null);
  }

  @Test
  void macOsTakesTheAsyncBuildOfGlfwUnlessMainRunsOnTheFirstThread() {
    assertThat(GlfwLibrary.needsAsyncBuild(Platform.MACOSX, false)).isTrue();
    assertThat(GlfwLibrary.needsAsyncBuild(Platform.MACOSX, true)).isFalse();
    assertThat(GlfwLibrary.needsAsyncBuild(Platform.WINDOWS, false)).isFalse();
    assertThat(getClass().getResource("/macos/arm64/org/lwjgl/glfw/libglfw_async.dylib"))
        .isNotNull();
    assertThat(getClass().getResource("/macos/x64/org/lwjgl/glfw/libglfw_async.dylib")).isNotNull();
  }

  @Test
  void everyKeyComesFromTheGlfwKeyOfItsName() throws Exception {
    for (Key key : Key.values()) {
      String name =
          key.name()
              .replace("DIGIT_", "")
              .replace("NUMPAD", "KP")
              .replace("BACKQUOTE", "GRAVE_ACCENT")
              .replace("INTERNATIONAL", "WORLD_1");
      assertThat(GlfwKeys.find(constant("GLFW_KEY_" + name))).isEqualTo(key);
    }
    assertThat(GlfwKeys.find(GLFW.GLFW_KEY_UNKNOWN)).isNull();
  }

  @Test
  void everyButtonComesFromTheGlfwButtonOfItsName() throws Exception {
    for (GamepadButton button : Arrays.copyOf(GamepadButton.values(), 15)) {
      Arrays.fill(pad.down, false);
      pad.down[constant("GLFW_GAMEPAD_BUTTON_" + button.name().replace("STICK", "THUMB"))] = true;
      gamepads.poll();
      assertThat(List.of(GamepadButton.values())).filteredOn(input::isHeld).containsExactly(button);
    }
  }

  @Test
  void everyAxisComesFromTheGlfwAxisOfItsNameAndTriggersRestAtZero() throws Exception {
    for (GamepadAxis axis : GamepadAxis.values()) {
      gamepads.poll();
      assertThat(input.gamepad(2).axis(axis)).isZero();
      pad.values[constant("GLFW_GAMEPAD_AXIS_" + axis)] = 0.5f;
      gamepads.poll();
      assertThat(input.gamepad(2).axis(axis))
          .isEqualTo(axis.name().endsWith("TRIGGER") ? 0.75 : 0.5);
    }
  }

  @Test
  void aPadThatIsPulledOutAndPluggedBackIsReadAfresh() {
    pad.down[GLFW.GLFW_GAMEPAD_BUTTON_A] = true;
    gamepads.poll();
    assertThat(input.gamepads()).extracting(Gamepad::index).containsExactly(2);
    pad.plugged = false;
    gamepads.poll();
    assertThat(input.gamepads()).isEmpty();
    assertThat(input.isHeld(GamepadButton.A)).isFalse();
    pad.plugged = true;
    gamepads.poll();
    assertThat(input.isHeld(GamepadButton.A.onPad(2))).isTrue();
  }
}
