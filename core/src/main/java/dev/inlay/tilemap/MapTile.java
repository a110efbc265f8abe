package dev.inlay.tilemap;

import dev.inlay.geom.Vec;
import dev.inlay.level.Cell;
import dev.inlay.level.Flip;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Properties;
import dev.inlay.level.Tile;

/** A filled cell of a map, as it was when it was looked up. */
public final class MapTile {
  private final MapTileLayer layer;
  private final Cell cell;
  private final PlacedTile placed;

  MapTile(MapTileLayer layer, Cell cell, PlacedTile placed) {
    this.layer = layer;
    this.cell = cell;
    this.placed = placed;
  }

  /** The layer that it is in. */
  public MapTileLayer layer() {
    return layer;
  }

  /** Its column and row. */
  public Cell cell() {
    return cell;
  }

  /** The tile. For an animated one this is the tile that was placed, not its present frame. */
  public Tile tile() {
    return placed.tile();
  }

  /** How the tile is mirrored and turned. */
  public Flip flip() {
    return placed.flip();
  }

  /** The tile's properties, under any that the editor gave to this one cell. */
  public Properties properties() {
    return layer.propertiesOf(cell, placed);
  }

  /** The middle of the cell in the world. */
  public Vec center() {
    return layer.centerOf(cell.x(), cell.y());
  }

  @Override
  public String toString() {
    return tile() + " at " + cell + " in " + layer;
  }
}
