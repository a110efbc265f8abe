package dev.inlay.resource.internal;

import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Loadable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One loadable in the store, and the resources that share its value. */
final class Shared {
  final Loadable<?> loadable;
  final String name;

  // The game thread's.
  final List<Handle<?>> holders = new ArrayList<>();
  @Nullable Object value;
  @Nullable ImportException error;

  /** Set once the last holder has gone, so that a worker need not begin. */
  volatile boolean released;

  /** The files as they were when last read. */
  volatile Map<Path, FileStamp> read = Map.of();

  /** The watcher's: the files as they were at its last look, if they had changed. */
  Map<Path, FileStamp> glimpsed = Map.of();

  Shared(Loadable<?> loadable) {
    this.loadable = loadable;
    this.name = loadable.name();
  }
}
