package dev.inlay.image;

import dev.inlay.check.Arguments;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable picture. Pixels are {@code 0xAARRGGBB} with straight alpha, in rows from the top
 * left. Two images with the same size and pixels are equal.
 */
public final class Image {
  private final int width;
  private final int height;
  private final int[] pixels;
  private int hash;

  private Image(int width, int height, int[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** An image with a copy of these pixels. */
  public static Image of(int width, int height, int[] argb) {
    if (argb.length != area(width, height)) {
      throw Arguments.invalid(
          "number of pixels",
          "a " + width + "x" + height + " image",
          String.valueOf(width * height),
          argb.length);
    }
    return new Image(width, height, argb.clone());
  }

  /** An image of one colour. */
  public static Image filled(int width, int height, Color color) {
    int argb = color.toArgb();
    return generate(width, height, (x, y) -> argb);
  }

  /** An image whose pixel at (x, y) is what the function returns for it, asked row by row. */
  public static Image generate(int width, int height, IntBinaryOperator argbAt) {
    int[] pixels = new int[area(width, height)];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = argbAt.applyAsInt(x, y);
      }
    }
    return new Image(width, height, pixels);
  }

  private static int area(int width, int height) {
    if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE - 8) {
      throw Arguments.invalid(
          "image's size", "at least 1x1 and fit in an array", width + "x" + height);
    }
    return width * height;
  }

  /** The width in pixels, at least 1. */
  public int width() {
    return width;
  }

  /** The height in pixels, at least 1. */
  public int height() {
    return height;
  }

  /** One pixel as {@code 0xAARRGGBB}. */
  public int argb(int x, int y) {
    if (x < 0 || y < 0 || x >= width || y >= height) {
      throw new IndexOutOfBoundsException("Pixel (" + x + ", " + y + ") is outside " + this + ".");
    }
    return pixels[y * width + x];
  }

  /** One pixel's colour. */
  public Color color(int x, int y) {
    return Color.argb(argb(x, y));
  }

  /** A read-only view of all pixels. */
  public IntBuffer pixels() {
    return IntBuffer.wrap(pixels).asReadOnlyBuffer();
  }

  /** A copy of a part, which must lie wholly inside. */
  public Image crop(int x, int y, int partWidth, int partHeight) {
    return generate(partWidth, partHeight, (column, row) -> argb(x + column, y + row));
  }

  /**
   * Saves this as a PNG, making missing folders. If that fails, a file that was there before stays
   * as it was.
   */
  public void writePng(Path file) throws IOException {
    PngWriter.write(this, file);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Image image
            && width == image.width
            && Arrays.equals(pixels, image.pixels));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * Arrays.hashCode(pixels) + width;
    }
    return hash;
  }

  @Override
  public String toString() {
    return "a " + width + "x" + height + " image";
  }
}
