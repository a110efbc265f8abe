package dev.inlay.samples.islands;

import dev.inlay.camera.Camera;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.Tile;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.perlin.Perlin;
import dev.inlay.tilemap.TileMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Endless islands. Noise says what lies anywhere, so the tile map needs to hold only the patches
 * around the camera: they are laid ahead of it and cleared behind.
 */
final class Terrain extends Entity {
  /** A kind of ground, and the height from which it lies. */
  private record Stratum(String name, double height) {}

  static final int CELL = 16;
  private static final int PATCH = 16;
  private static final int PATCHES_AROUND = 2;
  private static final double SHORE = 0.05;
  private static final double WOODS = 0.14;
  private static final List<Stratum> STRATA =
      List.of(
          new Stratum("shallows", -0.04), new Stratum("sand", SHORE), new Stratum("grass", 0.11));

  private final Map<String, Tile> tiles = new HashMap<>();
  private final Noise height;
  private final Noise growth;
  private final Camera camera;
  private final TileMap map;
  private final Set<Cell> laid = new LinkedHashSet<>();

  /** What play has made of a cell, kept so that it is the same when its patch is laid again. */
  private final Map<Cell, String> changed = new HashMap<>();

  Terrain(Tileset tileset, long seed, Camera camera) {
    this.camera = camera;
    tileset.describedTiles().forEach(tile -> tiles.put(tile.className(), tile));
    height = Perlin.noise(NoiseSettings.seeded(seed).withFrequency(1 / 19.0).withOctaves(3));
    growth = Perlin.noise(NoiseSettings.seeded(seed + 1).withFrequency(0.37));
    Level.Builder level = Level.builder(Grid.orthogonal(CELL, CELL));
    STRATA.forEach(stratum -> level.layer(TileLayer.builder(stratum.name).build()));
    map = addChild(new TileMap(level.layer(TileLayer.builder("forest").build()).build()));
  }

  /** A point at sea, with a forest a little way to its right. */
  Vec findHarbour() {
    for (int x = 0; ; x++) {
      if (heightAt(x, 0) < 0 && isTree(new Cell(x + 14, 0)) && heightAt(x + 14, 0) > 2 * WOODS) {
        return map.centerOf(x, 0);
      }
    }
  }

  boolean isSea(Vec point) {
    return height.at(point.x() / CELL, point.y() / CELL) < SHORE;
  }

  /** Whether a cell holds a tree that fire has not touched. */
  boolean isTree(Cell cell) {
    String thing = thingIn(cell);
    return thing.equals("tree") || thing.equals("pine");
  }

  Cell cellAt(Vec point) {
    return map.cellAt(point);
  }

  Vec centerOf(Cell cell) {
    return map.centerOf(cell.x(), cell.y());
  }

  /** Replaces what stands in a cell with the tile of this class. */
  void change(Cell cell, String thing) {
    changed.put(cell, thing);
    if (laid.contains(patchOf(cell))) {
      put("forest", cell, thing);
    }
  }

  @Override
  protected void onAdd() {
    follow();
  }

  @Override
  protected void onPostUpdate(double dt) {
    follow();
  }

  private void follow() {
    Cell middle = patchOf(cellAt(camera.position()));
    for (Cell patch : List.copyOf(laid)) {
      // One patch of slack, so that circling on a border does not lay the same ones over and over.
      if (Math.max(Math.abs(patch.x() - middle.x()), Math.abs(patch.y() - middle.y()))
          > PATCHES_AROUND + 1) {
        laid.remove(patch);
        forEachCell(patch, cell -> map.tileLayers().forEach(l -> l.clear(cell.x(), cell.y())));
      }
    }
    for (int y = -PATCHES_AROUND; y <= PATCHES_AROUND; y++) {
      for (int x = -PATCHES_AROUND; x <= PATCHES_AROUND; x++) {
        Cell patch = new Cell(middle.x() + x, middle.y() + y);
        if (laid.add(patch)) {
          forEachCell(patch, this::lay);
        }
      }
    }
  }

  /** Heights belong to the corners of cells, and a tile is named for the corners that it covers. */
  private void lay(Cell cell) {
    for (Stratum stratum : STRATA) {
      int corners = 0;
      for (int i = 0; i < 4; i++) {
        corners += heightAt(cell.x() + i % 2, cell.y() + i / 2) >= stratum.height ? 1 << i : 0;
      }
      if (corners > 0) {
        put(stratum.name, cell, stratum.name + corners);
      }
    }
    String thing = thingIn(cell);
    if (!thing.isEmpty()) {
      put("forest", cell, thing);
    }
  }

  private String thingIn(Cell cell) {
    double here = height.at(cell.x() + 0.5, cell.y() + 0.5);
    double lushness = growth.at(cell.x() + 0.5, cell.y() + 0.5);
    String natural;
    if (here < WOODS || lushness < -0.12) {
      natural = here >= WOODS && lushness < -0.55 ? "hut" : "";
    } else {
      natural = here + 0.2 * lushness > 0.3 ? "pine" : "tree";
    }
    return changed.getOrDefault(cell, natural);
  }

  private double heightAt(int x, int y) {
    return height.at(x, y);
  }

  private void put(String layer, Cell cell, String tile) {
    map.tileLayer(layer).set(cell.x(), cell.y(), Objects.requireNonNull(tiles.get(tile), tile));
  }

  private static Cell patchOf(Cell cell) {
    return new Cell(Math.floorDiv(cell.x(), PATCH), Math.floorDiv(cell.y(), PATCH));
  }

  private static void forEachCell(Cell patch, Consumer<Cell> action) {
    for (int i = 0; i < PATCH * PATCH; i++) {
      action.accept(new Cell(patch.x() * PATCH + i % PATCH, patch.y() * PATCH + i / PATCH));
    }
  }
}
