package dev.inlay.internal;

import dev.inlay.desktop.internal.gl.GlDevice;
import dev.inlay.desktop.internal.window.NativePreload;
import dev.inlay.tilemap.TileMap;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Loads and verifies the classes of the first frame on a spare core, before the game thread needs
 * them. It runs none of their code, so it changes nothing but the time.
 */
final class ClassPreload implements Runnable {
  @Override
  public void run() {
    Deque<Class<?>> waiting = new ArrayDeque<>(NativePreload.windowClasses());
    waiting.addAll(
        List.of(
            GlDevice.class, Devices.class, FrameLoop.class, EngineLifecycle.class, TileMap.class));
    Set<Class<?>> seen = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      // Reflection links a class. The engine's parts hold each other, so fields lead to the rest.
      for (Field field : waiting.remove().getDeclaredFields()) {
        if (isOurs(field.getType()) && seen.add(field.getType())) {
          waiting.add(field.getType());
        }
      }
    }
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.inlay.");
  }
}
