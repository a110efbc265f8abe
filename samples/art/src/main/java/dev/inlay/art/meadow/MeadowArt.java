package dev.inlay.art.meadow;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Cottage;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Fox;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.MapFile;
import dev.inlay.art.kit.Nature;
import dev.inlay.art.kit.Plan;
import dev.inlay.art.kit.TilesetFile;
import dev.inlay.art.kit.Xml;
import dev.inlay.geom.Rect;
import dev.inlay.level.Cell;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the meadow's level, tileset and walker. */
public final class MeadowArt {
  private static final int TILE = 16;
  private static final String PATH = ":P";
  private static final String WATER = "~=";

  // T is the left foot of a tree, H the top left of the cottage, * a bush, o a rock, + a fence,
  // : the path, ~ water, = the bridge, f flowers, and P where the player starts.
  private static final Plan PLAN =
      new Plan(
          """
          **************************~~~***********
          *                         ~~~          *
          * T   T            T      ~~~  T    T  *
          *          H          T   ~~~     T    *
          *   T                     ~~~          *
          *        f      ff       ~~~~   f    T *
          * T     ++++ :++++       ~~~   fff     *
          *            :      o    ~~~    f      *
          *    ff      :  f        ~~~        o  *
          *   fff    ::::P:::::::::===::::::     *
          *    f     ::::::::::::::===::::::   T *
          * T       ::      f      ~~~    ::     *
          *         ::  *  fff    ~~~~~   ::  ff *
          *     T   ::      f   ~~~~~~~~  ::  f  *
          *      o  ::        T ~~~~~~~~  ::     *
          *      :::::          ~~~~~~~~  ::::   *
          * T    :::::   T       ~~~~~~   ::::   *
          *                  ff    ~~~  o        *
          *   T    ++++++   fff    ~~~        T  *
          *        ffffff          ~~~   T       *
          * T    *           T     ~~~      *    *
          ************************~~~*************
          """);

  private MeadowArt() {}

  /** Writes all the files. */
  public static void write(Folder folder) {
    TilesetFile tileset = new TilesetFile("meadow", TILE, TILE);
    MapFile map = new MapFile(PLAN.width(), PLAN.height(), tileset);
    map.tiles("Grass", (x, y) -> tileset.tile(grass(x, y)));
    map.tiles("Path", (x, y) -> PLAN.is(x, y, PATH) ? tileset.tile(path(x, y)) : 0);
    map.tiles("Water", (x, y) -> PLAN.is(x, y, "~") ? tileset.animation(280, water(x, y)) : 0)
        .property("solid", true);
    map.tiles("Bridge", (x, y) -> PLAN.is(x, y, "=") ? tileset.tile(bridge(x, y)) : 0);
    Canvas low = new Canvas(PLAN.width() * TILE, PLAN.height() * TILE);
    Canvas high = new Canvas(low.width(), low.height());
    PLAN.find("*").forEach(cell -> stand(low, Nature.bush(), cell));
    PLAN.find("o").forEach(cell -> stand(low, Nature.rock(), cell));
    PLAN.find("+").forEach(cell -> stand(low, fence(cell), cell));
    PLAN.find("H").forEach(cell -> stand(low, Cottage.draw(), cell));
    Canvas trunk = Nature.tree().cropped(0, 2 * TILE, 2 * TILE, TILE);
    tileset.collider(tileset.tile(trunk), new Rect(11, 6, 5, 10).corners());
    tileset.collider(tileset.tile(trunk.shifted(-TILE, 0)), new Rect(0, 6, 5, 10).corners());
    for (Cell cell : PLAN.find("T")) {
      stand(low, trunk, cell);
      stand(
          high, Nature.tree().cropped(0, 0, 2 * TILE, 2 * TILE), new Cell(cell.x(), cell.y() - 2));
    }
    map.tiles("Obstacles", low).property("solid", true);
    Xml actors = map.objects("Actors");
    PLAN.find("P")
        .forEach(
            cell -> map.point(actors, "Player", (cell.x() + 0.5) * TILE, (cell.y() + 0.5) * TILE));
    map.tiles("Treetops", high);
    map.write(folder, "meadow");
    tileset.write(folder);
    Fox.walker().write(folder, "fox");
  }

  private static void stand(Canvas layer, Canvas thing, Cell cell) {
    layer.paste(thing, cell.x() * TILE, cell.y() * TILE);
  }

