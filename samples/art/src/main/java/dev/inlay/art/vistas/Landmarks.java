package dev.inlay.art.vistas;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.Nature;

/** What stands on the cells of both levels. */
final class Landmarks {
  private Landmarks() {}

  /** The picture for a letter of a plan, which is clear where that is only ground. */
  static Canvas of(char kind) {
    return switch (kind) {
      case 'T' -> fir();
      case 'H' -> house();
      case 'M' -> mountain();
      case 'r' -> Nature.rock();
      case 'f' ->
          new Canvas(16, 11)
              .paste(Nature.flower(Hue.PINK), 0, 1)
              .paste(Nature.flower(Hue.WHITE), 6, 4)
              .paste(Nature.flower(Hue.GOLD), 11, 0);
      default -> new Canvas(1, 1);
    };
  }

  private static Canvas fir() {
    return Canvas.of(
            20,
            30,
            (x, y) -> {
              double reach = (y - 1) % 8 * 0.6 + (y - 1) / 8 * 2 + 0.6;
              if (y >= 25) {
                return y < 29 && (x == 9 || x == 10) ? Hue.SOIL : Hue.CLEAR;
              }
              return y == 0 || Math.abs(x - 9.5) > reach
                  ? Hue.CLEAR
                  : x > 10 || (y > 8 && y % 8 == 1) ? Hue.PINE : Hue.MOSS;
            })
        .outlined(Hue.INK);
  }

  private static Canvas house() {
    return Canvas.of(
            28,
            30,
            (x, y) -> {
              double out = Math.abs(x - 13.5);
              // How far above the ground this pixel is on one of the two walls that show.
              double height = 28.5 - out / 2 - y;
              if (height > 10 - out / 13 && out < 13 && y > 1 + out * 0.9) {
                return (int) height % 4 == 0
                    ? (x < 14 ? Hue.WINE : Hue.BARK)
                    : x < 14 ? Hue.RED : Hue.WINE;
              } else if (height < 0 || height > 10 || out > 11) {
                return Hue.CLEAR;
              } else if (out > 3 && out < 8 && height < 7.5 && (x < 14 || height > 3)) {
                return x < 14 ? Hue.SOIL : Hue.OCEAN;
              }
              return x < 14 ? Hue.WHITE : Hue.SAND;
            })
        .outlined(Hue.INK);
  }

  private static Canvas mountain() {
    return Canvas.of(
            30,
            27,
            (x, y) -> {
              double out = Math.abs(x - 14.5);
              if (y < 1 + out * 1.5 || y > 25.5 - out / 3.5) {
                return Hue.CLEAR;
              }
              boolean lit = x < 14 + y / 3 % 3;
              return y < 9 + x % 3 ? (lit ? Hue.WHITE : Hue.SILVER) : lit ? Hue.STONE : Hue.SLATE;
            })
        .outlined(Hue.INK);
  }
}
