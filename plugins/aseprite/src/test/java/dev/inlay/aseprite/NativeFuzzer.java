package dev.inlay.aseprite;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.support.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The target for {@code build-support/fuzz} of native files. */
public final class NativeFuzzer {
  public static void main(String[] folder) throws IOException {
    Files.write(Path.of(folder[0], "specimen"), Specimens.nativeFile());
  }

  public static void fuzzerTestOneInput(byte[] file) {
    load("a.ase", file);
  }

  static void load(String name, byte[] file) {
    AssetRoot root = AssetRoot.memory(Map.of(name, file, "sheet.png", Specimens.PNG));
    Damage.assertLoadsOrIsRefused(
        () ->
            Sheets.RUNNER
                .withRoots(root)
                .withLimits(Damage.SMALL_LIMITS)
                .read(Aseprite.sheet(name))
                .frame(0)
                .toImage());
  }
}
