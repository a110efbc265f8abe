package dev.inlay.art.vistas;

import dev.inlay.art.kit.Canvas;
import dev.inlay.art.kit.Folder;
import dev.inlay.art.kit.Hue;
import dev.inlay.art.kit.MapFile;
import dev.inlay.art.kit.Plan;
import dev.inlay.art.kit.TilesetFile;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import java.util.stream.IntStream;

/** Writes the two levels and their tilesets. */
public final class VistasArt {
  private static final int WIDTH = 32;
  private static final int HEIGHT = 56;
  private static final int THICKNESS = 6;

  private static final Plan GARDEN =
      new Plan(
          """
      ...T..~~.T.T
      .f..f.~~...T
      ..H...~~s.H.
      T.:..ss~s.:.
      ..:::::=:::f
      .f..:.s~s...
      ....:s~~~s.T
      .ww.:s~~~s..
      .ww.:.s~~~sr
      .ww.:f.ss~~~
      ....:.r..s~~
      T.f.:...f.ss
      """);

  private static final Plan REALM =
      new Plan(
          """
      ~~~~~~~~~~~~
      ~~s.TMMT~~s~
      ~s.TTMMM.s.~
      ~..wH.MT..T~
      ~sww..~~.H.~
      ~~.T.f~.ww~~
      ~~s.TT.s.s~~
      ~s~ss.Hs~~r~
      ~~~~~~~~~~~~
      """);

  private VistasArt() {}

  /** Writes {@code isometric.tmx} and {@code hexagonal.tmx}. */
  public static void write(Folder folder) {
    write(folder, "isometric", GARDEN, Grid.isometric(WIDTH, 16, 1));
    write(folder, "hexagonal", REALM, Grid.hexagonal(WIDTH, 28, 12, Grid.Stagger.ODD_ROWS));
  }

  private static void write(Folder folder, String orientation, Plan plan, Grid grid) {
    TilesetFile tileset = new TilesetFile(orientation, WIDTH, HEIGHT);
    tileset.root().add("tileoffset").set("x", 0).set("y", THICKNESS);
    MapFile map = new MapFile(plan.width(), plan.height(), tileset);
    map.root()
        .set("orientation", orientation)
        .set("tileheight", grid.cellHeight())
        .set("backgroundcolor", Hue.NIGHT.color());
    if (grid.orientation() == Grid.Orientation.HEXAGONAL) {
      map.root().set("hexsidelength", 12).set("staggeraxis", "y").set("staggerindex", "odd");
    }
    Polygon cell =
        grid.outline(0, 0).translated(new Vec(0, HEIGHT - THICKNESS - grid.cellHeight()));
    int water =
        tileset.animation(
            350, IntStream.range(0, 4).mapToObj(frame -> water(cell, frame)).toList());
    map.tiles(
        "Ground",
        (x, y) ->
            plan.is(x, y, "~") ? water : tileset.tile(land(cell, plan.at(x, y), (x + y) % 2)));
    int middle = (int) cell.bounds().center().y();
    map.tiles(
        "Things",
        (x, y) -> {
          Canvas thing = Landmarks.of(plan.at(x, y));
          return tileset.tile(
              new Canvas(WIDTH, HEIGHT)
                  .paste(
                      thing,
                      (WIDTH - thing.width()) / 2,
                      middle + thing.width() / 5 - thing.height()));
        });
    map.write(folder, orientation);
    tileset.write(folder);
  }

  private static Canvas water(Polygon cell, int frame) {
    return slab(
        cell,
        2,
        Hue.OCEAN,
        Hue.NAVY,
        (x, y) ->
            y % 4 == 1 && (x + 5 * y + frame * (y % 8 == 1 ? 4 : 12)) % 16 < 3
                ? Hue.SKY
                : Hue.AZURE);
  }

  private static Canvas land(Polygon cell, char kind, int variant) {
    return slab(
        cell,
        0,
        Hue.SOIL,
        Hue.BARK,
        (x, y) -> {
          double speck = Canvas.scatter(x / 2, y, variant);
          return switch (kind) {
            case 's' -> speck < 0.07 ? Hue.SAND : Hue.CREAM;
            case ':' -> speck < 0.1 ? Hue.CLAY : Hue.SAND;
            case '=' -> (x / 2 + y) % 4 == 0 ? Hue.SOIL : Hue.CLAY;
            case 'w' -> (x / 2 + y) % 4 == 0 ? Hue.CLAY : speck < 0.2 ? Hue.LEMON : Hue.GOLD;
            default -> speck < 0.04 ? Hue.LIME : speck > 0.95 ? Hue.MOSS : Hue.GRASS;
          };
        });
  }

  /** A cell with sides beneath it, lit from the left, whose top lies {@code sunk} pixels low. */
  private static Canvas slab(Polygon cell, int sunk, Hue lit, Hue shaded, Canvas.Shader top) {
    return Canvas.of(
        WIDTH,
        HEIGHT,
        (x, y) -> {
          if (cell.contains(new Vec(x + 0.5, y + 0.5 - sunk))) {
            return top.at(x, y);
          }
          boolean side =
              IntStream.rangeClosed(sunk, THICKNESS)
                  .anyMatch(down -> cell.contains(new Vec(x + 0.5, y + 0.5 - down)));
          return !side ? Hue.CLEAR : x < WIDTH / 2 ? lit : shaded;
        });
  }
}
