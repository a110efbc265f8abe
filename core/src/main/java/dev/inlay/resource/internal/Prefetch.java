package dev.inlay.resource.internal;

import dev.inlay.resource.Resource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the files on a loader's list before that loader starts, which then finds them in the store.
 * It raises no event and reports no failure: both are left to the loader.
 */
public final class Prefetch implements AutoCloseable {
  private final AssetStore store;
  private final List<ResourceHandle<?>> handles = new ArrayList<>();

  /** Leaves out the game's own loadables, whose code may rely on when it runs. */
  public Prefetch(SceneLoader list, AssetStore store) {
    this.store = store;
    SceneLoader unheard = new SceneLoader();
    for (Resource<?> resource : list.resources()) {
      if (resource instanceof ResourceHandle<?> handle
          && handle.loadable instanceof AssetLoadable<?>) {
        handles.add(new ResourceHandle<>(handle.loadable, unheard, handle.order));
        store.acquire(handles.get(handles.size() - 1));
      }
    }
  }

  /** Sleeps until every file has been read, but no longer than this. */
  public void await(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    for (ResourceHandle<?> handle : handles) {
      while (handle.isUnderWay() && deadline - System.nanoTime() > 0) {
        store.awaitOutcome(deadline - System.nanoTime());
      }
    }
  }

  /** Lets go of the values, which stay only if the loader has asked for them by now. */
  @Override
  public void close() {
    handles.forEach(store::release);
    handles.clear();
  }
}
