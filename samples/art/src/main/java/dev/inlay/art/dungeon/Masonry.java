package dev.inlay.art.dungeon;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;
import java.util.function.BiPredicate;

/** The tiles of the map. */
final class Masonry {
  static final int TILE = 16;

  private static final Canvas BONES =
      Canvas.of(
          """
      .333......
      34443...3.
      3K4K3..3..
      .343..3...
      .2.2......
      """);

  private Masonry() {}

  /** A flagstone. Most of the sixteen variants are plain. */
  static Canvas floor(int variant, boolean shadowed) {
    Canvas stone =
        Canvas.of(
            TILE,
            TILE,
            (x, y) ->
                x == 15 || y == 15 || ((x == 0 || x == 14) && (y == 0 || y == 14))
                    ? Hue.NIGHT
                    : Hue.SLATE);
    switch (variant) {
      case 0 ->
          stone
              .line(3, 0, 6, 5, Hue.NIGHT)
              .line(6, 5, 5, 8, Hue.NIGHT)
              .line(6, 5, 10, 7, Hue.NIGHT);
      case 1, 2 -> stone.line(7, 0, 7, 15, Hue.NIGHT).line(0, 7, 15, 7, Hue.NIGHT);
      case 3 ->
          stone
              .rect(9, 13, 5, 2, Hue.PINE)
              .rect(12, 10, 3, 4, Hue.PINE)
              .set(12, 13, Hue.MOSS)
              .set(13, 11, Hue.MOSS);
      case 4, 5, 6 ->
          stone
              .line(2, 1, 3 + variant, 1, Hue.STONE)
              .set(1, 2, Hue.STONE)
              .set(11, 9 + variant % 3, Hue.NIGHT);
      case 7 ->
          stone
              .set(4, 10, Hue.STONE)
              .set(4, 11, Hue.NIGHT)
              .rect(10, 4, 2, 1, Hue.STONE)
              .rect(10, 5, 2, 1, Hue.NIGHT);
      default -> stone.set(variant - 5, 20 - variant, Hue.NIGHT);
    }
    if (shadowed && variant == 9) {
      stone.paste(BONES, 3, 6);
    }
    return shadowed
        ? stone.paint((x, y) -> y < 3 || (y == 3 && x % 2 == 0) ? Hue.NIGHT : Hue.CLEAR)
        : stone;
  }

  /** The bricks of a wall that faces the player. */
  static Canvas face(int variant) {
    Canvas bricks =
        Canvas.of(
            TILE,
            TILE,
            (x, y) -> {
              int along = x + y / 4 % 2 * 4;
              if (y % 4 == 3 || along % 8 == 7) {
                return y == 15 ? Hue.INK : Hue.NIGHT;
              }
              boolean dark = y > 11 || Canvas.scatter(along / 8 % 2, y / 4, variant % 4) < 0.25;
              return dark ? Hue.SLATE : y % 4 == 0 && along % 8 < 4 ? Hue.SILVER : Hue.STONE;
            });
    return variant == 5
        ? bricks
            .rect(3, 0, 7, 2, Hue.MOSS)
            .rect(4, 2, 2, 4, Hue.MOSS)
            .rect(8, 2, 1, 2, Hue.PINE)
            .set(4, 6, Hue.PINE)
        : bricks;
  }

  /** The dark top of a wall, with a rim toward each of the eight neighbours that is lower. */
  static Canvas top(BiPredicate<Integer, Integer> isLowerAt) {
    return Canvas.of(
        TILE,
        TILE,
        (x, y) -> {
          int across = x < 8 ? -1 : 1;
          int down = y < 8 ? -1 : 1;
          int fromSide = Math.min(x, 15 - x);
          int fromEnd = Math.min(y, 15 - y);
          int depth =
              Math.min(
                  isLowerAt.test(across, down) ? Math.max(fromSide, fromEnd) : TILE,
                  Math.min(
                      isLowerAt.test(across, 0) ? fromSide : TILE,
                      isLowerAt.test(0, down) ? fromEnd : TILE));
          return switch (depth) {
            case 0 -> Hue.SILVER;
            case 1, 2 -> (x + y) % 8 == 0 ? Hue.SLATE : Hue.STONE;
            case 3 -> Hue.NIGHT;
            default -> Hue.INK;
          };
        });
  }

  /** A piece of a pattern that repeats every two cells. */
  static Canvas lava(int column, int row, boolean underBank) {
    return Canvas.of(
        TILE,
        TILE,
        (x, y) -> {
          double across = (x + column % 2 * TILE) * Math.PI / 16;
          double down = (y + row % 2 * TILE) * Math.PI / 16;
          double heat =
              StrictMath.sin(2 * down + 1.6 * StrictMath.sin(across))
                  + 0.7 * StrictMath.sin(2 * across + down);
          if (underBank && y < 5) {
            return y < 3 ? (x % 8 == 7 ? Hue.INK : Hue.BARK) : y == 3 ? Hue.WINE : Hue.GOLD;
          }
          return heat > 1.35
              ? Hue.GOLD
              : heat > 0.1 ? Hue.ORANGE : heat > -1.4 ? Hue.RED : Hue.WINE;
        });
  }

  static Canvas barrel() {
    Canvas barrel = new Canvas(TILE, TILE).rect(2, 4, 12, 9, Hue.CLAY).oval(8, 12, 6, 3, Hue.CLAY);
    barrel.paint(
        (x, y) ->
            !barrel.isFilled(x, y)
                ? Hue.CLEAR
                : y == 8 || y == 12 ? Hue.SILVER : x % 3 == 0 || x > 11 ? Hue.SOIL : Hue.CLEAR);
    return barrel.oval(8, 4, 6, 3, Hue.SAND).oval(8, 4, 4.5, 2, Hue.SOIL).outlined(Hue.INK);
  }

  static Canvas pillar() {
    return new Canvas(TILE, TILE)
        .rect(1, 12, 14, 3, Hue.STONE)
        .rect(3, 4, 10, 9, Hue.STONE)
        .rect(10, 5, 3, 8, Hue.SLATE)
        .rect(4, 6, 1, 7, Hue.SILVER)
        .rect(7, 6, 1, 7, Hue.SLATE)
        .rect(2, 1, 12, 4, Hue.SILVER)
        .rect(3, 1, 10, 1, Hue.MIST)
        .rect(3, 5, 10, 1, Hue.SLATE)
        .outlined(Hue.INK);
  }
}
