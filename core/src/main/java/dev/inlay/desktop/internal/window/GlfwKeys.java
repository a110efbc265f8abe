package dev.inlay.desktop.internal.window;

import dev.inlay.input.Key;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** GLFW's key codes, which like ours name places on a US keyboard. */
final class GlfwKeys {
  private static final Map<Integer, Key> BY_CODE = table();

  private GlfwKeys() {}

  static @Nullable Key find(int code) {
    return BY_CODE.get(code);
  }

  private static Map<Integer, Key> table() {
    Map<Integer, Key> table = new HashMap<>();
    run(table, GLFW.GLFW_KEY_A, Key.A, Key.Z);
    run(table, GLFW.GLFW_KEY_0, Key.DIGIT_0, Key.DIGIT_9);
    run(table, GLFW.GLFW_KEY_F1, Key.F1, Key.F24);
    run(table, GLFW.GLFW_KEY_KP_0, Key.NUMPAD_0, Key.NUMPAD_EQUAL);
    run(table, GLFW.GLFW_KEY_ESCAPE, Key.ESCAPE, Key.END);
    run(table, GLFW.GLFW_KEY_CAPS_LOCK, Key.CAPS_LOCK, Key.PAUSE);
    run(table, GLFW.GLFW_KEY_LEFT_SHIFT, Key.LEFT_SHIFT, Key.MENU);
    run(table, GLFW.GLFW_KEY_COMMA, Key.COMMA, Key.SLASH);
    run(table, GLFW.GLFW_KEY_LEFT_BRACKET, Key.LEFT_BRACKET, Key.RIGHT_BRACKET);
    table.put(GLFW.GLFW_KEY_SPACE, Key.SPACE);
    table.put(GLFW.GLFW_KEY_APOSTROPHE, Key.APOSTROPHE);
    table.put(GLFW.GLFW_KEY_SEMICOLON, Key.SEMICOLON);
    table.put(GLFW.GLFW_KEY_EQUAL, Key.EQUAL);
    table.put(GLFW.GLFW_KEY_GRAVE_ACCENT, Key.BACKQUOTE);
    // The same key is the first on X11 and macOS, and the second on Windows and Wayland.
    table.put(GLFW.GLFW_KEY_WORLD_1, Key.INTERNATIONAL);
    table.put(GLFW.GLFW_KEY_WORLD_2, Key.INTERNATIONAL);
    return Map.copyOf(table);
  }

  /** Keys that follow each other in both lists. */
  private static void run(Map<Integer, Key> table, int firstCode, Key first, Key last) {
    Key[] keys = Key.values();
    for (int i = first.ordinal(); i <= last.ordinal(); i++) {
      table.put(firstCode + i - first.ordinal(), keys[i]);
    }
  }
}