  private static Canvas grass(int x, int y) {
    Canvas tile = new Canvas(TILE, TILE).rect(0, 0, TILE, TILE, Hue.GRASS);
    int kind = (int) (Canvas.scatter(x, y, 1) * 9);
    if (PLAN.is(x, y, "f")) {
      Hue petals = List.of(Hue.WHITE, Hue.PINK, Hue.GOLD).get(kind % 3);
      return tile.paste(Nature.flower(petals), 1, 1)
          .paste(Nature.flower(Hue.WHITE), 9, 3)
          .paste(Nature.flower(petals), 4, 9);
    }
    Canvas tuft = Canvas.of("l...l\n.l.l.").recolored("l", kind % 2 == 0 ? "l" : "G");
    return kind < 4
        ? tile.paste(tuft, 2 + kind * 2, 2 + kind * 7 % 11).set(13 - kind * 3, 13, Hue.LIME)
        : tile;
  }

  private static Canvas path(int x, int y) {
    Canvas tile = patch(x, y, PATH + "=", Hue.MOSS, Hue.CLAY, Hue.SAND);
    return Canvas.scatter(x, y, 2) < 0.5
        ? tile
        : tile.rect(5, 6, 2, 1, Hue.CREAM).rect(9, 10, 2, 1, Hue.CLAY);
  }

  private static List<Canvas> water(int x, int y) {
    boolean glints = (x + y) % 2 == 0;
    return IntStream.range(0, 4)
        .mapToObj(
            frame -> {
              Canvas tile = patch(x, y, WATER, Hue.MOSS, Hue.ICE, Hue.AZURE);
              int swell = Math.abs(2 - frame);
              return glints
                  ? tile.rect(6 - swell, 6, 2 + 2 * swell, 1, Hue.SKY)
                  : tile.rect(5 + swell, 9, 6 - 2 * swell, 1, Hue.SKY);
            })
        .toList();
  }

  /** One cell of a rounded patch, whose rim follows the cells around it that are not part of it. */
  private static Canvas patch(int cellX, int cellY, String members, Hue rim, Hue edge, Hue inside) {
    return Canvas.of(
        TILE,
        TILE,
        (x, y) -> {
          int dx = x < TILE / 2 ? -1 : 1;
          int dy = y < TILE / 2 ? -1 : 1;
          double across = Math.min(x, TILE - 1 - x) + 0.5;
          double down = Math.min(y, TILE - 1 - y) + 0.5;
          boolean beside = PLAN.is(cellX + dx, cellY, members);
          boolean beyond = PLAN.is(cellX, cellY + dy, members);
          double depth;
          if (beside && beyond) {
            depth =
                PLAN.is(cellX + dx, cellY + dy, members) ? TILE : StrictMath.hypot(across, down);
          } else if (beside || beyond) {
            depth = (beside ? down : across) - ((beside ? x : y) % 8 / 2 == 1 ? 1 : 0);
          } else {
            depth = 8 - StrictMath.hypot(8 - across, 8 - down);
          }
          return depth < 1 ? Hue.CLEAR : depth < 2 ? rim : depth < 3 ? edge : inside;
        });
  }

  private static Canvas bridge(int cellX, int cellY) {
    Canvas planks = Canvas.of(TILE, TILE, (x, y) -> x % 4 == 3 ? Hue.SOIL : Hue.CLAY);
    int rail = PLAN.is(cellX, cellY - 1, "=") ? TILE - 4 : 0;
    return planks
        .rect(0, rail, TILE, 4, Hue.BARK)
        .rect(0, rail + 1, TILE, 2, Hue.SAND)
        .rect(6, rail, 3, 3, Hue.CREAM);
  }

  private static Canvas fence(Cell cell) {
    int left = PLAN.is(cell.x() - 1, cell.y(), "+") ? 0 : 7;
    int right = PLAN.is(cell.x() + 1, cell.y(), "+") ? TILE : 9;
    Canvas rails =
        new Canvas(TILE, TILE)
            .rect(left, 6, right - left, 2, Hue.SAND)
            .rect(left, 11, right - left, 1, Hue.SAND);
    return rails.rect(6, 3, 4, 12, Hue.CREAM).rect(9, 4, 1, 11, Hue.SAND).outlined(Hue.SOIL);
  }
}
