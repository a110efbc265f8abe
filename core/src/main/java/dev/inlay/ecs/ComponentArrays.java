package dev.inlay.ecs;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches and copies an entity's components. There are few, so a scan of an array beats a map. */
final class ComponentArrays {
  static final Component[] NONE = {};

  private ComponentArrays() {}

  static <C> @Nullable C find(Component[] components, Class<C> type) {
    for (Component component : components) {
      if (type.isInstance(component)) {
        return type.cast(component);
      }
    }
    return null;
  }

  /** The component that counts as the same type: of that class, a subclass or a superclass. */
  static @Nullable Component rivalOf(Component[] components, Component newcomer) {
    for (Component component : components) {
      if (component.getClass().isInstance(newcomer) || newcomer.getClass().isInstance(component)) {
        return component;
      }
    }
    return null;
  }

  /** Goes by identity, since two records may be equal. */
  static boolean contains(Component[] components, Component wanted) {
    for (Component component : components) {
      if (component == wanted) {
        return true;
      }
    }
    return false;
  }

  static Component[] with(Component[] components, Component added) {
    Component[] longer = new Component[components.length + 1];
    System.arraycopy(components, 0, longer, 0, components.length);
    longer[components.length] = added;
    return longer;
  }

  static Component[] without(Component[] components, Component removed) {
    return contains(components, removed)
        ? Arrays.stream(components).filter(each -> each != removed).toArray(Component[]::new)
        : components;
  }

  static List<String> names(Component[] components) {
    return Arrays.stream(components).map(each -> each.getClass().getSimpleName()).toList();
  }
}
