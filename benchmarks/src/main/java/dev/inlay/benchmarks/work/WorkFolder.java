package dev.inlay.benchmarks.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of the generated art and maps, and of each side's logs and pictures. */
public final class WorkFolder {
  /** Relative to the project's root, where every benchmark process runs. */
  public static final Path PATH = Path.of("benchmarks", "target", "work");

  private WorkFolder() {}

  /** Writes all the art and maps. */
  public static void fill() throws IOException {
    Files.createDirectories(PATH);
    Art.write(PATH);
    Maps.write(PATH);
  }
}
