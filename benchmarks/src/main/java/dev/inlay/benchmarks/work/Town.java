package dev.inlay.benchmarks.work;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Animated walkers on a map, sorted by y. Each walks straight, and turns back at the map's edge.
 */
public enum Town {
  /** 5,000 walkers on a map the size of the screen. */
  NORMAL(5000, 80, 45),

  /** Ten times the walkers on ten times the area. */
  TENFOLD(50_000, 253, 142);

  /** The number of sprite sheets, each a file of its own. */
  public static final int SHEETS = 12;

  /** The frames of a walk. */
  public static final int POSES = 4;

  /** How long each of those frames shows. */
  public static final int POSE_MILLIS = 120;

  /** In pixels. */
  public static final int WALKER_WIDTH = 16;

  /** In pixels. */
  public static final int WALKER_HEIGHT = 24;

  /** One walker at the start. Speeds are in pixels a second. */
  public record Start(int sheet, float x, float y, float speedX, float speedY) {}

  private final int walkers;
  private final int columns;
  private final int rows;

  Town(int walkers, int columns, int rows) {
    this.walkers = walkers;
    this.columns = columns;
    this.rows = rows;
  }

  /** The name of the map's file. */
  public String file() {
    return "town-" + walkers + ".tmx";
  }

  /** The number of walkers. */
  public int walkers() {
    return walkers;
  }

  /** The map's width, in pixels. */
  public int width() {
    return columns * Art.TILE;
  }

  /** The map's height, in pixels. */
  public int height() {
    return rows * Art.TILE;
  }

  /** The walkers. */
  public List<Start> starts() {
    Random random = new Random(7);
    return Stream.generate(
            () ->
                new Start(
                    random.nextInt(SHEETS),
                    random.nextFloat(width()),
                    random.nextFloat(height()),
                    random.nextFloat(-40, 40),
                    random.nextFloat(-40, 40)))
        .limit(walkers)
        .toList();
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }
}
