package dev.inlay.cli;

import dev.inlay.check.Names;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Says how far a run has come, once a second, so that a short run says nothing and a CI log stays
 * small.
 */
final class ProgressReporter {
  private static final long INTERVAL_NANOS = Duration.ofSeconds(1).toNanos();

  private final int total;
  private final PrintWriter out;
  private final LongSupplier nanoTime;
  private long lastShown;
  private int begun;

  ProgressReporter(int total, PrintWriter out, LongSupplier nanoTime) {
    this.total = total;
    this.out = out;
    this.nanoTime = nanoTime;
    lastShown = nanoTime.getAsLong();
  }

  void next(Path file) {
    begun++;
    long now = nanoTime.getAsLong();
    if (now - lastShown >= INTERVAL_NANOS) {
      lastShown = now;
      out.println("[" + begun + "/" + total + "] checking " + Names.escape(file.toString()));
    }
  }
}
