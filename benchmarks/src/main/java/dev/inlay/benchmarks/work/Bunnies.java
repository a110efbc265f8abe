package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** 20,000 sprites that fall, and bounce off the floor and the sides of the screen for ever. */
public final class Bunnies {
  /** In pixels a second squared. */
  public static final float GRAVITY = 500;

  /** One bunny at the start. Speeds are in pixels a second. */
  public record Start(int tile, float x, float y, float speedX, float speedY) {}

  private Bunnies() {}

  /** The bunnies, from back to front. */
  public static List<Start> starts() {
    Random random = new Random(6);
    return Stream.generate(
            () ->
                new Start(
                    1 + 2 * random.nextInt(128),
                    random.nextFloat(Display.WIDTH),
                    random.nextFloat(Display.HEIGHT),
                    random.nextFloat(-200, 200),
                    random.nextFloat(-200, 200)))
        .limit(20_000)
        .toList();
  }
}
