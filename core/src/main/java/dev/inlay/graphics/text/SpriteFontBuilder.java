package dev.inlay.graphics.text;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.text.internal.BitmapTypeface;
import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.image.Image;
import java.util.HashMap;
import java.util.Map;

/**
 * Cuts a font from a grid of characters; see {@link Font#sprites}. The font's size is the cell
 * height. Its colours are multiplied by the text's, so white art takes any colour. A letter that
 * the grid has in one case only serves for both.
 */
public final class SpriteFontBuilder {
  private final Image image;
  private final int cellWidth;
  private final int cellHeight;
  private final String characters;
  private final Map<Long, Integer> kerning = new HashMap<>();
  private int margin;
  private int spacing;
  private int baseline;
  private boolean proportional;

  SpriteFontBuilder(Image image, int cellWidth, int cellHeight, String characters) {
    this.image = image;
    this.cellWidth = Arguments.inRange("cellWidth", cellWidth, 1, BitmapTypeface.LARGEST_GLYPH);
    this.cellHeight = Arguments.inRange("cellHeight", cellHeight, 1, BitmapTypeface.LARGEST_GLYPH);
    this.characters = characters;
    this.baseline = cellHeight;
  }

  /** The pixels between the image's top left corner and the first cell; 0 by default. */
  public SpriteFontBuilder margin(int pixels) {
    margin = Arguments.inRange("margin", pixels, 0, image.width());
    return this;
  }

  /** The pixels between cells in the image; 0 by default. */
  public SpriteFontBuilder spacing(int pixels) {
    spacing = Arguments.inRange("spacing", pixels, 0, Math.max(image.width(), image.height()));
    return this;
  }

  /** How far below a cell's top the letters stand; the cell height by default. */
  public SpriteFontBuilder baseline(int pixels) {
    baseline = Arguments.inRange("baseline", pixels, 1, cellHeight);
    return this;
  }

  /**
   * Makes each character as wide as its pixels, plus a gap of one. By default all are a cell wide.
   */
  public SpriteFontBuilder proportional() {
    proportional = true;
    return this;
  }

  /** Adds pixels between the two characters of a pair such as "AV"; negative moves them closer. */
  public SpriteFontBuilder kerning(String pair, int pixels) {
    int[] points = pair.codePoints().toArray();
    if (points.length != 2) {
      throw Arguments.invalid("kerning pair", "two characters", '"' + pair + '"');
    }
    kerning.put(BitmapTypeface.pair(points[0], points[1]), pixels);
    return this;
  }

  /**
   * Makes the font.
   *
   * @throws IllegalArgumentException if the image has too few cells for the characters
   */
  public Font build() {
    int columns = (image.width() - margin + spacing) / (cellWidth + spacing);
    int rows = (image.height() - margin + spacing) / (cellHeight + spacing);
    Map<Integer, BitmapTypeface.Glyph> glyphs = new HashMap<>();
    int row = 0;
    for (String line : characters.lines().toList()) {
      int column = 0;
      for (int character : line.codePoints().toArray()) {
        if (column == columns) {
          column = 0;
          row++;
        }
        if (columns == 0 || row >= rows) {
          throw Arguments.refused(
              "There is no cell for \"%s\": %s holds %s columns and %s rows of %sx%s cells."
                  .formatted(
                      Character.toString(character), image, columns, rows, cellWidth, cellHeight));
        }
        glyphs.putIfAbsent(character, cut(column++, row));
      }
      row++;
    }
    glyphs.putIfAbsent((int) ' ', BitmapTypeface.Glyph.blank(blankWidth()));
    return FontStack.of(
        new BitmapTypeface("Sprite font", cellHeight, baseline, cellHeight, glyphs, kerning));
  }

  private BitmapTypeface.Glyph cut(int column, int row) {
    int left = margin + column * (cellWidth + spacing);
    int top = margin + row * (cellHeight + spacing);
    int first = 0;
    int end = cellWidth;
    if (proportional) {
      while (first < end && isClear(left + first, top)) {
        first++;
      }
      while (first < end && isClear(left + end - 1, top)) {
        end--;
      }
      if (first == end) {
        return BitmapTypeface.Glyph.blank(blankWidth());
      }
    }
    int width = end - first;
    return new BitmapTypeface.Glyph(
        image.crop(left + first, top, width, cellHeight), 0, 0, proportional ? width + 1 : width);
  }

  private int blankWidth() {
    return proportional ? (cellWidth + 1) / 2 : cellWidth;
  }

  private boolean isClear(int x, int top) {
    for (int y = top; y < top + cellHeight; y++) {
      if (image.argb(x, y) >>> 24 != 0) {
        return false;
      }
    }
    return true;
  }
}
