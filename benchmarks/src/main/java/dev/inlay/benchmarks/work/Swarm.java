package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** 50,000 sprites of 16 px, each one of the 256 tiles, that drift and spin all over the screen. */
public final class Swarm {
  /** The number of sprites. */
  public static final int SIZE = 50_000;

  /** All turn back after this many frames, so that they stay on the screen. */
  public static final int FRAMES_EACH_WAY = 60;

  /** One sprite at the start. Speeds are in pixels and radians a second. */
  public record Member(int tile, float x, float y, float speedX, float speedY, float spin) {}

  private Swarm() {}

  /** The sprites, from back to front. */
  public static List<Member> members() {
    Random random = new Random(2);
    return Stream.generate(
            () ->
                new Member(
                    random.nextInt(256),
                    random.nextFloat(Display.WIDTH),
                    random.nextFloat(Display.HEIGHT),
                    random.nextFloat(-30, 30),
                    random.nextFloat(-30, 30),
                    random.nextFloat(-3, 3)))
        .limit(SIZE)
        .toList();
  }

  /**
   * Where sprites come and go: the place of the one that a frame kills, and of the member that it
   * adds.
   */
  public static int replaced(int frame) {
    return (int) (frame * 7919L % SIZE);
  }
}
