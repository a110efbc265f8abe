package dev.inlay.resource;

import dev.inlay.event.EventSource;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportException;
import java.util.List;

/**
 * The list of what one scene needs. Everything on it loads in parallel when the scene is first
 * entered; what is added later starts with the next frame. It belongs to the game thread, where its
 * events come.
 *
 * <p>A load that fails raises its {@link dev.inlay.plugin.ImportException} on the game thread.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Loader extends EventSource {
  /** Adds an asset. Asking again for an equal one gives a resource with the same value. */
  <T> Resource<T> load(Asset<T> asset);

  /** Adds work of your own. */
  <T> Resource<T> load(Loadable<T> loadable);

  /** Everything on the list, in the order added. */
  List<Resource<?>> resources();

  /** Whether everything on the list has loaded. An empty list has. */
  boolean isLoaded();

  /** The share of the list that has loaded, from 0 to 1, by count. */
  double progress();

  /** Takes a resource off the list. Its value is freed once no other resource shares it. */
  void remove(Resource<?> resource);

  /** Loading has begun, with this many resources to load. */
  record Started(int count) {}

  /** One resource has been handed to the workers. */
  record ResourceStarted(Resource<?> resource) {}

  /** One resource has its value. */
  record ResourceLoaded(Resource<?> resource, double progress) {}

  /** Everything on the list has loaded. */
  record Finished() {}

  /**
   * A saved file could not be read, or the game threw as it took it up, so the resource keeps its
   * old value.
   */
  record ReloadFailed(Resource<?> resource, ImportException error) {}
}
