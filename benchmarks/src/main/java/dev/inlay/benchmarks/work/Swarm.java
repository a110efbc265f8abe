package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** 50,000 sprites of 16 px, each one of the 256 tiles, that drift and spin all over the screen. */
public final class Swarm {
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
                    random.nextFloat(Measure.WIDTH),
                    random.nextFloat(Measure.HEIGHT),
                    random.nextFloat(-30, 30),
                    random.nextFloat(-30, 30),
                    random.nextFloat(-3, 3)))
        .limit(50_000)
        .toList();
  }
}
