package dev.inlay.testing;

import dev.inlay.check.Arguments;
import dev.inlay.desktop.internal.image.StbImageDecoder;
import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A PNG that says how a game should look. A failed comparison leaves {@code NAME.actual.png} and
 * {@code NAME.diff.png} beside it. With the system property {@code inlay.updatePictures=true}, a
 * comparison stores the new picture instead.
 */
public final class StoredPicture {
  private static final int DIFFERENT = 0xffff00ff;

  private final Path file;
  private final int tolerance;
  private final int spareCount;

  private StoredPicture(Path file, int tolerance, int spareCount) {
    this.file = file.toAbsolutePath();
    this.tolerance = tolerance;
    this.spareCount = spareCount;
  }

  /** The picture in this file. Since GPUs round differently, each channel may be off by 2. */
  public static StoredPicture at(Path file) {
    return new StoredPicture(file, 2, 0);
  }

  /** Lets each channel of a pixel be off by this much, out of 255. */
  public StoredPicture withTolerance(int levels) {
    return new StoredPicture(file, Arguments.atLeast("tolerance", levels, 0), spareCount);
  }

  /** Lets this many pixels be off by more than the tolerance. */
  public StoredPicture withDifferingPixels(int count) {
    return new StoredPicture(file, tolerance, Arguments.atLeast("number of pixels", count, 0));
  }

  /**
   * Compares a picture with the stored one.
   *
   * @throws AssertionError if they differ, or none is stored yet
   */
  public void assertMatches(Image actual) {
    try {
      Files.deleteIfExists(beside("actual"));
      Files.deleteIfExists(beside("diff"));
      if (Boolean.getBoolean("inlay.updatePictures")) {
        write(actual, file);
        return;
      }
      String fault = Files.exists(file) ? compare(read(), actual) : "there is no such picture yet";
      if (!fault.isEmpty()) {
        write(actual, beside("actual"));
        throw new AssertionError(
            "%s: %s. Look at %s; if that is right, rename it or run with -Dinlay.updatePictures=true."
                .formatted(file, fault, beside("actual").getFileName()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": the picture could not be compared.", e);
    }
  }

  /** What is wrong, or empty text. */
  private String compare(Image stored, Image actual) throws IOException {
    int width = Math.max(stored.width(), actual.width());
    int height = Math.max(stored.height(), actual.height());
    Image diff =
        Image.generate(
            width,
            height,
            (x, y) -> agree(stored, actual, x, y) ? dimmed(stored.argb(x, y)) : DIFFERENT);
    int count = 0;
    int first = 0;
    for (int i = width * height - 1; i >= 0; i--) {
      if (diff.argb(i % width, i / width) == DIFFERENT) {
        count++;
        first = i;
      }
    }
    boolean sameSize = stored.width() == actual.width() && stored.height() == actual.height();
    if (sameSize && count <= spareCount) {
      return "";
    }
    write(diff, beside("diff"));
    return sameSize
        ? "%d pixels differ, the first at (%d, %d), and %s marks them"
            .formatted(count, first % width, first / width, beside("diff").getFileName())
        : "it is %dx%d, but the game's is %dx%d"
            .formatted(stored.width(), stored.height(), actual.width(), actual.height());
  }

  private boolean agree(Image stored, Image actual, int x, int y) {
    if (x >= Math.min(stored.width(), actual.width())
        || y >= Math.min(stored.height(), actual.height())) {
      return false;
    }
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int gap = ((stored.argb(x, y) >> shift) & 255) - ((actual.argb(x, y) >> shift) & 255);
      if (Math.abs(gap) > tolerance) {
        return false;
      }
    }
    return true;
  }

  private Image read() {
    return ImportRunner.of()
        .withImageDecoder(new StbImageDecoder())
        .read(file.toString(), ImportContext::image, warning -> {});
  }

  private Path beside(String kind) {
    String name = file.getFileName().toString().replaceFirst("(?i)\\.png$", "");
    return file.resolveSibling(name + "." + kind + ".png");
  }

  private static void write(Image picture, Path to) throws IOException {
    Files.createDirectories(to.resolveSibling("."));
    picture.writePng(to);
  }

  private static int dimmed(int argb) {
    return 0xff000000 | ((argb >> 2) & 0x3f3f3f);
  }
}
