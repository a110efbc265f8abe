package dev.inlay.spritefusion.internal;

import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.SourcePlace;
import dev.inlay.level.Tileset;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import dev.inlay.plugin.Limit;
import java.util.Optional;

/** An export: positions count cells, and all tiles come from one sheet in a file of its own. */
final class ExportLayout implements Layout {
  private final Optional<CellArea> area;
  private final Tileset sheet;

  ExportLayout(ImportContext file, int tileSize) {
    area = statedArea(file);
    ImportContext image =
        file.resolve(file.findOption(SpriteFusionImporter.SHEET).orElse("spritesheet.png"));
    sheet =
        Tileset.sheet(image.image(), tileSize, tileSize)
            .name("spritesheet")
            .source(new SourcePlace(image.path(), 0))
            .build();
    if (sheet.tileCount() == 0) {
      throw file.json()
          .get("tileSize")
          .error(
              "is "
                  + tileSize
                  + ", but "
                  + image.path()
                  + " is only "
                  + image.image()
                  + ". Use the sheet that was exported with the map.");
    }
  }

  private static Optional<CellArea> statedArea(ImportContext file) {
    Json map = file.json();
    if (!map.has("mapWidth") || !map.has("mapHeight")) {
      return Optional.empty();
    }
    int width = size(map.get("mapWidth"));
    int height = size(map.get("mapHeight"));
    file.checkLimit(Limit.CELLS, (long) width * height, map.get("mapWidth").line());
    return Optional.of(
        new CellArea(
            0,
            0,
            Layout.withinReach(map.get("mapWidth"), width),
            Layout.withinReach(map.get("mapHeight"), height)));
  }

  private static int size(Json cells) {
    if (cells.asInt() < 0) {
      throw cells.error("is " + cells + ", but must be at least 0.");
    }
    return cells.asInt();
  }

  @Override
  public Cell cellOf(Json tile) {
    Json x = tile.get("x");
    Json y = tile.get("y");
    return new Cell(Layout.withinReach(x, x.asInt()), Layout.withinReach(y, y.asInt()));
  }

  @Override
  public Tileset sheetOf(Json tile) {
    return sheet;
  }

  @Override
  public Optional<Tileset> onlySheet() {
    return Optional.of(sheet);
  }

  @Override
  public Optional<CellArea> area() {
    return area;
  }
}
