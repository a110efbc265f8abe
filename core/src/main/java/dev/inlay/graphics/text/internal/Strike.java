package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.internal.GlyphAtlas.Slot;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The atlas slots of one typeface's glyphs in one size and form. */
final class Strike {
  private static final int PAGE_BITS = 7;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  final Form form;
  private Slot[][] pages = {};

  /** What a glyph's picture depends on. It is mutable so that one can be reused for looking up. */
  static final class Form {
    int pixelsPerEm;
    boolean bold;

    /** The outline's width in {@link GlyphAtlas#STEPS}, or {@link GlyphAtlas#LETTER}. */
    int outline;

    /** The colour of the layers that a colour glyph leaves to the text. */
    int rgb;

    Form set(int newPixelsPerEm, boolean newBold, int newOutline, int newRgb) {
      pixelsPerEm = newPixelsPerEm;
      bold = newBold;
      outline = newOutline;
      rgb = newRgb;
      return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Form form
          && pixelsPerEm == form.pixelsPerEm
          && bold == form.bold
          && outline == form.outline
          && rgb == form.rgb;
    }

    @Override
    public int hashCode() {
      return ((rgb * 31 + outline) * 1021 + pixelsPerEm) * 2 + (bold ? 1 : 0);
    }
  }

  Strike(Form like) {
    form = new Form().set(like.pixelsPerEm, like.bold, like.outline, like.rgb);
  }

  /** A glyph's slot for a pen that is {@code shift} steps right of a whole pixel, if it has one. */
  @Nullable Slot find(int glyph, int shift) {
    int key = glyph * GlyphAtlas.STEPS + shift;
    Slot[] page = key >> PAGE_BITS < pages.length ? pages[key >> PAGE_BITS] : null;
    return page == null ? null : page[key & PAGE_MASK];
  }

  void put(int glyph, int shift, Slot slot) {
    int key = glyph * GlyphAtlas.STEPS + shift;
    int page = key >> PAGE_BITS;
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, page + 1);
    }
    if (pages[page] == null) {
      pages[page] = new Slot[PAGE_MASK + 1];
    }
    pages[page][key & PAGE_MASK] = slot;
  }

  void clear() {
    Arrays.fill(pages, null);
  }
}
