package dev.inlay.ecs.internal;

import java.lang.reflect.Method;
import java.util.Set;

/** Knows which subclasses override a hook, so that a frame need not visit those that do not. */
public final class HookOverrides extends ClassValue<Boolean> {
  private final Class<?> base;
  private final Set<String> hooks;

  /** Answers, for any subclass of {@code base}, whether it overrides any of these methods. */
  public HookOverrides(Class<?> base, String... hooks) {
    this.base = base;
    this.hooks = Set.of(hooks);
  }

  @Override
  protected Boolean computeValue(Class<?> type) {
    if (type == base) {
      return false;
    }
    for (Method method : type.getDeclaredMethods()) {
      if (hooks.contains(method.getName())) {
        return true;
      }
    }
    return get(type.getSuperclass());
  }
}
