package dev.inlay.tilemap.internal.layer;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.LevelObject;
import dev.inlay.level.Palette;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Tile;
import dev.inlay.level.Tileset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Measures tiles from the corner that they stand on, which makes a measure fit every cell. */
public final class TileGeometry {
  private TileGeometry() {}

  /** The box that a tile fills. */
  public static Rect box(Grid grid, PlacedTile placed) {
    return placed.boxIn(grid, 0, 0).translated(CellRange.corner(grid, 0, 0).times(-1));
  }

  /** The outline of a cell. */
  public static Shape cell(Grid grid) {
    Shape outline = grid.outline(0, 0).translated(CellRange.corner(grid, 0, 0).times(-1));
    return grid.orientation() == Grid.Orientation.ORTHOGONAL ? outline.bounds() : outline;
  }

  /** Holds the picture of every tile of the palette, however it is flipped. */
  public static Rect pictureReach(Grid grid, Palette palette) {
    Rect reach = cell(grid).bounds();
    for (Tileset tileset : palette.tilesets()) {
      List<Tile> samples = new ArrayList<>(tileset.describedTiles());
      // The tiles of a sheet that nothing is said about are all alike.
      int plain = 0;
      while (plain < samples.size() && samples.get(plain).id() == plain) {
        plain++;
      }
      tileset.findTile(plain).ifPresent(samples::add);
      Set<Rect> sizes = new HashSet<>();
      for (Tile tile : samples) {
        Rect pixels = new Rect(0, 0, tile.width(), tile.height());
        if (sizes.add(pixels)) {
          reach = reach.union(reachOf(grid, tile, pixels));
        }
      }
    }
    return reach;
  }

  /** Holds the colliders of every tile of the palette, however it is flipped. */
  public static Rect colliderReach(Grid grid, Palette palette) {
    Rect reach = cell(grid).bounds();
    for (Tileset tileset : palette.tilesets()) {
      for (Tile tile : tileset.describedTiles()) {
        for (LevelObject collider : tile.colliders()) {
          reach = reach.union(reachOf(grid, tile, collider.bounds()));
        }
      }
    }
    return reach;
  }

  private static Rect reachOf(Grid grid, Tile tile, Rect pixels) {
    Rect box = box(grid, new PlacedTile(tile, Flip.NONE));
    int turns = grid.orientation() == Grid.Orientation.HEXAGONAL ? 3 : 1;
    Rect reach = cell(grid).bounds();
    for (int i = 0; i < 8 * turns; i++) {
      Flip flip = new Flip((i & 1) != 0, (i & 2) != 0, (i & 4) != 0, i / 8);
      Affine placement = new PlacedTile(tile, flip).transformInto(box);
      reach = reach.union(placement.boundsOf(pixels));
    }
    return reach;
  }
}
