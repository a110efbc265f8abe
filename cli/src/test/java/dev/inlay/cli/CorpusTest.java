package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.desktop.internal.image.StbImageDecoder;
import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.Sprite;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.Limits;
import dev.inlay.resource.internal.AssetReader;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.support.ImageIoDecoder;
import dev.inlay.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws every case of the corpora as {@code inlay render} does, but with one context for all. */
class CorpusTest {
  @ParameterizedTest
  @ValueSource(strings = {"tiled", "spritefusion", "aseprite"})
  void everyCaseLooksAsItsReferenceDoes(String corpus, @TempDir Path noPlugins) throws IOException {
    Path folder = Needs.corpus(corpus);
    List<String> lines = Files.readAllLines(folder.resolve("cases.tsv"));
    List<String> columns = List.of(lines.get(0).split("\t"));
    List<String> faults = new ArrayList<>();
    try (var plugins = PluginHost.open(noPlugins);
        Studio studio = openStudio()) {
      var reader =
          new AssetReader(
              plugins,
              List.of(),
              new StbImageDecoder(),
              List.of(AssetRoot.fileSystem()),
              Limits.defaults());
      for (String line : lines.subList(1, lines.size())) {
        List<String> row = List.of(line.split("\t"));
        Object value =
            reader
                .context(warning -> {})
                .read(Asset.of(Object.class, folder.resolve(row.get(0)).toString()));
        Image picture =
            value instanceof Level level
                ? studio.shoot(level, LevelFrame.of(level))
                : studio.shoot(
                    Sprite.of(
                        (SpriteSheet) value, Integer.parseInt(row.get(columns.indexOf("frame")))));
        Image reference = read(folder.resolve(row.get(columns.indexOf("reference"))));
        boolean near =
            columns.contains("match") && row.get(columns.indexOf("match")).equals("near");
        Likeness.fault(reference, picture, near)
            .ifPresent(fault -> faults.add(row.get(0) + " " + row.get(1) + ": " + fault));
      }
    }
    assertThat(lines).hasSizeGreaterThan(10);
    assertThat(faults).isEmpty();
  }

  static Image read(Path file) throws IOException {
    return ImageIoDecoder.toImage(ImageIO.read(file.toFile()));
  }

  static Studio openStudio() {
    try {
      return new Studio();
    } catch (DisplayException e) {
      Needs.that(false, "OpenGL. " + e.getMessage());
      throw e;
    }
  }
}
