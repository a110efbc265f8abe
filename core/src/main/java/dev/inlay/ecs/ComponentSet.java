package dev.inlay.ecs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One entity's components. There are few, so a scan of an array beats a map. */
final class ComponentSet {
  private static final Component[] NONE = {};

  private Component[] items = NONE;
  private Component[] leaving = NONE;

  <C> @Nullable C find(Class<C> type) {
    for (Component item : items) {
      if (type.isInstance(item)) {
        return type.cast(item);
      }
    }
    return null;
  }

  /** The component that counts as the same type: of that class, a subclass or a superclass. */
  @Nullable Component rivalOf(Component newcomer) {
    for (Component item : items) {
      if (item.getClass().isInstance(newcomer) || newcomer.getClass().isInstance(item)) {
        return item;
      }
    }
    return null;
  }

  void add(Component component) {
    items = with(items, component);
  }

  void remove(Component component) {
    items = without(items, component);
    leaving = without(leaving, component);
  }

  void markLeaving(Component component) {
    leaving = with(leaving, component);
  }

  boolean isLeaving(Component component) {
    return without(leaving, component).length != leaving.length;
  }

  @Nullable Component nextLeaving() {
    return leaving.length == 0 ? null : leaving[0];
  }

  List<Component> list() {
    return List.of(items);
  }

  private static Component[] with(Component[] array, Component component) {
    Component[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = component;
    return longer;
  }

  private static Component[] without(Component[] array, Component component) {
    List<Component> kept = new ArrayList<>(Arrays.asList(array));
    kept.removeIf(item -> item == component);
    return kept.toArray(NONE);
  }

  @Override
  public String toString() {
    return items.length == 0
        ? "no components"
        : Arrays.stream(items)
            .map(item -> item.getClass().getSimpleName())
            .collect(Collectors.joining(", "));
  }
}
