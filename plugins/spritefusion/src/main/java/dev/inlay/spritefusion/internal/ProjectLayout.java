package dev.inlay.spritefusion.internal;

import dev.inlay.level.Cell;
import dev.inlay.level.CellArea;
import dev.inlay.level.SourcePlace;
import dev.inlay.level.Tileset;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A saved project: positions are pixels on an endless canvas, and the sheets are embedded. It is
 * cropped to its tiles, as an export of it would be.
 */
final class ProjectLayout implements Layout {
  private static final String BASE64 = ";base64,";

  private final ImportContext file;
  private final int tileSize;
  private final Map<String, Tileset> sheets = new HashMap<>();
  private double left = Double.POSITIVE_INFINITY;
  private double top = Double.POSITIVE_INFINITY;

  ProjectLayout(ImportContext file, int tileSize) {
    this.file = file;
    this.tileSize = tileSize;
    for (Json layer : file.json().get("layers").items()) {
      for (Json tile : layer.get("tiles").items()) {
        left = Math.min(left, tile.get("x").asDouble());
        top = Math.min(top, tile.get("y").asDouble());
      }
    }
  }

  @Override
  public Cell cellOf(Json tile) {
    return new Cell(cells(tile.get("x"), left), cells(tile.get("y"), top));
  }

  private int cells(Json pixels, double origin) {
    return Layout.withinReach(pixels, Math.rint((pixels.asDouble() - origin) / tileSize));
  }

  @Override
  public Tileset sheetOf(Json tile) {
    Json id = tile.get("spriteSheetId");
    Json all = file.json().get("spriteSheets");
    if (!all.has(id.asString())) {
      throw id.error(
          "is " + id + ", but the project has no such sheet. Save it again from Sprite Fusion.");
    }
    return sheets.computeIfAbsent(id.asString(), name -> decode(name, all.get(name)));
  }

  private Tileset decode(String name, Json sheet) {
    return Tileset.sheet(file.decodeImage(bytesOf(sheet)), tileSize, tileSize)
        .name(name)
        .source(new SourcePlace(file.path(), sheet.line()))
        .build();
  }

  private static byte[] bytesOf(Json sheet) {
    String address = sheet.asString();
    if (!address.startsWith("data:") || !address.contains(BASE64)) {
      throw sheet.error(
          "is "
              + sheet
              + ", but must be an embedded image that starts with data:image/png;base64.");
    }
    try {
      return Base64.getDecoder()
          .decode(address.substring(address.indexOf(BASE64) + BASE64.length()).strip());
    } catch (IllegalArgumentException broken) {
      throw sheet.error("is not valid base64. It is damaged or cut off.");
    }
  }

  @Override
  public Optional<Tileset> onlySheet() {
    return Optional.empty();
  }

  /** A project's own mapWidth, where it has one, is not the size that it exports at. */
  @Override
  public Optional<CellArea> area() {
    return Optional.empty();
  }
}
