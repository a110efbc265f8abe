package dev.inlay.resource.internal;

import dev.inlay.check.Names;
import dev.inlay.event.internal.Failures;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.internal.Reasons;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds all that one engine has loaded, each value once and for as long as a loader wants it. It
 * belongs to the game thread; workers only hand it outcomes.
 */
public final class AssetStore implements AutoCloseable {
  /** Hears, on the game thread, when a value's time begins and ends. */
  public interface Listener {
    /** A value has loaded, and is about to be handed out. */
    default void loaded(Object value) {}

    /**
     * Live reload made a new value: swap it in. {@link #released} follows for the old one. If this
     * throws, it is called again to swap back.
     */
    void reloaded(Object before, Object after);

    /** No resource holds this value any more: free what was made from it. */
    void released(Object value);
  }

  /** Keeps the hash from when loading began, since a game's own loadable may change afterwards. */
  record Key(Loadable<?> loadable, int hash) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && loadable.equals(key.loadable);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private record Arrival(Shared shared, Outcome outcome) {}

  private static final Logger LOG = LoggerFactory.getLogger(AssetStore.class);
  private static final long PATIENCE_SECONDS = 2;

  /** A message that names its file and line already, as that of a failed spawn does. */
  private static final Pattern PLACED = Pattern.compile("(?s)([^\\n\"]+?):(\\d{1,9}): (.*)");

  private final AssetReader reader;
  private final Listener listener;
  private final @Nullable Watcher watcher;
  private final ThreadPoolExecutor workers;
  private final Map<Key, Shared> entries = new LinkedHashMap<>();

  /** How many entries hold each value. Different loadables may give the same object. */
  private final IdentityHashMap<Object, Integer> uses = new IdentityHashMap<>();

  /** The entries whose latest live reload failed, so that their old value is still in use. */
  private final Set<Shared> broken = new LinkedHashSet<>();

  private final BlockingQueue<Arrival> loads = new LinkedBlockingQueue<>();
  private final BlockingQueue<Arrival> reloads = new LinkedBlockingQueue<>();
  private Optional<String> reloadError = Optional.empty();

  /** A store whose threads start when there is something to load. */
  public AssetStore(AssetReader reader, boolean liveReload, Listener listener) {
    this.reader = liveReload ? reader.preferringSources() : reader;
    this.listener = listener;
    // More than the cores, so that a loadable which waits does not hold up the rest.
    int threads = Math.max(4, Runtime.getRuntime().availableProcessors());
    workers =
        new ThreadPoolExecutor(
            threads,
            threads,
            PATIENCE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            daemons("inlay-loader"));
    workers.allowCoreThreadTimeOut(true);
    watcher =
        liveReload
            ? new Watcher(
                this.reader,
                daemons("inlay-watcher"),
                (shared, outcome) -> reloads.add(new Arrival(shared, outcome)))
            : null;
  }

  private static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /**
   * Applies the live reloads that are ready. Call it between frames; it makes no garbage when idle.
   */
  public void poll() {
    collect();
    for (Arrival arrival = reloads.poll(); arrival != null; arrival = reloads.poll()) {
      Object before = arrival.shared().value;
      if (before != null) {
        reload(arrival.shared(), before, arrival.outcome());
      }
    }
  }

  /** Reloads every changed file now, on this thread, without waiting for saves to settle. */
  public void reloadChanged() {
    if (watcher != null) {
      watcher.look(false);
      poll();
    }
  }

  /** Drops the importers and files of the plugins that have ended. Loaded values stay. */
  public void refreshPlugins() {
    reader.refresh();
  }

  /** Warns of the mods' replacements that miss a game file by their letter case. */
  public void checkSpellingOfOverrides() {
    reader.checkSpellingOfOverrides();
  }

  /** The message to show while a saved file is broken and its old value is still in use. */
  public Optional<String> reloadError() {
    return reloadError;
  }

  void acquire(Handle<?> handle) {
    Shared shared =
        entries.computeIfAbsent(new Key(handle.loadable, handle.loadable.hashCode()), this::begin);
    shared.holders.add(handle);
    handle.shared = shared;
    if (!handle.isUnderWay()) {
      handle.loader.arrived(handle);
    }
  }

  private Shared begin(Key key) {
    Loadable<?> loadable = key.loadable;
    if (workers.isShutdown()) {
      throw new IllegalStateException(
          "\""
              + Names.escape(loadable.name())
              + "\" cannot be loaded, because the engine is closed.");
    }
    Shared shared = new Shared(key);
    workers.execute(
        () -> {
          if (!shared.released) {
            loads.add(
                new Arrival(shared, Outcome.of(loadable, shared.name, reader, watcher != null)));
          }
        });
    return shared;
  }

