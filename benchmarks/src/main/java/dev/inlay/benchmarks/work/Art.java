package dev.inlay.benchmarks.work;

import dev.inlay.image.Image;
import java.io.IOException;
import java.nio.file.Path;

/** The images that both sides draw. */
public final class Art {
  /** 16 by 16 tiles, which also serve as sprites. The even ones are squares, the odd ones discs. */
  public static final String TILESET = "tiles.png";

  /** A side of a tile, in pixels. */
  public static final int TILE = 16;

  /** A disc of 12 px. */
  public static final String ENEMY = "enemy.png";

  /** A disc of 10 px with a mark on its right, which shows where it faces. */
  public static final String GUARD = "guard.png";

  /** A disc of 20 px. */
  public static final String PLAYER = "player.png";

  /** A disc of 4 px. */
  public static final String BULLET = "bullet.png";

  /** A white square of 4 px. */
  public static final String SQUARE = "square.png";

  private Art() {}

  /** The file of one of the town's sheets: a row of the frames of a walk. */
  public static String walker(int sheet) {
    return "walker-" + sheet + ".png";
  }

  static void write(Path folder) throws IOException {
    Image.generate(256, 256, Art::tilesetPixel).writePng(folder.resolve(TILESET));
    disc(12, 0xffc04040, 0xffc04040).writePng(folder.resolve(ENEMY));
    disc(10, 0xff40a0ff, 0xffffffff).writePng(folder.resolve(GUARD));
    disc(20, 0xff40e060, 0xff40e060).writePng(folder.resolve(PLAYER));
    disc(4, 0xffffe040, 0xffffe040).writePng(folder.resolve(BULLET));
    Image.generate(4, 4, (x, y) -> 0xffffffff).writePng(folder.resolve(SQUARE));
    for (int sheet = 0; sheet < Town.SHEETS; sheet++) {
      int coat = 0xff404040 + color(sheet + 1);
      Image.generate(
              Town.POSES * Town.WALKER_WIDTH,
              Town.WALKER_HEIGHT,
              (x, y) -> walkerPixel(x / Town.WALKER_WIDTH, x % Town.WALKER_WIDTH, y, coat))
          .writePng(folder.resolve(walker(sheet)));
    }
  }

  private static int tilesetPixel(int x, int y) {
    int tile = y / TILE * 16 + x / TILE;
    if (tile % 2 == 1 && Math.hypot(x % TILE - 7.5, y % TILE - 7.5) > 8) {
      return 0;
    }
    return 0xff000000 + color(tile) + x % TILE * 0x040000 + y % TILE * 4;
  }

  /** A colour for each number, with room in every channel to add a quarter. */
  private static int color(int number) {
    return ((number * 0x9e3779b1) >>> 8) & 0xbfbfbf;
  }

  private static Image disc(int size, int fill, int mark) {
    double middle = (size - 1) / 2.0;
    return Image.generate(
        size,
        size,
        (x, y) -> {
          if (Math.hypot(x - middle, y - middle) > size / 2.0) {
            return 0;
          }
          return x > middle && Math.abs(y - middle) < 1 ? mark : fill;
        });
  }

  private static int walkerPixel(int pose, int x, int y, int coat) {
    double fromMiddle = Math.abs(x - 7.5);
    if (y < 8) {
      return Math.hypot(x - 8.5, y - 3.5) < 4 ? 0xfff0c8a0 : 0;
    }
    if (y < 18) {
      return fromMiddle < 5 ? coat : 0;
    }
    return fromMiddle > pose && fromMiddle < pose + 3 ? 0xff202020 : 0;
  }
}
