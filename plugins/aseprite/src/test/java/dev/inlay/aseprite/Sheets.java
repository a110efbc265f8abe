package dev.inlay.aseprite;

import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.ImportWarning;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.sprite.SpriteSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** Loads sheets as a host does, through the plugin's service file, and keeps the warnings. */
final class Sheets {
  static final ImportRunner RUNNER = runner();

  final List<String> warnings = new ArrayList<>();

  private static ImportRunner runner() {
    List<Importer<?>> importers = new ArrayList<>();
    ServiceLoader.load(Importer.class).forEach(importers::add);
    return ImportRunner.of(importers).withImageDecoder(new ImageIoDecoder());
  }

  SpriteSheet read(AseFile file, String... layers) {
    String path = "hero.aseprite";
    return read(
        layers.length == 0 ? Aseprite.sheet(path) : Aseprite.layers(path, layers),
        Map.of(path, file.bytes()));
  }

  <T> T read(Asset<T> asset, Map<String, byte[]> files) {
    return RUNNER
        .withRoots(AssetRoot.memory(files))
        .read(asset, (ImportWarning warning) -> warnings.add(warning.toString()));
  }
}
