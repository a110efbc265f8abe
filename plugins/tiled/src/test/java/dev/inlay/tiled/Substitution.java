package dev.inlay.tiled;

import dev.inlay.level.Level;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.support.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Loads the specimen with one of its files replaced, for the fuzzers and the mutation test. */
final class Substitution {
  private Substitution() {}

  /** Writes each file after a byte that says which it is. */
  static void writeSeeds(List<String> names, Path folder) throws IOException {
    for (int i = 0; i < names.size(); i++) {
      byte[] file = Folder.SPECIMEN.get(names.get(i));
      byte[] seed = new byte[file.length + 1];
      seed[0] = (byte) i;
      System.arraycopy(file, 0, seed, 1, file.length);
      Files.write(folder.resolve("specimen-" + i), seed);
    }
  }

  /** An input that starts with no such byte replaces the first file, so any map can be a seed. */
  static void loadSeed(List<String> names, byte[] input) {
    if (input.length > 0 && input[0] >= 0 && input[0] < names.size()) {
      load(names.get(input[0]), Arrays.copyOfRange(input, 1, input.length));
    } else {
      load(names.get(0), input);
    }
  }

  static void load(String name, byte[] content) {
    String asset =
        switch (name) {
          case "sets/ground.tsx", "crate.tx" -> "map.tmx";
          case "sets/ground.tsj", "crate.tj", "game.tiled-project" -> "map.tmj";
          default -> name;
        };
    Damage.assertLoadsOrIsRefused(
        () -> {
          Level level =
              Folder.RUNNER
                  .withImageDecoder((data, context) -> Folder.SHEET)
                  .withLimits(Damage.SMALL_LIMITS)
                  .withRoots(AssetRoot.memory(Folder.specimen().with(name, content).files))
                  .read(Tiled.map(asset));
          level.grid().cellsOver(level.bounds());
        });
  }
}
