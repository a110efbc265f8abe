package dev.inlay.benchmarks.work;

import dev.inlay.image.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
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

  /** Writes a picture as a PNG, and returns it. */
  public static Image save(Image picture, Path file) {
    try {
      picture.writePng(file);
      return picture;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ".", e);
    }
  }
}
