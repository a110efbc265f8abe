package dev.inlay.pixelart;

import dev.inlay.check.Arguments;
import dev.inlay.image.Color;
import java.util.ArrayList;
import java.util.List;

/** Reads pixels from rows of characters. */
final class AsciiArt {
  private static final String PALETTE_ORDER =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private AsciiArt() {}

  static List<Pixel> read(String art, List<Color> palette) {
    List<Pixel> pixels = new ArrayList<>();
    List<String> rows = art.lines().toList();
    for (int y = 0; y < rows.size(); y++) {
      int[] row = rows.get(y).codePoints().toArray();
      for (int x = 0; x < row.length; x++) {
        int index = palette.isEmpty() ? -1 : PALETTE_ORDER.indexOf(row[x]);
        if (index >= palette.size()) {
          throw Arguments.refused(
              "Line %s, column %s of the art is \"%s\", but the palette ends at \"%s\". Add colours, or use another character."
                  .formatted(
                      y + 1,
                      x + 1,
                      PALETTE_ORDER.charAt(index),
                      PALETTE_ORDER.charAt(palette.size() - 1)));
        }
        if (!Character.isWhitespace(row[x]) && !Character.isSpaceChar(row[x])) {
          pixels.add(index < 0 ? Pixel.at(x, y) : Pixel.at(x, y, palette.get(index)));
        }
      }
    }
    return pixels;
  }
}
