package dev.inlay.resource.internal;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.Limit;
import dev.inlay.resource.Assets;
import dev.inlay.support.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The target for {@code build-support/fuzz} of GIF files. */
public final class GifFuzzer {
  public static void main(String[] folder) throws IOException {
    Files.write(Path.of(folder[0], "animation"), GifTest.animation("restoreToPrevious"));
    Files.write(Path.of(folder[0], "noise"), GifTest.noise(24, 4, true).gif());
  }

  public static void fuzzerTestOneInput(byte[] file) {
    Damage.assertLoadsOrIsRefused(
        () ->
            ImportRunner.of(new GifImporter())
                .withRoots(AssetRoot.memory(Map.of("a.gif", file)))
                .withLimits(Damage.SMALL_LIMITS.with(Limit.FRAMES, 64))
                .read(Assets.gif("a.gif")));
  }
}
