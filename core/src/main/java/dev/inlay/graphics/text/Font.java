package dev.inlay.graphics.text;

import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.image.Image;

/**
 * The shapes of letters, at any size. Load a TrueType, OpenType or BMFont file with {@code
 * Assets.font(path)}, cut a font from a picture with {@link #sprites}, or take a built-in one.
 *
 * <p>A character that a font lacks is taken from its fallbacks in order, then from the built-in
 * font, and is otherwise drawn as a box. Fonts are immutable and may be shared between scenes and
 * engines.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Font {
  /**
   * The built-in font, which covers the languages written in Latin-1 and most others that use the
   * Latin script. It is drawn in whole pixels where its size comes to 10 on the display, and with
   * smooth curves at any other size.
   */
  static Font standard() {
    return FontStack.STANDARD;
  }

  /** The built-in font as pixel art at every size. It looks best at multiples of 10. */
  static Font pixel() {
    return FontStack.PIXEL;
  }

  /**
   * Starts a font whose characters are the cells of a grid.
   *
   * @param characters what the cells show, in reading order; a line break skips to the next row
   */
  static SpriteFontBuilder sprites(Image image, int cellWidth, int cellHeight, String characters) {
    return new SpriteFontBuilder(image, cellWidth, cellHeight, characters);
  }

  /** The family and style that the font calls itself. */
  String name();

  /**
   * The size used by a style that names none: the size that a bitmap font was drawn at, 10 for the
   * built-in font, and 16 for a TrueType or OpenType file.
   */
  double defaultSize();

  /** Whether this font or one of its fallbacks has the character. */
  boolean has(int codePoint);

  /** This font, with another to supply the characters that it and its fallbacks so far lack. */
  Font withFallback(Font fallback);
}