  void release(Handle<?> handle) {
    Shared shared = handle.shared;
    handle.shared = null;
    if (shared != null && shared.holders.remove(handle) && shared.holders.isEmpty()) {
      drop(shared);
    }
  }

  private void drop(Shared shared) {
    Object value = shared.value;
    entries.remove(shared.key);
    shared.released = true;
    setValue(shared, null);
    if (broken.remove(shared)) {
      updateReloadError();
    }
    if (watcher != null) {
      watcher.forget(shared);
    }
    if (value != null) {
      releaseIfUnused(value);
    }
  }

  /** Takes in the first loads that workers have finished. */
  void collect() {
    for (Arrival arrival = loads.poll(); arrival != null; arrival = loads.poll()) {
      settle(arrival);
    }
  }

  /** Sleeps until a worker has finished a load, or this time has passed. */
  void awaitOutcome(long nanos) {
    try {
      Arrival arrival = loads.poll(nanos, TimeUnit.NANOSECONDS);
      if (arrival != null) {
        settle(arrival);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(
          "The game thread was interrupted while it waited for assets.", interrupted);
    }
  }

  private void settle(Arrival arrival) {
    Shared shared = arrival.shared();
    if (!shared.released) {
      setValue(shared, arrival.outcome().value());
      shared.error = arrival.outcome().error();
      shared.read = arrival.outcome().files();
      shared.holders.forEach(handle -> handle.loader.arrived(handle));
      if (watcher != null && shared.value != null) {
        watcher.watch(shared);
      }
      if (shared.value != null) {
        listener.loaded(shared.value);
      }
    }
  }

  private void reload(Shared shared, Object before, Outcome outcome) {
    Object after = outcome.value();
    ImportException error =
        after == null || after == before ? outcome.error() : swap(shared, before, after);
    shared.error = error;
    if (error == null || shared.released) {
      broken.remove(shared);
    } else {
      broken.add(shared);
    }
    updateReloadError();
    if (error != null) {
      LOG.warn("{} (The last good version stays in use.)", error.getMessage());
      List.copyOf(shared.holders)
          .forEach(handle -> handle.loader.emit(new Loader.ReloadFailed(handle, error)));
    }
  }

  /**
   * Hands the game a new value. If the game throws, it gets the old one back and the file is to
   * blame, unless it throws at that one too.
   */
  private @Nullable ImportException swap(Shared shared, Object before, Object after) {
    boolean announced = false;
    boolean takenBack = false;
    try {
      setValue(shared, after);
      listener.reloaded(before, after);
      announced = true;
      announce(shared);
      return null;
    } catch (RuntimeException refusal) {
      if (shared.released) {
        throw refusal;
      }
      takenBack = true;
      setValue(shared, before);
      listener.reloaded(after, before);
      if (announced) {
        announce(shared);
      }
      return blame(shared.name, refusal);
    } finally {
      releaseIfUnused(takenBack ? after : before);
    }
  }

  private static void announce(Shared shared) {
    for (Handle<?> handle : List.copyOf(shared.holders)) {
      if (handle.delivered) {
        Resource.Reloaded event = new Resource.Reloaded(handle);
        handle.emit(event);
        handle.loader.emit(event);
      }
    }
  }

  private static ImportException blame(String name, RuntimeException refusal) {
    String reason = Reasons.of(refusal);
    Matcher placed = PLACED.matcher(reason);
    if (!placed.matches() || refusal.getCause() != null) {
      // The fault may lie in the game's code, which only a stack trace shows.
      LOG.warn("The game threw as it took up {}.", Names.escape(name), refusal);
    }
    if (!placed.matches()) {
      return new ImportException(name, 0, "the game cannot use this version: " + reason, refusal);
    }
    return new ImportException(
        placed.group(1), Integer.parseInt(placed.group(2)), placed.group(3), refusal);
  }

  private void updateReloadError() {
    reloadError =
        broken.isEmpty()
            ? Optional.empty()
            : Optional.ofNullable(broken.iterator().next().error).map(Throwable::getMessage);
  }

  private void setValue(Shared shared, @Nullable Object value) {
    if (shared.value != null) {
      uses.computeIfPresent(shared.value, (unused, count) -> count == 1 ? null : count - 1);
    }
    if (value != null) {
      uses.merge(value, 1, Integer::sum);
    }
    shared.value = value;
  }

  private void releaseIfUnused(Object value) {
    if (!uses.containsKey(value)) {
      listener.released(value);
    }
  }

  /**
   * Stops the threads and releases every value. Close it before the plugins, whose code they run.
   */
  @Override
  public void close() {
    workers.shutdownNow();
    try {
      if (watcher != null) {
        watcher.stop(PATIENCE_SECONDS);
      }
      workers.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    loads.clear();
    reloads.clear();
    Failures.forEach(List.copyOf(entries.values()), this::drop);
  }
}
