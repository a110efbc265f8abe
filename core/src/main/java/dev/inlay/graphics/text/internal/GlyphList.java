package dev.inlay.graphics.text.internal;

import java.util.Arrays;

/** The glyphs of a layout. Their objects are kept when it is emptied, so refilling is free. */
public final class GlyphList {
  private static final PlacedGlyph[] NONE = {};

  private PlacedGlyph[] glyphs = NONE;
  private int size;

  /**
   * Adds a glyph. Lengths are in ems, with y down.
   *
   * @param index where in the text the glyph's characters start
   */
  public void add(
      Typeface face, int id, int index, double advance, double offsetX, double offsetY) {
    if (size == glyphs.length) {
      glyphs = Arrays.copyOf(glyphs, Math.max(8, 2 * size));
    }
    if (glyphs[size] == null) {
      glyphs[size] = new PlacedGlyph(face);
    }
    PlacedGlyph glyph = glyphs[size++];
    // Storing a reference costs a write barrier, and the face is seldom a different one.
    if (glyph.face != face) {
      glyph.face = face;
    }
    glyph.id = id;
    glyph.index = index;
    glyph.advance = advance;
    glyph.x = offsetX;
    glyph.y = offsetY;
    glyph.icon = null;
  }

  /** How many glyphs it holds. */
  public int size() {
    return size;
  }

  /** A glyph's number in its face. */
  public int id(int position) {
    return glyphs[position].id;
  }

  PlacedGlyph get(int position) {
    return glyphs[position];
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /** Reverses the order of the glyphs from this position on. */
  void reverseFrom(int first) {
    for (int low = first, high = size - 1; low < high; low++, high--) {
      PlacedGlyph swapped = glyphs[low];
      glyphs[low] = glyphs[high];
      glyphs[high] = swapped;
    }
  }
}
