package dev.inlay.spritefusion.internal;

import dev.inlay.check.Names;
import dev.inlay.geom.Rect;
import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.Layer;
import dev.inlay.level.Level;
import dev.inlay.level.LevelElement;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import dev.inlay.level.SourcePlace;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import dev.inlay.plugin.Limit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one map's layers and tiles, whichever {@link Layout} they are in. */
final class MapReader {
  private final ImportContext file;
  private final Json map;
  private final Grid grid;
  private final Layout layout;
  private final String classAttribute;
  private CellArea painted = CellArea.EMPTY;
  private long tileCount;
  private long strays;
  private @Nullable Json firstStray;
  private String strayProblem = "";

  MapReader(ImportContext file) {
    this.file = file;
    map = file.json();
    int tileSize = map.get("tileSize").asInt();
    if (tileSize < 1) {
      throw map.get("tileSize").error("is " + tileSize + ", but must be at least 1.");
    } else if (!map.has("layers")) {
      throw map.get("layers").error("is missing. Export the map again from Sprite Fusion.");
    }
    grid = Grid.orthogonal(tileSize, tileSize);
    layout =
        map.has("spriteSheets")
            ? new ProjectLayout(file, tileSize)
            : new ExportLayout(file, tileSize);
    classAttribute = file.findOption(SpriteFusionImporter.CLASS_ATTRIBUTE).orElse("entity");
  }

  Level read() {
    List<Json> layers = map.get("layers").items();
    List<String> objectLayers = objectLayerNames(layers);
    Level.Builder level = Level.builder(grid);
    describe(level, map, file.fileName().replaceFirst("\\.[^.]*$", ""));
    layout.onlySheet().ifPresent(level::tileset);
    // The editor lists the top layer first.
    for (int i = layers.size() - 1; i >= 0; i--) {
      Json layer = layers.get(i);
      Layer.Builder<?> builder =
          objectLayers.stream().anyMatch(nameOf(layer)::equalsIgnoreCase)
              ? objectLayer(layer)
              : tileLayer(layer);
      describe(builder, layer, "");
      level.layer(builder.build());
    }
    if (firstStray != null) {
      file.warn(
          firstStray.line(),
          strayProblem + (strays > 1 ? " The map has " + strays + " such tiles." : ""));
    }
    CellArea area = layout.area().orElse(painted);
    if (!area.union(painted).equals(area)) {
      file.warn(
          "some tiles lie outside the map's "
              + area.width()
              + "x"
              + area.height()
              + " cells. Correct mapWidth and mapHeight.");
    }
    return level.area(area).build();
  }

  private List<String> objectLayerNames(List<Json> layers) {
    List<String> all = layers.stream().map(MapReader::nameOf).toList();
    List<String> chosen =
        file.options().keySet().stream()
            .filter(key -> key.startsWith(SpriteFusionImporter.OBJECTS) && file.flag(key, false))
            .map(key -> key.substring(SpriteFusionImporter.OBJECTS.length()))
            .toList();
    for (String name : chosen) {
      if (all.stream().noneMatch(name::equalsIgnoreCase)) {
        throw file.error(
            Names.describeUnknown("layer", name, "the map", all)
                + " It was named to be read as objects.");
      }
    }
    return chosen;
  }

  private static String nameOf(Json layer) {
    return layer.get("name").asString("");
  }

  private void describe(LevelElement.Builder<?> builder, Json json, String defaultName) {
    builder.name(json.get("name").asString(defaultName)).source(placeOf(json));
    String description = json.get("description").asString("");
    if (!description.isEmpty()) {
      builder.property("description", description);
    }
  }

  private TileLayer.Builder tileLayer(Json json) {
    TileLayer.Builder layer = TileLayer.builder("").solid(json.get("collider").asBoolean(false));
    Map<Cell, LevelObject> attributed = new LinkedHashMap<>();
    for (Json tile : tilesOf(json)) {
      Cell cell = paint(tile);
      tileOf(tile, cell, json)
          .ifPresent(
              placed -> {
                layer.set(cell.x(), cell.y(), placed.tile(), placed.flip());
                // A cell that is listed twice keeps the later tile, and so only the later
                // attributes.
                attributed.remove(cell);
                Properties attributes = Attributes.of(tile.get("attributes"));
                if (!attributes.isEmpty()) {
                  attributed.put(
                      cell,
                      object(LevelObject.inCell(grid, cell, placed), tile, attributes).build());
                }
              });
    }
    attributed.values().forEach(layer::cellObject);
    return layer;
  }

  private ObjectLayer.Builder objectLayer(Json json) {
    ObjectLayer.Builder layer = ObjectLayer.builder("");
    for (Json tile : tilesOf(json)) {
      Cell cell = paint(tile);
      Rect box = grid.outline(cell.x(), cell.y()).bounds();
      LevelObject.Builder start =
          tileOf(tile, cell, json)
              .map(placed -> LevelObject.inCell(grid, cell, placed))
              .orElseGet(
                  () ->
                      LevelObject.builder()
                          .position(box.position())
                          .shape(new Rect(0, 0, box.width(), box.height())));
      layer.add(object(start, tile, Attributes.of(tile.get("attributes"))).visible(false).build());
    }
    return layer;
  }

  private List<Json> tilesOf(Json layer) {
    List<Json> tiles = layer.get("tiles").items();
    tileCount += tiles.size();
    file.checkLimit(Limit.CELLS, tileCount, layer.line());
    return tiles;
  }

  private Cell paint(Json tile) {
    Cell cell = layout.cellOf(tile);
    if (!painted.contains(cell.x(), cell.y())) {
      painted = painted.union(new CellArea(cell.x(), cell.y(), 1, 1));
    }
    return cell;
  }

  private Optional<PlacedTile> tileOf(Json tile, Cell cell, Json layer) {
    Tileset sheet = layout.sheetOf(tile);
    int id = tile.get("id").asInt();
    if (!sheet.hasTile(id) && strays++ == 0) {
      firstStray = tile;
      strayProblem =
          "cell "
              + cell
              + " of layer \""
              + nameOf(layer)
              + "\" holds tile "
              + id
              + ", but the sheet has "
              + sheet.tileCount()
              + " tiles, so it is left empty. Each export renumbers its sheet: use the one that came with this map.";
    }
    Flip flip =
        new Flip(tile.get("scaleX").asDouble(1) < 0, tile.get("scaleY").asDouble(1) < 0, false, 0);
    return sheet.findTile(id).map(found -> new PlacedTile(found, flip));
  }

  private LevelObject.Builder object(LevelObject.Builder start, Json tile, Properties attributes) {
    return start
        .name(word(attributes, "name"))
        .className(word(attributes, classAttribute))
        .properties(attributes)
        .source(placeOf(tile));
  }

  private static String word(Properties attributes, String name) {
    PropertyValue value = attributes.find(name).orElse(PropertyValue.UNSET);
    return value instanceof PropertyValue.Text || value instanceof PropertyValue.Int
        ? attributes.getString(name).strip()
        : "";
  }

  private SourcePlace placeOf(Json json) {
    return new SourcePlace(file.path(), json.line());
  }
}
