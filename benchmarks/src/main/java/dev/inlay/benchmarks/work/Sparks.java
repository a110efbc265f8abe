package dev.inlay.benchmarks.work;

import java.util.List;

/**
 * 100,000 square particles all over the screen that shrink, turn from yellow to red and fade. They
 * are hidden until the stream is full, since drawing those untimed frames would make the run long.
 */
public final class Sparks {
  /** The particles alive at once, when the first have died. */
  public static final int COUNT = 100_000;

  /** In seconds. */
  public static final int LIFE = 2;

  /** The particles made in a second. */
  public static final int RATE = COUNT / LIFE;

  /** Room for the particles of one more frame, so that the stream never stalls. */
  public static final int CAPACITY = COUNT + RATE / 30;

  /** In pixels a second. */
  public static final float SLOWEST = 20;

  /** In pixels a second. */
  public static final float FASTEST = 60;

  /** The width at the start, in pixels. */
  public static final float SIZE = 4;

  /** The factor of the width at the end of life. */
  public static final float END_SCALE = 0.25f;

  private Sparks() {}

  /** The number of particles alive. */
  public static List<Observation> state(int alive) {
    return List.of(new Observation("particles", 0.02, alive));
  }
}
