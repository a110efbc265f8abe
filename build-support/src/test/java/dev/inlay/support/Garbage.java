package dev.inlay.support;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Counts what code allocates, which unlike its speed is the same on every machine. */
public final class Garbage {
  private Garbage() {}

  /**
   * The bytes that one run allocates on this thread. It is the median of some runs, which leaves
   * out what is made once, as when a class loads or a cache fills.
   */
  public static long bytesPerRun(int runs, Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[runs];
    for (int run = 0; run < runs; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      work.run();
      bytes[run] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    Arrays.sort(bytes);
    return bytes[runs / 2];
  }
}
