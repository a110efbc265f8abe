package dev.inlay.tilemap.internal.layer;

import dev.inlay.ecs.Entity;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.Palette;
import dev.inlay.level.TileLayer;

/** A tile layer's state, with its cells. */
public final class TileLayerState extends LayerState {
  public CellStore cells;

  /** What the codes of {@link #cells} stand for. */
  public Palette palette;

  /** Whether the tiles of one tall thing are sorted by its foot. */
  public boolean sortedByFoot;

  public TileLayerState(Entity map, Level level, TileLayer data) {
    super(map, level, data);
    cells = new CellStore(data.cells());
    palette = data.palette();
  }

  public Grid grid() {
    return level.grid();
  }
}
