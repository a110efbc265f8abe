package dev.inlay.art.islands;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.TilesetFile;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tileset. Each kind of ground has a tile for every set of corners that it covers, whose class
 * is its name and the sum of 1 for the top left, 2 top right, 4 bottom left and 8 bottom right.
 */
final class Ground {
  private static final int SIZE = 16;

  private Ground() {}

  static TilesetFile tileset() {
    TilesetFile tiles = new TilesetFile("ground", SIZE, SIZE);
    for (int corners = 1; corners < 16; corners++) {
      name(tiles, tiles.tile(shallows(corners)), "shallows" + corners);
      List<Canvas> surf = List.of(sand(corners, 0), sand(corners, 1), sand(corners, 2));
      name(
          tiles,
          corners == 15 ? tiles.tile(surf.get(0)) : tiles.animation(420, surf),
          "sand" + corners);
      name(tiles, tiles.tile(grass(corners)), "grass" + corners);
    }
    name(tiles, tiles.tile(broadleaf()), "tree");
    name(tiles, tiles.tile(pine()), "pine");
    name(tiles, tiles.tile(broadleaf().recolored("glG", "mAT")), "soaked");
    name(tiles, tiles.tile(stump()), "stump");
    name(tiles, tiles.tile(hut()), "hut");
    name(tiles, tiles.animation(90, IntStream.range(0, 4).mapToObj(Ground::fire).toList()), "fire");
    return tiles;
  }

  private static void name(TilesetFile tiles, int gid, String name) {
    tiles.details(gid).set("type", name);
  }

  /** From 0 at the corners that are not covered to 1 at those that are, with a ragged middle. */
  private static double cover(int corners, int x, int y) {
    double u = (x + 0.5) / SIZE;
    double v = (y + 0.5) / SIZE;
    double top = (corners & 1) * (1 - u) + ((corners >> 1) & 1) * u;
    double bottom = ((corners >> 2) & 1) * (1 - u) + ((corners >> 3) & 1) * u;
    double ripple = StrictMath.sin(2 * Math.PI * u) * StrictMath.cos(2 * Math.PI * v);
    return top * (1 - v) + bottom * v + 0.035 * ripple;
  }

  private static Canvas shallows(int corners) {
    return Canvas.of(
        SIZE,
        SIZE,
        (x, y) -> {
          double cover = cover(corners, x, y);
          return cover > 0.55 || (cover > 0.3 && (x + y) % 2 == 0) ? Hue.AZURE : Hue.CLEAR;
        });
  }

  private static Canvas sand(int corners, int tide) {
    return Canvas.of(
        SIZE,
        SIZE,
        (x, y) -> {
          double cover = cover(corners, x, y);
          if (cover > 0.5) {
            return cover < 0.6 || Canvas.scatter(x, y, 3) < 0.02 ? Hue.SAND : Hue.CREAM;
          }
          double crest = 0.26 + 0.08 * tide;
          return Math.abs(cover - crest - 0.04) < 0.04
              ? Hue.WHITE
              : cover > 0.16 ? Hue.SKY : Hue.CLEAR;
        });
  }

  private static Canvas grass(int corners) {
    return Canvas.of(
        SIZE,
        SIZE,
        (x, y) -> {
          double cover = cover(corners, x, y);
          if (cover > 0.4) {
            return cover < 0.48 || Canvas.scatter(x, y, 4) < 0.02 ? Hue.LIME : Hue.GRASS;
          }
          return cover(corners, x, y - 2) > 0.4 ? Hue.MOSS : Hue.CLEAR;
        });
  }

  private static Canvas broadleaf() {
    Canvas crown =
        new Canvas(SIZE, SIZE)
            .rect(7, 11, 2, 3, Hue.SOIL)
            .oval(8, 7, 6.4, 5.6, Hue.MOSS)
            .oval(7.2, 5.8, 4.8, 3.8, Hue.GRASS)
            .oval(6, 4.4, 2.4, 1.4, Hue.LIME)
            .set(10, 6, Hue.LIME)
            .line(7, 8, 8, 8, Hue.MOSS);
    return shadow().paste(crown.outlined(Hue.PINE), 0, 0);
  }

  private static Canvas pine() {
    Canvas pine =
        Canvas.of(
            """
            .......
            .......gG
            ......lgGG
            ......ggGG
            .....lggGGG
            ......GGFF
            .....lggGGG
            ....lgggGGGG
            .....GGGFFF
            ....lgggGGGG
            ...lggggGGGGG
            ...GGGGGFFFFF
            .......dD
            .......dD
            """);
    return shadow().paste(pine.cropped(0, 0, SIZE, SIZE).outlined(Hue.PINE), 0, 0);
  }

  private static Canvas shadow() {
    return new Canvas(SIZE, SIZE).oval(9, 13.5, 6, 2.4, Hue.MOSS);
  }

  private static Canvas stump() {
    return new Canvas(SIZE, SIZE)
        .oval(8, 11, 7.4, 4.6, Hue.SLATE)
        .oval(8, 11.5, 4.4, 2.4, Hue.NIGHT)
        .rect(7, 4, 2, 9, Hue.INK)
        .line(6, 8, 4, 5, Hue.INK)
        .line(9, 7, 11, 4, Hue.INK)
        .set(4, 12, Hue.STONE)
        .set(12, 10, Hue.STONE);
  }

  private static Canvas fire(int frame) {
    Canvas fire = new Canvas(SIZE, SIZE).oval(8, 12.5, 7.4, 3.4, Hue.BARK);
    Hue[] heat = {Hue.RED, Hue.ORANGE, Hue.GOLD, Hue.LEMON};
    for (int ring = 0; ring < heat.length; ring++) {
      for (int x = 2 + ring; x < 14 - ring; x++) {
        double height = 13 - 2.6 * ring - 1.2 * Math.abs(x - 7.5);
        int tall = (int) (height + 4 * Canvas.scatter(x / 2, frame, 5) - 2);
        fire.rect(x, 14 - tall, 1, tall, heat[ring]);
      }
    }
    return fire;
  }

  private static Canvas hut() {
    Canvas hut =
        new Canvas(SIZE, SIZE)
            .rect(3, 8, 10, 5, Hue.WHITE)
            .rect(2, 3, 12, 3, Hue.RED)
            .rect(2, 6, 12, 2, Hue.WINE)
            .rect(5, 10, 2, 3, Hue.SOIL)
            .rect(9, 9, 2, 2, Hue.OCEAN);
    return shadow().paste(hut.outlined(Hue.BARK), 0, 0);
  }
}
