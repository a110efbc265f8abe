package dev.inlay.cli;

import dev.inlay.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A small sound file in each text format. Each refers to {@code tiles.png} and has a 16 to vary.
 */
enum Specimen {
  TILED_XML(
      "cave.tmx",
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <map version="1.10" orientation="orthogonal" width="2" height="2" tilewidth="16" tileheight="16">
       <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="2" columns="2">
        <image source="tiles.png" width="32" height="16"/>
       </tileset>
       <layer id="1" name="Höhle" width="2" height="2">
        <data encoding="csv">
      1,2,
      0,1
      </data>
       </layer>
       <objectgroup id="2" name="Loot">
        <object id="7" name="Chest" type="Box" x="4" y="8.5" width="16" height="16" rotation="90">
         <properties><property name="gold" type="int" value="16"/></properties>
        </object>
       </objectgroup>
      </map>
      """),
  TILED_JSON(
      "cave.tmj",
      """
      {"type": "map", "version": "1.10", "orientation": "orthogonal",
       "width": 2, "height": 2, "tilewidth": 16, "tileheight": 16,
       "tilesets": [{"firstgid": 1, "name": "tiles", "tilewidth": 16, "tileheight": 16,
         "tilecount": 2, "columns": 2, "image": "tiles.png"}],
       "layers": [
        {"type": "tilelayer", "id": 1, "name": "Höhle", "width": 2, "height": 2,
         "visible": true, "opacity": 1, "data": [1,2,
           0,1]},
        {"type": "objectgroup", "id": 2, "name": "Loot", "visible": true, "opacity": 1, "objects": [
         {"id": 7, "name": "Chest", "type": "Box", "x": 4, "y": 8.5, "width": 16, "height": 16,
          "rotation": 90, "visible": true,
          "properties": [{"name": "gold", "type": "int", "value": 16}]}]}]}
      """),
  SPRITE_FUSION(
      "map.json",
      """
      {"tileSize": 16, "mapWidth": 2, "mapHeight": 2,
       "layers": [{"name": "Höhle", "collider": true, "tiles": [{"id": "1", "x": 1, "y": 0}]}]}
      """),
  ASEPRITE_SHEET(
      "hero.json",
      """
      {"frames": [{"filename": "0", "frame": {"x": 16, "y": 0, "w": 16, "h": 16}, "duration": 16,
         "spriteSourceSize": {"x": 0, "y": 0, "w": 16, "h": 16}, "sourceSize": {"w": 16, "h": 16}}],
       "meta": {"image": "tiles.png",
        "frameTags": [{"name": "Höhle", "from": 0, "to": 0, "direction": "pingpong"}]}}
      """);

  static final int LEFT_TILE = 0xff336699;
  static final int RIGHT_TILE = 0xffcc8844;

  final String fileName;
  final String text;

  Specimen(String fileName, String text) {
    this.fileName = fileName;
    this.text = text;
  }

  Path writeTo(Path folder) throws IOException {
    return writeTo(folder, text);
  }

  /** Writes a changed text under this specimen's name, with the pictures that it needs. */
  Path writeTo(Path folder, String changed) throws IOException {
    Image tiles = Image.generate(32, 16, (x, y) -> x < 16 ? LEFT_TILE : RIGHT_TILE);
    tiles.writePng(folder.resolve("tiles.png"));
    tiles.writePng(folder.resolve("spritesheet.png"));
    return Files.writeString(folder.resolve(fileName), changed);
  }
}
