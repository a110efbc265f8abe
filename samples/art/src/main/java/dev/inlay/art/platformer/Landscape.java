package dev.inlay.art.platformer;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Cottage;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.MapFile;
import dev.inlay.art.kit.Nature;
import dev.inlay.art.kit.Plan;
import dev.inlay.art.kit.TilesetFile;
import dev.inlay.art.kit.Xml;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Turns plans into Tiled maps that share one tileset and one backdrop. */
final class Landscape {
  private static final int TILE = 16;
  private static final int FERRY_TRAVEL = 7 * TILE;
  private static final int LIFT_TRAVEL = -5 * TILE;

  private final Backdrop backdrop;
  private final Folder folder;
  private final TilesetFile tileset;

  Landscape(Backdrop backdrop, Folder folder) {
    this.backdrop = backdrop;
    this.folder = folder;
    tileset = new TilesetFile(backdrop.title(), TILE, TILE);
  }

  void writeTileset() {
    tileset.write(folder);
  }

  /** The signs' texts are given from left to right. */
  void writeLevel(String name, Plan plan, List<String> signs) {
    MapFile map = new MapFile(plan.width(), plan.height(), tileset);
    int horizon = plan.height() * TILE - Backdrop.HEIGHT;
    map.root().set("backgroundcolor", backdrop.zenith().color());
    map.root()
        .set("parallaxoriginx", Backdrop.WIDTH / 2)
        .set("parallaxoriginy", horizon + Backdrop.HEIGHT / 2);
    far(map, "sky", backdrop.sky(), 0).set("offsety", horizon);
    far(map, "clouds", backdrop.clouds(), 0.06).set("offsety", horizon);
    far(map, "mountains", backdrop.mountains(), 0.14).set("offsety", horizon);
    far(map, "hills", backdrop.hills(), 0.36).set("offsety", horizon);
    map.tiles("Scenery", backdrop.lit(scenery(plan)));
    addObjects(map, plan, signs.iterator());
    map.tiles(
        "Water",
        (x, y) ->
            y == plan.height() - 1 && !plan.is(x, y, "#") ? tileset.animation(160, waves()) : 0);
    map.tiles("Ground", (x, y) -> ground(plan, x, y)).property("solid", true);
    map.write(folder, name);
  }

  private Xml far(MapFile map, String name, Canvas picture, double parallax) {
    String file = backdrop.title() + "-" + name + ".png";
    folder.write(file, picture);
    return map.image(name, file, picture)
        .set("offsetx", 0)
        .set("repeatx", 1)
        .set("parallaxx", parallax)
        .set("parallaxy", parallax / 2);
  }

  private static Canvas scenery(Plan plan) {
    Canvas scenery = new Canvas(plan.width() * TILE, plan.height() * TILE);
    for (Cell cell : plan.find("HThfr")) {
      Canvas thing =
          switch (plan.at(cell.x(), cell.y())) {
            case 'H' -> Cottage.draw();
            case 'T' -> Nature.tree();
            case 'h' -> Nature.hedge();
            case 'r' -> Nature.rock();
            default ->
                new Canvas(TILE, 7)
                    .paste(Nature.flower(Hue.WHITE), 2, 2)
                    .paste(Nature.flower(cell.x() % 2 == 0 ? Hue.PINK : Hue.GOLD), 9, 0);
          };
      scenery.paste(thing, cell.x() * TILE, (cell.y() + 1) * TILE - thing.height());
    }
    return scenery;
  }

  private List<Canvas> waves() {
    return IntStream.range(0, 4)
        .mapToObj(
            frame ->
                Canvas.of(
                    TILE,
                    TILE,
                    (x, y) -> {
                      int depth = y - Math.abs((x + 4 * frame) % TILE - 8) / 3;
                      return depth < 0
                          ? Hue.CLEAR
                          : depth < 2 ? Hue.ICE : depth < 8 ? Hue.AZURE : Hue.OCEAN;
                    }))
        .map(backdrop::lit)
        .toList();
  }

