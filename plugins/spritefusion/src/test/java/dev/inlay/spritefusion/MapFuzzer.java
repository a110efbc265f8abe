package dev.inlay.spritefusion;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.support.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The target for {@code build-support/fuzz} of exports and saved projects. */
public final class MapFuzzer {
  private static final Image SHEET = Image.filled(24, 16, Color.RED);

  public static void main(String[] folder) throws IOException {
    Files.writeString(Path.of(folder[0], "export"), Maps.EXPORT);
    Files.writeString(Path.of(folder[0], "project"), Maps.PROJECT);
  }

  public static void fuzzerTestOneInput(byte[] file) {
    load(file, SpriteFusionOptions.DEFAULT);
    load(file, SpriteFusionOptions.DEFAULT.withObjectLayer("Ground"));
  }

  private static void load(byte[] file, SpriteFusionOptions options) {
    Damage.assertLoadsOrIsRefused(
        () ->
            Maps.RUNNER
                .withImageDecoder((data, context) -> SHEET)
                .withLimits(Damage.SMALL_LIMITS)
                .withRoots(AssetRoot.memory(Map.of("map.json", file, "spritesheet.png", Maps.PNG)))
                .read(SpriteFusion.map("map.json", options)));
  }
}
