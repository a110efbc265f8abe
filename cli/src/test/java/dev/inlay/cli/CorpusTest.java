package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Scene;
import dev.inlay.desktop.internal.image.StbImageDecoder;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.Sprite;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.Limits;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.resource.internal.AssetReader;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.support.Corpus;
import dev.inlay.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws every case of the corpora as {@code inlay render} does, but with one context for all. */
class CorpusTest {
  @ParameterizedTest
  @CsvSource({
    "OWN, tiled",
    "OWN, aseprite",
    "EXTERNAL, tiled",
    "EXTERNAL, spritefusion",
    "EXTERNAL, aseprite"
  })
  void everyCaseLooksAsItsReferenceDoes(Corpus corpus, String format, @TempDir Path noPlugins)
      throws IOException {
    Path folder = corpus.folder(format);
    List<String> lines = Files.readAllLines(folder.resolve("cases.tsv"));
    List<String> columns = List.of(lines.get(0).split("\t"));
    List<String> faults = new ArrayList<>();
    try (var plugins = PluginHost.open(noPlugins);
        OffscreenRenderer renderer = openStudio()) {
      for (String line : lines.subList(1, lines.size())) {
        List<String> row = List.of(line.split("\t"));
        Object value = load(plugins, folder.resolve(row.get(0)));
        Image picture =
            value instanceof Level level
                ? renderer.shoot(level, PictureBounds.of(level))
                : renderer.shoot(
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

  @Test
  void framesAndSolidAreasAreThoseThatTheCorpusStates() throws IOException {
    Path folder = Corpus.OWN.folder("tiled");
    int asked = 0;
    for (String line : Files.readAllLines(folder.resolve("expected/values.tsv"))) {
      List<String> row = List.of(line.split("\t"));
      if (row.get(1).contains("top-left of the picture")) {
        Rect frame = PictureBounds.of(level(folder.resolve(row.get(0))));
        assertThat((int) frame.x() + "," + (int) frame.y()).as(line).isEqualTo(row.get(2));
        asked++;
      } else if (row.get(1).startsWith("solid area")) {
        assertSolidExactlyIn(level(folder.resolve(row.get(0))), row.get(2));
        asked++;
      }
    }
    assertThat(asked).isEqualTo(3);
  }

  private static void assertSolidExactlyIn(Level level, String rectangles) {
    List<Rect> solid =
        Arrays.stream(rectangles.split(";"))
            .map(each -> Arrays.stream(each.split(",")).mapToInt(Integer::parseInt).toArray())
            .map(numbers -> new Rect(numbers[0], numbers[1], numbers[2], numbers[3]))
            .toList();
    Scene scene = new Scene();
    Rect around = scene.add(level).bounds().grown(8);
    for (double y = around.y() + 0.5; y < around.bottom(); y++) {
      for (double x = around.x() + 0.5; x < around.right(); x++) {
        Vec point = Vec.of(x, y);
        assertThat(!scene.physics().at(point).isEmpty())
            .as("solid at %s", point)
            .isEqualTo(solid.stream().anyMatch(part -> part.contains(point)));
      }
    }
  }

  private static Level level(Path file) {
    try (PluginHost plugins = PluginHost.open(file.resolveSibling("no plugins"))) {
      return (Level) load(plugins, file);
    }
  }

  private static Object load(PluginHost plugins, Path file) {
    return new AssetReader(
            plugins,
            List.of(),
            new StbImageDecoder(),
            List.of(AssetRoot.fileSystem()),
            Limits.DEFAULT)
        .context(warning -> {})
        .read(Asset.of(Object.class, file.toString()));
  }

  static Image read(Path file) throws IOException {
    return ImageIoDecoder.toImage(ImageIO.read(file.toFile()));
  }

  static OffscreenRenderer openStudio() {
    try {
      return new OffscreenRenderer();
    } catch (DisplayException e) {
      Needs.that(false, "OpenGL. " + e.getMessage());
      throw e;
    }
  }
}
