package dev.inlay.resource.internal;

import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Loadable;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One loadable in the store, and the resources that share its value. */
final class CacheEntry {
  final AssetStore.Key key;
  final Loadable<?> loadable;
  final String name;

  // The game thread's.
  final Set<ResourceHandle<?>> holders = new LinkedHashSet<>();
  @Nullable Object value;
  @Nullable ImportException error;

  /** Set once the last holder has gone, so that a worker need not begin. */
  volatile boolean released;

  /** The files as they were when last read. */
  volatile Map<Path, FileStamp> read = Map.of();

  /** The watcher's: the files as they were at its last look, if they had changed. */
  Map<Path, FileStamp> lastPolled = Map.of();

  CacheEntry(AssetStore.Key key) {
    this.key = key;
    this.loadable = key.loadable();
    this.name = loadable.name();
  }
}
