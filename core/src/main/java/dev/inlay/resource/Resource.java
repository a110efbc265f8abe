package dev.inlay.resource;

import dev.inlay.event.EventSource;

/**
 * A value that is loaded, or will be. It belongs to the game thread.
 *
 * <p>Only the engine implements this, so it may gain methods.
 *
 * @param <T> the value's type
 */
public interface Resource<T> extends EventSource {
  /**
   * The value. After a live reload this is the new one.
   *
   * @throws IllegalStateException if it has not loaded yet, or was unloaded
   */
  T get();

  /** Whether {@link #get} has a value. */
  boolean isLoaded();

  /** The asset's path, or the name of the {@link Loadable}. */
  String name();

  /**
   * Live reload has replaced a resource's value, and what is on screen already shows the new one.
   * The resource emits this, and so does its loader.
   */
  record Reloaded(Resource<?> resource) {}
}
