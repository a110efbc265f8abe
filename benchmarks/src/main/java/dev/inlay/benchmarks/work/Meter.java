package dev.inlay.benchmarks.work;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the time and memory that the current thread uses, from when the meter is made. */
public final class Meter {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final long startBytes = THREADS.getCurrentThreadAllocatedBytes();
  private final long startCpu = THREADS.getCurrentThreadCpuTime();
  private final long start = System.nanoTime();

  /** Whether Mesa really draws in this process. It does so on threads of its own. */
  public static boolean isRasterising() {
    return System.getenv("GALLIUM_NOOP") == null;
  }

  /** The mean milliseconds that pass in each of some runs. */
  public static double millis(int runs, Runnable work) {
    Meter meter = new Meter();
    for (int i = 0; i < runs; i++) {
      work.run();
    }
    return meter.elapsed(runs).amount();
  }

  /** The megabytes of heap that are reachable. */
  public static double liveMegabytes() {
    for (int i = 0; i < 3; i++) {
      System.gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  /** The milliseconds of this thread's CPU time, and its garbage, for each of some frames. */
  public Cost cpu(int frames) {
    return perFrame(THREADS.getCurrentThreadCpuTime() - startCpu, frames);
  }

  /** The milliseconds that have passed, and this thread's garbage, for each of some frames. */
  public Cost elapsed(int frames) {
    return perFrame(System.nanoTime() - start, frames);
  }

  private Cost perFrame(long nanos, int frames) {
    double bytes = THREADS.getCurrentThreadAllocatedBytes() - startBytes;
    return new Cost(nanos / 1e6 / frames, bytes / frames);
  }
}
