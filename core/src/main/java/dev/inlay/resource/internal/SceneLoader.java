package dev.inlay.resource.internal;

import dev.inlay.event.Emitter;
import dev.inlay.event.internal.Failures;
import dev.inlay.event.internal.GameThread;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A loader as the engine drives it. It needs no store until it is started. */
public final class SceneLoader implements Loader {
  private static final Comparator<ResourceHandle<?>> LIST_ORDER =
      Comparator.comparingLong(handle -> handle.order);

  private final Emitter events = new Emitter();
  private final Set<ResourceHandle<?>> handles = new LinkedHashSet<>();

  /**
   * Those that the store has not been asked for. A poll looks at these and at the arrivals alone.
   */
  private final NavigableSet<ResourceHandle<?>> unrequested = new TreeSet<>(LIST_ORDER);

  /** Those that have loaded or failed, and have not been delivered. */
  private final NavigableSet<ResourceHandle<?>> arrivals = new TreeSet<>(LIST_ORDER);

  private @Nullable GameThread thread;
  private long added;
  private @Nullable AssetStore store;
  private int delivered;
  private boolean announced;

  /** An empty list. */
  public SceneLoader() {}

  /** From now on, only this thread may change the list. */
  public void confineTo(GameThread gameThread) {
    thread = gameThread;
  }

  @Override
  public <T> Resource<T> load(Asset<T> asset) {
    return load(new AssetLoadable<>(Objects.requireNonNull(asset, "asset")));
  }

  @Override
  public <T> Resource<T> load(Loadable<T> loadable) {
    requireGameThread();
    ResourceHandle<T> handle =
        new ResourceHandle<>(Objects.requireNonNull(loadable, "loadable"), this, added++);
    handles.add(handle);
    unrequested.add(handle);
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
    for (ResourceHandle<?> handle; (handle = arrivals.pollFirst()) != null; ) {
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
      if (unrequested.isEmpty() && arrivals.isEmpty()) {
        from.awaitOutcome(Long.MAX_VALUE);
      }
    }
  }

  /** Returns a step that puts the list back as it is now. Loading must not start in between. */
  public Runnable checkpoint() {
    List<ResourceHandle<?>> saved = List.copyOf(handles);
    return () -> {
      handles.clear();
      handles.addAll(saved);
      unrequested.clear();
      unrequested.addAll(saved);
    };
  }

  /** The store has a value or an error for this handle. */
  void arrived(ResourceHandle<?> handle) {
    arrivals.add(handle);
  }

  private void requireGameThread() {
    if (thread != null) {
      thread.require("load or unload an asset");
    }
  }

  private void request(AssetStore from) {
    List<ResourceHandle<?>> waiting = List.copyOf(unrequested);
    for (ResourceHandle<?> handle : waiting) {
      from.acquire(handle);
      unrequested.remove(handle);
    }
    if (!waiting.isEmpty() && !announced) {
      announced = true;
      emit(new Started(waiting.size()));
    }
    waiting.forEach(handle -> emit(new ResourceStarted(handle)));
  }

  private void deliver(ResourceHandle<?> handle) {
    CacheEntry entry = handle.entry;
    if (handle.delivered || entry == null) {
      return;
    }
    ImportException error = entry.error;
    if (entry.value != null) {
      handle.delivered = true;
      delivered++;
      emit(new ResourceLoaded(handle, progress()));
    } else if (error != null) {
      unload();
      if (handle.plugin != null) {
        handle.plugin.attribute(error);
      }
      throw error;
    }
  }

  /** Lets go of every value but keeps the list, which loads afresh when it is next started. */
  public void unload() {
    unrequested.addAll(handles);
    try {
      Failures.forEach(List.copyOf(handles), this::release);
    } finally {
      store = null;
      announced = false;
    }
  }

  @Override
  public void remove(Resource<?> resource) {
    requireGameThread();
    if (resource instanceof ResourceHandle<?> handle && handles.remove(handle)) {
      unrequested.remove(handle);
      release(handle);
    }
  }

  private void release(ResourceHandle<?> handle) {
    delivered -= handle.delivered ? 1 : 0;
    handle.delivered = false;
    arrivals.remove(handle);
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
