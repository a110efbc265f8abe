package dev.inlay.ecs;

import java.lang.reflect.Method;

/** Knows which entity classes override an update hook, so that a step need not visit the rest. */
final class UpdateHooks extends ClassValue<Boolean> {
  static final UpdateHooks OVERRIDDEN = new UpdateHooks();

  private UpdateHooks() {}

  @Override
  protected Boolean computeValue(Class<?> type) {
    if (type == Entity.class) {
      return false;
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals("onPreUpdate") || method.getName().equals("onPostUpdate")) {
        return true;
      }
    }
    return get(type.getSuperclass());
  }
}
