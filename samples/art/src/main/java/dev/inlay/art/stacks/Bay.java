package dev.inlay.art.stacks;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.MapFile;
import dev.inlay.art.kit.Nature;
import dev.inlay.art.kit.TilesetFile;
import dev.inlay.art.kit.Xml;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The levels: a cliff with a cannon, and rocks in the sea with towers on them. The first also has a
 * rope bridge and a crane.
 */
final class Bay {
  private static final int TILE = 16;
  private static final int COLUMNS = 30;
  private static final int ROWS = 17;
  private static final int WATER_ROW = 15;
  private static final int HOOK_X = 21 * TILE - 4;
  private static final int JIB_Y = 2 * TILE + 2;
  private static final Map<Character, String> KINDS =
      Map.of('c', "CRATE", 's', "STONE", 'g', "GOLD", 'x', "POWDER", '=', "PLANK");

  /**
   * A rock, in cells, and the storeys of its tower from the bottom up. Each storey is centred: a
   * letter is a block, a space is a gap as wide as one, and = is a plank as wide as three.
   */
  private record Rock(int column, int row, int width, List<String> storeys) {
    Rock(int column, int row, int width, String... storeys) {
      this(column, row, width, List.of(storeys));
    }

    boolean covers(int x, int y) {
      return x >= column && x < column + width && y >= row;
    }
  }

  private static final Rock CLIFF = new Rock(-1, 11, 6);
  private static final List<List<Rock>> LEVELS =
      List.of(
          List.of(
              new Rock(15, 13, 3, "c c", "c c", "=", "c c", "c c", "=", "cc", "g"),
              new Rock(23, 12, 3, "ccc", "cxc", "=", "c c", "c c", "=", "c", "c", "g")),
          List.of(
              new Rock(12, 13, 1, "s", "c", "c", "c", "c", "c", "c", "c", "g"),
              new Rock(17, 13, 5, "sscss", "ccxc", "cgc", "cc", "c"),
              new Rock(26, 9, 1, "s", "=", "c c", "g g")),
          List.of(
              new Rock(13, 12, 2, "ss", "ss", "cc", "cc", "=", "c c"),
              new Rock(21, 12, 5, "scxcs", "==", "cggc", "=", "cxc", "c c", "=", "g")));

  private Bay() {}

  static void write(Folder folder) {
    TilesetFile tileset = new TilesetFile("bay", TILE, TILE);
    Canvas view = view();
    for (int i = 0; i < LEVELS.size(); i++) {
      List<Rock> rocks = LEVELS.get(i);
      MapFile map = new MapFile(COLUMNS, ROWS, tileset);
      map.image("View", "view.png", view);
      map.tiles(
          "Plants",
          new Canvas(COLUMNS * TILE, ROWS * TILE).paste(Nature.tree(), -6, CLIFF.row * TILE - 48));
      if (i == 0) {
        map.tiles("Crane", crane());
      }
      map.tiles("Rocks", (x, y) -> tileset.tile(rock(rocks, x, y))).property("solid", true);
      Xml actors = map.objects("Actors");
      map.point(actors, "Cannon", 3.25 * TILE, CLIFF.row * TILE - 14);
      rocks.forEach(rock -> addTower(map, actors, rock));
      if (i == 0) {
        addBridgeAndWreckingBall(map, actors, rocks.get(0));
      }
      map.box(actors, "Sea", -20 * TILE, (WATER_ROW + 1) * TILE, (COLUMNS + 200) * TILE, 4 * TILE);
      map.tiles("Water", (x, y) -> y < WATER_ROW ? 0 : tileset.animation(200, waves(x, y)))
          .set("opacity", 0.85);
      map.write(folder, "bay" + (i + 1));
    }
    folder.write("view.png", view);
    tileset.write(folder);
  }

  private static void addBridgeAndWreckingBall(MapFile map, Xml actors, Rock landing) {
    int left = (CLIFF.column + CLIFF.width) * TILE + 1;
    int top = CLIFF.row * TILE + 3;
    map.box(
        actors,
        "Bridge",
        left,
        top,
        landing.column * TILE - 1 - left,
        (landing.row - CLIFF.row) * TILE);
    map.box(actors, "Block", 11 * TILE, 12 * TILE, TILE, TILE).property("kind", "GOLD");
    map.box(actors, "WreckingBall", HOOK_X - TILE / 2.0, JIB_Y + TILE, TILE, 7 * TILE);
  }

