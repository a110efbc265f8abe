package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * 1,000 boxes of one metre that fall into a bin. It is in metres, with y up from the bin's floor.
 */
public final class Pile {
  /** The steps of a round, 60 to a second. */
  public static final int STEPS = 600;

  /** In metres a second squared. */
  public static final float GRAVITY = 10;

  /** Of every surface. Nothing bounces. */
  public static final float FRICTION = 0.6f;

  /** The floor and the two walls. */
  public static final List<Box> BIN =
      List.of(new Box(0, -1, 44, 2, 0), new Box(-21, 50, 2, 100, 0), new Box(21, 50, 2, 100, 0));

  /** A rectangle around its middle, turned counter-clockwise by an angle in radians. */
  public record Box(float x, float y, float width, float height, float angle) {}

  private Pile() {}

  /** The boxes at the start, each at an angle of its own, so that they land in a heap. */
  public static List<Box> boxes() {
    Random random = new Random(3);
    return IntStream.range(0, 1000)
        .mapToObj(
            i -> {
              int row = i / 25;
              float x = -19 + i % 25 * 1.55f + row % 2 * 0.7f;
              return new Box(x, 1 + row * 1.5f, 1, 1, random.nextFloat((float) Math.PI));
            })
        .toList();
  }

  /**
   * The heights of the boxes, lowest first: alike for any two piles that settled alike. With its
   * usual iterations Box2D lets boxes sink into each other a little, so its pile ends lower.
   */
  public static List<Observation> state(DoubleStream heights) {
    return List.of(new Observation("heights", 0.1, heights.sorted().toArray()));
  }
}
