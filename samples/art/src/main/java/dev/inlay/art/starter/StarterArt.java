package dev.inlay.art.starter;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Fox;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.MapFile;
import dev.inlay.art.kit.Nature;
import dev.inlay.art.kit.Plan;
import dev.inlay.art.kit.TilesetFile;
import dev.inlay.art.kit.Xml;
import dev.inlay.level.Cell;
import java.nio.file.Path;

/** Writes the starter game's level, tileset, player and coin. */
public final class StarterArt {
  private static final int TILE = 16;

  // * is a bush, o a rock, f a flower, C a coin, and P where the player starts.
  private static final Plan PLAN =
      new Plan(
          """
          ************************
          *         *            *
          *  f   C  *   f     C  *
          *         *        o   *
          *   o          ****    *
          *      f          *  f *
          *  P    C     o   *    *
          *                 * C  *
          *    ****   f          *
          * f     *         o    *
          *   C   *    C         *
          *       *          f   *
          *  o                   *
          ************************
          """);

  private StarterArt() {}

  /** Takes the folder to write into. */
  public static void main(String[] args) {
    write(new Folder(Path.of(args[0])));
  }

  /** Writes all the files. */
  public static void write(Folder folder) {
    TilesetFile tileset = new TilesetFile("tiles", TILE, TILE);
    MapFile map = new MapFile(PLAN.width(), PLAN.height(), tileset);
    map.tiles("Ground", (x, y) -> tileset.tile(grass(PLAN.is(x, y, "f"))));
    map.tiles(
            "Walls",
            (x, y) ->
                PLAN.is(x, y, "*o")
                    ? tileset.tile(PLAN.is(x, y, "*") ? Nature.bush() : Nature.rock())
                    : 0)
        .property("solid", true);
    Xml objects = map.objects("Objects");
    for (Cell cell : PLAN.find("PC")) {
      map.point(
          objects,
          PLAN.is(cell.x(), cell.y(), "P") ? "Player" : "Coin",
          (cell.x() + 0.5) * TILE,
          (cell.y() + 0.5) * TILE);
    }
    // The level has no use for these two, but the tutorial's platformer has.
    tileset.tile(turf());
    tileset.tile(soil());
    map.write(folder, "level");
    tileset.write(folder);
    Fox.walker().write(folder, "player");
    folder.write(
        "coin.png",
        new Canvas(10, 10)
            .oval(5, 5, 4, 4, Hue.GOLD)
            .rect(4, 3, 1, 4, Hue.LEMON)
            .outlined(Hue.SOIL));
  }

  private static Canvas soil() {
    return Canvas.of(
        TILE, TILE, (x, y) -> Canvas.scatter(x / 2, y / 2, 1) < 0.1 ? Hue.SOIL : Hue.CLAY);
  }

  private static Canvas turf() {
    Canvas tile = soil().rect(0, 0, TILE, 5, Hue.MOSS).rect(0, 0, TILE, 3, Hue.GRASS);
    for (int x = 1; x < TILE; x += 4) {
      tile.rect(x, 3, 2, 1, Hue.GRASS).rect(x, 5, 2, 1, Hue.MOSS);
    }
    return tile.rect(0, 0, TILE, 1, Hue.LIME);
  }

  private static Canvas grass(boolean flower) {
    Canvas tile = new Canvas(TILE, TILE).rect(0, 0, TILE, TILE, Hue.GRASS);
    return flower
        ? tile.paste(Nature.flower(Hue.WHITE), 5, 5)
        : tile.set(3, 4, Hue.LIME).set(11, 12, Hue.MOSS);
  }
}
