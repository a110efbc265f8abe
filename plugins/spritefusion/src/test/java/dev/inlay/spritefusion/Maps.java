package dev.inlay.spritefusion;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.spritefusion.internal.SpriteFusionImporter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** One small map as an export and as a saved project, and a folder in memory to read them from. */
final class Maps {
  static final ImportRunner RUNNER =
      ImportRunner.of(new SpriteFusionImporter()).withImageDecoder(new ImageIoDecoder());

  /** Three columns and two rows of 8 pixel tiles. */
  static final byte[] PNG = png(24, 16);

  static final String EXPORT =
      """
      { "tileSize": 8, "mapWidth": 4, "mapHeight": 3, "layers": [
        { "name": "Décor", "tiles": [
          { "id": "5", "x": 3, "y": 0, "attributes": { "entity": "Door", "name": "Zoë's", "to": "Cave",
            "locks": [1, 2.5, null], "light": { "on": true } } },
          { "id": 2, "x": 1, "y": 1, "attributes": {} } ] },
        { "name": "Ground", "collider": true, "tiles": [
          { "id": "0", "x": 0, "y": 2 },
          { "id": "4", "x": 1, "y": 2 } ] },
        { "name": "Empty", "collider": false, "tiles": [] } ] }
      """;

  static final String PROJECT =
      """
      { "id": "1", "name": "Cave", "description": "Damp", "tileSize": 8, "mapWidth": 640, "mapHeight": 640,
        "spriteSheets": { "a": "data:image/png;base64,%s", "b": "data:image/png;base64,%s" },
        "layers": [
          { "id": "x", "name": "Top", "description": "", "collider": false, "isAutoTile": true, "rules": [], "tiles": [
            { "id": "1", "spriteSheetId": "b", "x": 8, "y": -16, "scaleX": -1 } ] },
          { "id": "y", "name": "Ground", "collider": true, "tiles": [
            { "id": "4", "spriteSheetId": "a", "x": -16, "y": 0, "scaleX": 1, "attributes": { "entity": "Rock" } } ] } ] }
      """
          .formatted(
              Base64.getEncoder().encodeToString(PNG),
              Base64.getEncoder().encodeToString(png(8, 16)));

  final Map<String, byte[]> files = new HashMap<>(Map.of("spritesheet.png", PNG));
  final List<String> warnings = new ArrayList<>();

  Level read(String json) {
    return read(json.getBytes(UTF_8), SpriteFusion.map("map.json"));
  }

  Level read(String json, SpriteFusionOptions options) {
    return read(json.getBytes(UTF_8), SpriteFusion.map("map.json", options));
  }

  Level read(byte[] content, Asset<Level> asset) {
    files.put(asset.path(), content);
    return RUNNER
        .withRoots(AssetRoot.memory(files))
        .read(asset, warning -> warnings.add(warning.toString()));
  }

  private static byte[] png(int width, int height) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toByteArray();
  }
}
