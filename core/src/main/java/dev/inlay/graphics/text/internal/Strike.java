package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.text.internal.GlyphAtlas.Slot;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The atlas slots of one typeface's glyphs in one size and form. */
final class Strike {
  private static final int BLOCK_BITS = 7;
  private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

  final Form form;

  /** The texture that its latest glyph went to, which as a rule holds the others too. */
  @Nullable Texture page;

  private Slot[][] blocks = {};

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
    Slot[] block = key >> BLOCK_BITS < blocks.length ? blocks[key >> BLOCK_BITS] : null;
    return block == null ? null : block[key & BLOCK_MASK];
  }

  void put(int glyph, int shift, Slot slot) {
    int key = glyph * GlyphAtlas.STEPS + shift;
    int block = key >> BLOCK_BITS;
    if (block >= blocks.length) {
      blocks = Arrays.copyOf(blocks, block + 1);
    }
    if (blocks[block] == null) {
      blocks[block] = new Slot[BLOCK_MASK + 1];
    }
    blocks[block][key & BLOCK_MASK] = slot;
    page = slot.page() != null ? slot.page() : page;
  }

  void clear() {
    Arrays.fill(blocks, null);
  }
}
