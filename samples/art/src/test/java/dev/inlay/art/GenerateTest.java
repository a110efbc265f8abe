package dev.inlay.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.art.kit.Folder;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GenerateTest {
  static Set<String> games() {
    return Generate.games().keySet();
  }

  @ParameterizedTest
  @MethodSource("games")
  void theGamesFilesAreWhatItsGeneratorWrites(String game, @TempDir Path fresh) throws IOException {
    Path kept = Needs.projectRoot().resolve("samples/games/src/main/resources").resolve(game);

    Generate.games().get(game).accept(new Folder(fresh));

    assertThat(kept.toFile().list()).containsExactlyInAnyOrder(fresh.toFile().list());
    for (String name : fresh.toFile().list()) {
      assertThat(content(kept.resolve(name)))
          .withFailMessage("%s/%s is stale. Run samples/art/generate.", game, name)
          .isEqualTo(content(fresh.resolve(name)));
    }
  }

  /** Pictures are compared unpacked, as each build of zlib packs them in its own way. */
  private static Object content(Path file) throws IOException {
    List<Importer<?>> importers = new ArrayList<>();
    ServiceLoader.load(Importer.class).forEach(importers::add);
    ImportRunner runner = ImportRunner.of(importers).withImageDecoder(new ImageIoDecoder());
    String path = file.toString();
    if (path.endsWith(".aseprite")) {
      SpriteSheet sheet = runner.read(Asset.of(SpriteSheet.class, path));
      List<?> frames =
          sheet.frames().stream().map(frame -> List.of(frame.toImage(), frame.duration())).toList();
      return List.of(frames, sheet.tags(), sheet.slices());
    }
    return path.endsWith(".png")
        ? runner.read(Asset.of(Image.class, path))
        : Files.readAllBytes(file);
  }
}
