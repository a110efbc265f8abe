package dev.inlay.pixelart;

import dev.inlay.image.Color;
import java.util.Optional;

/** One pixel of a picture. Without a colour it takes {@link PixelArt#withColor the picture's}. */
public record Pixel(int x, int y, Optional<Color> color) {
  /** A pixel in the picture's colour. */
  public static Pixel at(int x, int y) {
    return new Pixel(x, y, Optional.empty());
  }

  /** A pixel in a colour of its own. */
  public static Pixel at(int x, int y, Color color) {
    return new Pixel(x, y, Optional.of(color));
  }
}
