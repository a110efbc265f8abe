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
 * belongs to the game thread; workers only hand it results.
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

  private record Arrival(CacheEntry entry, LoadResult result) {}

  private static final Logger LOG = LoggerFactory.getLogger(AssetStore.class);
  private static final long PATIENCE_SECONDS = 2;

  /** A message that names its file and line already, as that of a failed spawn does. */
  private static final Pattern PLACED = Pattern.compile("(?s)([^\\n\"]+?):(\\d{1,9}): (.*)");

  private final AssetReader reader;
  private final Listener listener;
  private final @Nullable FileWatcher watcher;
  private final ThreadPoolExecutor workers;
  private final Map<Key, CacheEntry> entries = new LinkedHashMap<>();

  /** How many entries hold each value. Different loadables may give the same object. */
  private final IdentityHashMap<Object, Integer> uses = new IdentityHashMap<>();

  /** The entries whose latest live reload failed, so that their old value is still in use. */
  private final Set<CacheEntry> broken = new LinkedHashSet<>();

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
            ? new FileWatcher(
                this.reader,
                daemons("inlay-watcher"),
                (entry, result) -> reloads.add(new Arrival(entry, result)))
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
      Object before = arrival.entry().value;
      if (before != null) {
        reload(arrival.entry(), before, arrival.result());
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

  void acquire(ResourceHandle<?> handle) {
    CacheEntry entry =
        entries.computeIfAbsent(new Key(handle.loadable, handle.loadable.hashCode()), this::begin);
    entry.holders.add(handle);
    handle.entry = entry;
    if (!handle.isUnderWay()) {
      handle.loader.arrived(handle);
    }
  }

  private CacheEntry begin(Key key) {
    Loadable<?> loadable = key.loadable;
    if (workers.isShutdown()) {
      throw new IllegalStateException(
          "\""
              + Names.escape(loadable.name())
              + "\" cannot be loaded, because the engine is closed.");
    }
    CacheEntry entry = new CacheEntry(key);
    workers.execute(
        () -> {
          if (!entry.released) {
            loads.add(
                new Arrival(entry, LoadResult.of(loadable, entry.name, reader, watcher != null)));
          }
        });
    return entry;
  }

  void release(ResourceHandle<?> handle) {
    CacheEntry entry = handle.entry;
    handle.entry = null;
    if (entry != null && entry.holders.remove(handle) && entry.holders.isEmpty()) {
      drop(entry);
    }
  }

  private void drop(CacheEntry entry) {
    Object value = entry.value;
    entries.remove(entry.key);
    entry.released = true;
    setValue(entry, null);
    if (broken.remove(entry)) {
      updateReloadError();
    }
    if (watcher != null) {
      watcher.forget(entry);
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
    CacheEntry entry = arrival.entry();
    if (!entry.released) {
      setValue(entry, arrival.result().value());
      entry.error = arrival.result().error();
      entry.read = arrival.result().files();
      entry.holders.forEach(handle -> handle.loader.arrived(handle));
      if (watcher != null && entry.value != null) {
        watcher.watch(entry);
      }
      if (entry.value != null) {
        listener.loaded(entry.value);
      }
    }
  }

  private void reload(CacheEntry entry, Object before, LoadResult result) {
    Object after = result.value();
    ImportException error =
        after == null || after == before ? result.error() : swap(entry, before, after);
    entry.error = error;
    if (error == null || entry.released) {
      broken.remove(entry);
    } else {
      broken.add(entry);
    }
    updateReloadError();
    if (error != null) {
      LOG.warn("{} (The last good version stays in use.)", error.getMessage());
      List.copyOf(entry.holders)
          .forEach(handle -> handle.loader.emit(new Loader.ReloadFailed(handle, error)));
    }
  }

  /**
   * Hands the game a new value. If the game throws, it gets the old one back and the file is to
   * blame, unless it throws at that one too.
   */
  private @Nullable ImportException swap(CacheEntry entry, Object before, Object after) {
    boolean announced = false;
    boolean takenBack = false;
    try {
      setValue(entry, after);
      listener.reloaded(before, after);
      announced = true;
      announce(entry);
      return null;
    } catch (RuntimeException refusal) {
      if (entry.released) {
        throw refusal;
      }
      takenBack = true;
      setValue(entry, before);
      listener.reloaded(after, before);
      if (announced) {
        announce(entry);
      }
      return blame(entry.name, refusal);
    } finally {
      releaseIfUnused(takenBack ? after : before);
    }
  }

  private static void announce(CacheEntry entry) {
    for (ResourceHandle<?> handle : List.copyOf(entry.holders)) {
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

  private void setValue(CacheEntry entry, @Nullable Object value) {
    if (entry.value != null) {
      uses.computeIfPresent(entry.value, (unused, count) -> count == 1 ? null : count - 1);
    }
    if (value != null) {
      uses.merge(value, 1, Integer::sum);
    }
    entry.value = value;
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