  private int ground(Plan plan, int cellX, int cellY) {
    int gid =
        tileset.tile(
            backdrop.lit(
                Canvas.of(TILE, TILE, (x, y) -> earth(plan, cellX * TILE + x, cellY * TILE + y))));
    return switch (plan.at(cellX, cellY)) {
      case '/' ->
          tileset.collider(gid, List.of(Vec.of(0, TILE), Vec.of(TILE, 0), Vec.of(TILE, TILE)));
      case '`' -> tileset.collider(gid, List.of(Vec.ZERO, Vec.of(TILE, TILE), Vec.of(0, TILE)));
      default -> gid;
    };
  }

  private static Hue earth(Plan plan, int x, int y) {
    int depth = 0;
    while (depth < 30 && isEarth(plan, x, y - depth)) {
      depth++;
    }
    boolean side = !isEarth(plan, x - 1, y) || !isEarth(plan, x + 1, y) || !isEarth(plan, x, y + 1);
    int turf = 5 + "0122100112110001".charAt(x % TILE) - '0';
    if (depth == 0) {
      return Hue.CLEAR;
    } else if (depth <= turf) {
      return depth == 1 || side
          ? Hue.PINE
          : depth <= 3 ? Hue.LIME : depth < turf ? Hue.GRASS : Hue.MOSS;
    } else if (side) {
      return Hue.BARK;
    }
    boolean deep = depth > 19 + Math.abs(x % TILE - 8) / 2;
    double speck = Canvas.scatter(x % 32 / 3, y % 32 / 2, 4);
    if (deep) {
      return speck < 0.04 ? Hue.BARK : speck < 0.08 ? Hue.CLAY : Hue.SOIL;
    }
    return depth <= turf + 2 || speck < 0.04 ? Hue.SOIL : speck < 0.1 ? Hue.SAND : Hue.CLAY;
  }

  private static boolean isEarth(Plan plan, int x, int y) {
    int across = Math.floorMod(x, TILE);
    int down = Math.floorMod(y, TILE);
    return switch (plan.at(Math.floorDiv(x, TILE), Math.floorDiv(y, TILE))) {
      case '#' -> true;
      case '/' -> across + down >= TILE - 1;
      case '`' -> down >= across;
      default -> false;
    };
  }

  /** Things that stand are points at their feet. The player comes last, to be drawn in front. */
  private static void addObjects(MapFile map, Plan plan, Iterator<String> signs) {
    Xml layer = map.objects("Things").set("draworder", "index");
    for (Cell cell : plan.find("->A^SCFosb")) {
      double x = (cell.x() + 0.5) * TILE;
      double feet = (cell.y() + 1.0) * TILE;
      switch (plan.at(cell.x(), cell.y())) {
        case '^' -> map.point(layer, "Spikes", x, feet);
        case 'S' -> map.point(layer, "Sign", x, feet).property("text", signs.next());
        case 'C' -> map.point(layer, "Checkpoint", x, feet);
        case 'F' -> map.point(layer, "Flag", x, feet);
        case 'o' -> map.point(layer, "Coin", x, feet);
        case 's' ->
            map.point(layer, "Snail", x, feet).property("range", 26.0).property("speed", 18.0);
        case 'b' ->
            map.point(layer, "Bee", x, feet + 4).property("range", 44.0).property("speed", 42.0);
        default -> addPlatform(map, layer, plan, cell);
      }
    }
    plan.find("P")
        .forEach(
            cell -> map.point(layer, "Player", (cell.x() + 0.5) * TILE, (cell.y() + 1.0) * TILE));
  }

  private static void addPlatform(MapFile map, Xml layer, Plan plan, Cell cell) {
    char kind = plan.at(cell.x(), cell.y());
    if (plan.at(cell.x() - 1, cell.y()) == kind) {
      return;
    }
    int cells = 1;
    while (plan.at(cell.x() + cells, cell.y()) == kind) {
      cells++;
    }
    Xml platform = map.box(layer, "Platform", cell.x() * TILE, cell.y() * TILE, cells * TILE, 8);
    if (kind == '>') {
      platform.property("travelX", FERRY_TRAVEL);
    } else if (kind == 'A') {
      platform.property("travelY", LIFT_TRAVEL);
    }
  }
}
