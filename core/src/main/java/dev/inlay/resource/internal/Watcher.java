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
final class Watcher {
  private static final long INTERVAL_MILLIS = 75;

  private final AssetReader reader;
  private final BiConsumer<Shared, Outcome> results;
  private final Set<Shared> watched = Collections.synchronizedSet(new LinkedHashSet<>());
  private final ScheduledExecutorService thread;
  private final ScheduledFuture<?> looking;

  Watcher(AssetReader reader, ThreadFactory threads, BiConsumer<Shared, Outcome> results) {
    this.reader = reader;
    this.results = results;
    thread = Executors.newSingleThreadScheduledExecutor(threads);
    looking =
        thread.scheduleWithFixedDelay(
            () -> look(true), INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
  }

  void watch(Shared shared) {
    watched.add(shared);
  }

  void forget(Shared shared) {
    watched.remove(shared);
  }

  /**
   * With {@code settled}, a change counts once two looks in a row agree, so a save can finish
   * first.
   */
  synchronized void look(boolean settled) {
    Map<Path, FileStamp> disk = new HashMap<>();
    for (Shared shared : watched.toArray(new Shared[0])) {
      Map<Path, FileStamp> now = new HashMap<>();
      shared
          .read
          .keySet()
          .forEach(file -> now.put(file, disk.computeIfAbsent(file, FileStamp::of)));
      if (now.equals(shared.read)) {
        shared.glimpsed = Map.of();
      } else if (settled && !now.equals(shared.glimpsed)) {
        shared.glimpsed = now;
      } else {
        reload(shared, now);
      }
    }
  }

  private void reload(Shared shared, Map<Path, FileStamp> before) {
    Outcome outcome = Outcome.of(shared.loadable, shared.name, reader, true);
    // A load that failed half way has not named all the files that could mend it.
    Map<Path, FileStamp> files = new HashMap<>(outcome.error() == null ? Map.of() : before);
    files.putAll(outcome.files());
    shared.read = files;
    shared.glimpsed = Map.of();
    // A file that changed as it was read is still being saved, and the next look will take it up.
    boolean torn =
        files.entrySet().stream()
            .anyMatch(file -> !file.getValue().equals(FileStamp.of(file.getKey())));
    if (outcome.error() == null || !torn) {
      results.accept(shared, outcome);
    }
  }

  void stop(long patienceSeconds) throws InterruptedException {
    looking.cancel(true);
    thread.shutdownNow();
    thread.awaitTermination(patienceSeconds, TimeUnit.SECONDS);
  }
}
