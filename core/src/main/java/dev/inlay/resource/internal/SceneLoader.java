package dev.inlay.resource.internal;

import dev.inlay.event.Emitter;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A loader as the engine drives it. It needs no store until it is started. */
public final class SceneLoader implements Loader {
  private final Emitter events = new Emitter();
  private final List<Handle<?>> handles = new ArrayList<>();
  private @Nullable AssetStore store;
  private int delivered;
  private boolean announced;

  /** An empty list. */
  public SceneLoader() {}

  @Override
  public <T> Resource<T> load(Asset<T> asset) {
    return load(new AssetLoadable<>(Objects.requireNonNull(asset, "asset")));
  }

  @Override
  public <T> Resource<T> load(Loadable<T> loadable) {
    Handle<T> handle = new Handle<>(Objects.requireNonNull(loadable, "loadable"), this);
    handles.add(handle);
    return handle;
  }

  /**
   * Begins to load the list, and whatever is added to it later. It does nothing if already started.
   */
  public void start(AssetStore from) {
    store = from;
    request(from);
  }

  /**
   * Delivers what has loaded, with its events. Call it each frame; it makes no garbage when idle.
   *
   * @return whether everything has loaded
   * @throws ImportException for a load that failed, having unloaded the list so that it can be
   *     tried again
   */
  public boolean poll() {
    AssetStore from = store;
    if (from == null || (isLoaded() && !announced)) {
      return isLoaded();
    }
    from.collect();
    request(from);
    for (Handle<?> handle : List.copyOf(handles)) {
      deliver(handle);
    }
    if (announced && isLoaded()) {
      announced = false;
      emit(new Finished());
    }
    return isLoaded();
  }

  /** Polls until everything has loaded, sleeping in between. The loader must have been started. */
  public void await() {
    while (!poll()) {
      AssetStore from = Objects.requireNonNull(store, "The loader has not been started.");
      if (handles.stream().allMatch(handle -> handle.delivered || handle.isUnderWay())) {
        from.awaitOutcome(Long.MAX_VALUE);
      }
    }
  }

  private void request(AssetStore from) {
    List<Handle<?>> waiting = handles.stream().filter(handle -> handle.shared == null).toList();
    waiting.forEach(from::acquire);
    if (!waiting.isEmpty() && !announced) {
      announced = true;
      emit(new Started(waiting.size()));
    }
    waiting.forEach(handle -> emit(new ResourceStarted(handle)));
  }

  private void deliver(Handle<?> handle) {
    Shared shared = handle.shared;
    if (handle.delivered || shared == null) {
      return;
    }
    ImportException error = shared.error;
    if (shared.value != null) {
      handle.delivered = true;
      delivered++;
      emit(new ResourceLoaded(handle, progress()));
    } else if (error != null) {
      unload();
      throw error;
    }
  }

  /** Lets go of every value but keeps the list, which loads afresh when it is next started. */
  public void unload() {
    List.copyOf(handles).forEach(this::release);
    store = null;
    announced = false;
  }

  @Override
  public void remove(Resource<?> resource) {
    if (resource instanceof Handle<?> handle && handles.remove(handle)) {
      release(handle);
    }
  }

  private void release(Handle<?> handle) {
    delivered -= handle.delivered ? 1 : 0;
    handle.delivered = false;
    if (store != null) {
      store.release(handle);
    }
  }

  @Override
  public List<Resource<?>> resources() {
    return List.copyOf(handles);
  }

  @Override
  public boolean isLoaded() {
    return delivered == handles.size();
  }

  @Override
  public double progress() {
    return isLoaded() ? 1 : (double) delivered / handles.size();
  }

  @Override
  public Emitter events() {
    return events;
  }
}
