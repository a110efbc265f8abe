package dev.inlay.spritefusion.internal;

import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Tileset;
import dev.inlay.plugin.Json;
import java.util.Optional;

/** What an export and a saved project say differently. */
interface Layout {
  Cell cellOf(Json tile);

  Tileset sheetOf(Json tile);

  /** The sheet, where the map has one whether or not a tile uses it. */
  Optional<Tileset> onlySheet();

  /** The size of the map, where the file states it. */
  Optional<CellArea> area();

  /** A column or row that a level can hold. */
  static int withinReach(Json coordinate, double cells) {
    if (Math.abs(cells) >= CellArea.REACH) {
      throw coordinate.error(
          "is "
              + coordinate
              + ", which is more than "
              + CellArea.REACH
              + " cells from the map's corner.");
    }
    return (int) cells;
  }
}
