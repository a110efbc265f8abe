package dev.inlay.tiled;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The target for {@code build-support/fuzz} of JSON maps, tilesets, templates, projects and worlds.
 */
public final class JsonFuzzer {
  static final List<String> FILES =
      List.of("map.tmj", "sets/ground.tsj", "crate.tj", "game.tiled-project", "all.world");

  public static void main(String[] folder) throws IOException {
    Substitution.writeSeeds(FILES, Path.of(folder[0]));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    Substitution.loadSeed(FILES, input);
  }
}
