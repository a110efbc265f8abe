package dev.inlay.benchmarks.work;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the time and memory that the current thread uses, from when the meter is made. */
public final class Meter {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final boolean RASTERISING = System.getenv("GALLIUM_NOOP") == null;

  private final long startBytes = THREADS.getCurrentThreadAllocatedBytes();
  private final long startCpu = THREADS.getCurrentThreadCpuTime();
  private final long start = System.nanoTime();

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

  /**
   * The cost of each of some frames: the CPU time where Mesa rasterises nothing, and otherwise the
   * time that has passed, since Mesa draws on threads of its own.
   */
  public Cost frames(int frames) {
    return RASTERISING ? elapsed(frames) : cpu(frames);
  }

  /** The milliseconds of this thread's CPU time, and its garbage, for each of some frames. */
  public Cost cpu(int frames) {
    return perFrame(THREADS.getCurrentThreadCpuTime() - startCpu, frames);
  }

  private Cost elapsed(int frames) {
    return perFrame(System.nanoTime() - start, frames);
  }

  private Cost perFrame(long nanos, int frames) {
    double bytes = THREADS.getCurrentThreadAllocatedBytes() - startBytes;
    return new Cost(nanos / 1e6 / frames, bytes / frames);
  }
}
