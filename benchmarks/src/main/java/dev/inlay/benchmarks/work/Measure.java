package dev.inlay.benchmarks.work;

import java.lang.management.ManagementFactory;
import java.util.function.IntBinaryOperator;

/** The measurements that both sides take in the same way. */
public final class Measure {
  /** The width of the screen. */
  public static final int WIDTH = 1280;

  /** The height of the screen. */
  public static final int HEIGHT = 720;

  private Measure() {}

  /** The mean milliseconds of some runs. */
  public static double millis(int runs, Runnable work) {
    long start = System.nanoTime();
    for (int i = 0; i < runs; i++) {
      work.run();
    }
    return (System.nanoTime() - start) / 1e6 / runs;
  }

  /** The megabytes of heap that are reachable. */
  public static double liveMegabytes() {
    for (int i = 0; i < 3; i++) {
      System.gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  /** The screen's red, green and blue, row by row from the top. */
  public static float[] picture(IntBinaryOperator rgbAt) {
    float[] channels = new float[WIDTH * HEIGHT * 3];
    for (int i = 0; i < channels.length; i++) {
      int rgb = rgbAt.applyAsInt(i / 3 % WIDTH, i / 3 / WIDTH);
      channels[i] = (rgb >> (16 - i % 3 * 8)) & 255;
    }
    return channels;
  }
}