  /** A lattice mast in the sea, with a jib that reaches over the towers. */
  private static Canvas crane() {
    int mast = (COLUMNS - 1) * TILE - 8;
    Canvas crane = new Canvas(COLUMNS * TILE, ROWS * TILE);
    for (int y = JIB_Y; y < ROWS * TILE; y += TILE) {
      crane
          .line(mast, y, mast + 10, y + 8, Hue.ORANGE)
          .line(mast + 10, y + 8, mast, y + TILE, Hue.ORANGE);
    }
    for (int x = HOOK_X - 8; x < COLUMNS * TILE; x += TILE) {
      crane
          .line(x, JIB_Y + 8, x + 8, JIB_Y, Hue.ORANGE)
          .line(x + 8, JIB_Y, x + TILE, JIB_Y + 8, Hue.ORANGE);
    }
    return crane
        .rect(mast - 1, JIB_Y, 2, ROWS * TILE, Hue.GOLD)
        .rect(mast + 10, JIB_Y, 2, ROWS * TILE, Hue.GOLD)
        .rect(HOOK_X, JIB_Y, COLUMNS * TILE, 2, Hue.GOLD)
        .rect(HOOK_X - 8, JIB_Y + 8, COLUMNS * TILE, 2, Hue.GOLD)
        .oval(HOOK_X, JIB_Y + 12, 4, 4, Hue.STONE)
        .outlined(Hue.BARK);
  }

  private static void addTower(MapFile map, Xml actors, Rock rock) {
    double top = rock.row * TILE;
    for (String storey : rock.storeys) {
      boolean planks = storey.startsWith("=");
      double across = planks ? 3 * TILE : TILE;
      double down = planks ? TILE / 2.0 : TILE;
      double left = (rock.column + rock.width / 2.0) * TILE - storey.length() * across / 2;
      top -= down;
      for (int i = 0; i < storey.length(); i++) {
        String kind = KINDS.get(storey.charAt(i));
        if (kind != null) {
          map.box(actors, "Block", left + i * across, top, across, down).property("kind", kind);
        }
      }
    }
  }

  private static boolean isRock(List<Rock> rocks, int x, int y) {
    return CLIFF.covers(x, y) || rocks.stream().anyMatch(rock -> rock.covers(x, y));
  }

  private static Canvas rock(List<Rock> rocks, int column, int row) {
    if (!isRock(rocks, column, row)) {
      return new Canvas(TILE, TILE);
    }
    Canvas tile =
        Canvas.of(
            TILE,
            TILE,
            (x, y) -> {
              int along = (x + y / 8 * 6 + row % 2 * 3) % TILE;
              boolean joint = y % 8 == 7 || along == 11;
              return joint ? Hue.SLATE : y % 8 == 0 && along < 8 ? Hue.SILVER : Hue.STONE;
            });
    if (!isRock(rocks, column - 1, row)) {
      tile.rect(0, 0, 1, TILE, Hue.NIGHT);
    }
    if (!isRock(rocks, column + 1, row)) {
      tile.rect(TILE - 3, 0, 2, TILE, Hue.SLATE).rect(TILE - 1, 0, 1, TILE, Hue.NIGHT);
    }
    if (!isRock(rocks, column, row - 1)) {
      tile.paint(
          (x, y) -> {
            int depth = x % 8 < 5 ? 5 : 3;
            return y == 0 ? Hue.LIME : y < depth ? Hue.GRASS : y == depth ? Hue.PINE : Hue.CLEAR;
          });
    }
    return tile;
  }

  private static List<Canvas> waves(int column, int row) {
    return IntStream.range(0, 8)
        .mapToObj(
            frame ->
                Canvas.of(
                    TILE,
                    TILE,
                    (x, y) -> {
                      double phase = (column % 2 * TILE + x + 4 * frame) * Math.PI / TILE;
                      double depth = (row - WATER_ROW) * TILE + y - 3 - 1.6 * StrictMath.sin(phase);
                      Hue deep = depth < 9 ? Hue.AZURE : depth < 21 ? Hue.OCEAN : Hue.NAVY;
                      return depth < 0 ? Hue.CLEAR : depth < 1.5 ? Hue.WHITE : deep;
                    }))
        .toList();
  }

  private static Canvas view() {
    int horizon = 214;
    Canvas view =
        Canvas.of(
            COLUMNS * TILE,
            ROWS * TILE,
            (x, y) -> {
              int band = y + (y % 2 == 0 ? 8 : 0);
              return band < 50 ? Hue.AZURE : band < 160 ? Hue.SKY : Hue.ICE;
            });
    int[][] clouds = {{110, 78}, {300, 44}, {420, 112}, {190, 150}};
    for (int[] cloud : clouds) {
      view.oval(cloud[0], cloud[1] + 2, 34, 6, Hue.MIST)
          .oval(cloud[0], cloud[1], 32, 6, Hue.WHITE)
          .oval(cloud[0] - 8, cloud[1] - 6, 14, 9, Hue.WHITE)
          .oval(cloud[0] + 10, cloud[1] - 4, 12, 7, Hue.WHITE);
    }
    view.oval(130, horizon, 70, 24, Hue.MINT).oval(185, horizon, 44, 13, Hue.TEAL);
    view.oval(440, horizon, 62, 17, Hue.MINT).rect(0, horizon, view.width(), 60, Hue.SKY);
    return view.paint(
        (x, y) ->
            y > horizon && y % 4 == 0 && Canvas.scatter(x / 9, y, 4) < 0.16 ? Hue.ICE : Hue.CLEAR);
  }
}
