package dev.inlay.tiled;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The target for {@code build-support/fuzz} of XML maps, tilesets and templates. */
public final class XmlFuzzer {
  static final List<String> FILES =
      List.of("map.tmx", "sets/ground.tsx", "crate.tx", "room_-1_2.tmx");

  public static void main(String[] folder) throws IOException {
    Substitution.writeSeeds(FILES, Path.of(folder[0]));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    Substitution.loadSeed(FILES, input);
  }
}
