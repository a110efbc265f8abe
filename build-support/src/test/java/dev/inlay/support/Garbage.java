package dev.inlay.support;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts what code allocates, which unlike its speed is the same on every machine. */
public final class Garbage {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Garbage() {}

  /**
   * The mean bytes that a run allocates on this thread, rounded down. The work first runs as many
   * times uncounted, to load classes and fill caches. A mean notices garbage that only some frames
   * make, which a minimum or a median would miss.
   */
  public static long bytesPerRun(int runs, Runnable work) {
    repeat(runs, work);
    long before = THREADS.getCurrentThreadAllocatedBytes();
    repeat(runs, work);
    return (THREADS.getCurrentThreadAllocatedBytes() - before) / runs;
  }

  private static void repeat(int runs, Runnable work) {
    for (int run = 0; run < runs; run++) {
      work.run();
    }
  }
}
