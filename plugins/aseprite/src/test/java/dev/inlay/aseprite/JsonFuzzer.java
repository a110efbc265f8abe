package dev.inlay.aseprite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The target for {@code build-support/fuzz} of exported sheets. */
public final class JsonFuzzer {
  public static void main(String[] folder) throws IOException {
    Files.writeString(Path.of(folder[0], "specimen"), Specimens.JSON);
  }

  public static void fuzzerTestOneInput(byte[] file) {
    NativeFuzzer.load("a.json", file);
  }
}
