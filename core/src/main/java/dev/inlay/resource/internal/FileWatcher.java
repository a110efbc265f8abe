package dev.inlay.resource.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/**
 * Loads again whatever was made from a file that has changed.
 *
 * <p>It polls. Java's WatchService polls too on macOS, but seconds apart, and it hears nothing from
 * network drives or from a folder that was replaced.
 */
final class FileWatcher {
  private static final long INTERVAL_MILLIS = 75;

  private final AssetReader reader;
  private final BiConsumer<CacheEntry, LoadResult> results;
  private final Set<CacheEntry> watched = Collections.synchronizedSet(new LinkedHashSet<>());
  private final ScheduledExecutorService thread;
  private final ScheduledFuture<?> looking;

  FileWatcher(
      AssetReader reader, ThreadFactory threads, BiConsumer<CacheEntry, LoadResult> results) {
    this.reader = reader;
    this.results = results;
    thread = Executors.newSingleThreadScheduledExecutor(threads);
    looking =
        thread.scheduleWithFixedDelay(
            () -> look(true), INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
  }

  void watch(CacheEntry entry) {
    watched.add(entry);
  }

  void forget(CacheEntry entry) {
    watched.remove(entry);
  }

  /**
   * With {@code settled}, a change counts once two looks in a row agree, so a save can finish
   * first.
   */
  synchronized void look(boolean settled) {
    Map<Path, FileStamp> disk = new HashMap<>();
    for (CacheEntry entry : watched.toArray(new CacheEntry[0])) {
      Map<Path, FileStamp> now = new HashMap<>();
      entry.read.keySet().forEach(file -> now.put(file, disk.computeIfAbsent(file, FileStamp::of)));
      if (now.equals(entry.read)) {
        entry.lastPolled = Map.of();
      } else if (settled && !now.equals(entry.lastPolled)) {
        entry.lastPolled = now;
      } else {
        reload(entry, now);
      }
    }
  }

  private void reload(CacheEntry entry, Map<Path, FileStamp> before) {
    LoadResult result = LoadResult.of(entry.loadable, entry.name, reader, true);
    // A load that failed half way has not named all the files that could mend it.
    Map<Path, FileStamp> files = new HashMap<>(result.error() == null ? Map.of() : before);
    files.putAll(result.files());
    entry.read = files;
    entry.lastPolled = Map.of();
    // A file that changed as it was read is still being saved, and the next look will take it up.
    boolean torn =
        files.entrySet().stream()
            .anyMatch(file -> !file.getValue().equals(FileStamp.of(file.getKey())));
    if (result.error() == null || !torn) {
      results.accept(entry, result);
    }
  }

  void stop(long patienceSeconds) throws InterruptedException {
    looking.cancel(true);
    thread.shutdownNow();
    thread.awaitTermination(patienceSeconds, TimeUnit.SECONDS);
  }
}
