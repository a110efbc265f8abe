package dev.inlay.resource.internal;

import dev.inlay.check.Names;
import dev.inlay.event.Emitter;
import dev.inlay.event.internal.InstallScope;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Resource;
import org.jspecify.annotations.Nullable;

/** One entry of a loader's list. */
final class ResourceHandle<T> implements Resource<T> {
  final Loadable<T> loadable;
  final SceneLoader loader;

  /** Rises with the place in the loader's list. */
  final long order;

  /** The plugin that asked for this as it was installed, if one did. */
  final @Nullable InstallScope plugin = InstallScope.current();

  private final Emitter events = new Emitter();

  /** Set from when loading starts until it is unloaded. */
  @Nullable CacheEntry entry;

  /** Set only by the loader's poll, so that the value appears together with its event. */
  boolean delivered;

  ResourceHandle(Loadable<T> loadable, SceneLoader loader, long order) {
    this.order = order;
    this.loadable = loadable;
    this.loader = loader;
  }

  @Override
  @SuppressWarnings("unchecked") // The value was made by a loadable equal to this handle's.
  public T get() {
    Object value = delivered && entry != null ? entry.value : null;
    if (value == null) {
      throw new IllegalStateException(
          "\""
              + Names.escape(name())
              + "\" is not loaded. Use it in onInitialize or later, not in a constructor or field, and not once it is unloaded.");
    }
    return (T) value;
  }

  /** Whether it has been asked for, and has neither loaded nor failed. */
  boolean isUnderWay() {
    return entry != null && entry.value == null && entry.error == null;
  }

  @Override
  public boolean isLoaded() {
    return delivered;
  }

  @Override
  public String name() {
    return loadable.name();
  }

  @Override
  public Emitter events() {
    return events;
  }

  @Override
  public String toString() {
    return name();
  }
}
