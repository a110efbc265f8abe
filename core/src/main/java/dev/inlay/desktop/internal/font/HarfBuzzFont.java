package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.Typeface;
import java.nio.ByteBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FreeType;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_feature_t;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/**
 * Chooses and places a font's glyphs: kerning, ligatures, accents and joined scripts. It goes by
 * raw addresses, since LWJGL's wrappers would be garbage at every change of a label. Lengths are in
 * the font's units, with y up.
 */
final class HarfBuzzFont {
  /** HarfBuzz looks at five characters on each side of a run, to see how its letters join. */
  private static final int CONTEXT_CHARS = 10;

  /** Any stretch of these can be passed, to turn off kerning, optional ligatures or both. */
  private static final String[] FEATURES = {"-kern", "-liga", "-clig"};

  private final long font;
  private final long buffer;
  private final int unitsPerEm;

  /** Left unset, it would be the machine's, and text would differ from player to player. */
  private final long language;

  private final hb_feature_t.Buffer features;
  private ByteBuffer characters;
  private int textOffset;
  private long infos;
  private long positions;

  /** The file must stay where it is until {@link #close}. */
  HarfBuzzFont(ByteBuffer file, int index) {
    if (Configuration.HARFBUZZ_LIBRARY_NAME.get() == null) {
      Configuration.HARFBUZZ_LIBRARY_NAME.set(FreeType.getLibrary());
    }
    long blob =
        HarfBuzz.hb_blob_create(file, HarfBuzz.HB_MEMORY_MODE_READONLY, MemoryUtil.NULL, null);
    long face = HarfBuzz.hb_face_create(blob, index);
    font = HarfBuzz.hb_font_create(face);
    unitsPerEm = HarfBuzz.hb_face_get_upem(face);
    // The font holds its own references to these.
    HarfBuzz.hb_face_destroy(face);
    HarfBuzz.hb_blob_destroy(blob);
    buffer = HarfBuzz.hb_buffer_create();
    language = HarfBuzz.hb_language_from_string("und");
    characters = MemoryUtil.memAlloc(256);
    features = hb_feature_t.calloc(FEATURES.length);
    for (int i = 0; i < FEATURES.length; i++) {
      HarfBuzz.hb_feature_from_string(FEATURES[i], features.get(i));
    }
  }

  int unitsPerEm() {
    return unitsPerEm;
  }

  /** A character's own glyph, or -1. */
  int glyphFor(int codePoint) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long glyph = stack.nmalloc(Integer.BYTES, Integer.BYTES);
      return HarfBuzz.nhb_font_get_nominal_glyph(font, codePoint, glyph) == 0
          ? -1
          : MemoryUtil.memGetInt(glyph);
    }
  }

  /** A glyph's advance before any kerning. */
  int plainAdvance(int glyph) {
    return HarfBuzz.hb_font_get_glyph_h_advance(font, glyph);
  }

  /**
   * Shapes a run with the options of {@link Typeface#shape}, and returns how many glyphs it has.
   * The methods that take a position then describe those glyphs, from left to right.
   */
  int shape(String text, int start, int end, int options) {
    textOffset = Math.max(0, start - CONTEXT_CHARS);
    int length = Math.min(text.length(), end + CONTEXT_CHARS) - textOffset;
    if (characters.capacity() < Character.BYTES * length) {
      characters = MemoryUtil.memRealloc(characters, 2 * Character.BYTES * length);
    }
    for (int i = 0; i < length; i++) {
      characters.putChar(Character.BYTES * i, text.charAt(textOffset + i));
    }
    HarfBuzz.hb_buffer_clear_contents(buffer);
    HarfBuzz.nhb_buffer_add_utf16(
        buffer, MemoryUtil.memAddress(characters), length, start - textOffset, end - start);
    boolean rightToLeft = (options & Typeface.RIGHT_TO_LEFT) != 0;
    HarfBuzz.hb_buffer_set_direction(
        buffer, rightToLeft ? HarfBuzz.HB_DIRECTION_RTL : HarfBuzz.HB_DIRECTION_LTR);
    HarfBuzz.hb_buffer_set_language(buffer, language);
    HarfBuzz.hb_buffer_guess_segment_properties(buffer);
    int firstFeature = (options & Typeface.KERNING) != 0 ? 1 : 0;
    int endFeature = (options & Typeface.LIGATURES) != 0 ? 1 : FEATURES.length;
    HarfBuzz.nhb_shape(font, buffer, features.address(firstFeature), endFeature - firstFeature);
    infos = HarfBuzz.nhb_buffer_get_glyph_infos(buffer, MemoryUtil.NULL);
    positions = HarfBuzz.nhb_buffer_get_glyph_positions(buffer, MemoryUtil.NULL);
    return positions == MemoryUtil.NULL ? 0 : HarfBuzz.hb_buffer_get_length(buffer);
  }

  int glyph(int position) {
    return hb_glyph_info_t.ncodepoint(infos + (long) position * hb_glyph_info_t.SIZEOF);
  }

  /** Where in the text a glyph's characters start. */
  int index(int position) {
    return textOffset + hb_glyph_info_t.ncluster(infos + (long) position * hb_glyph_info_t.SIZEOF);
  }

  int advance(int position) {
    return hb_glyph_position_t.nx_advance(place(position));
  }

  int offsetX(int position) {
    return hb_glyph_position_t.nx_offset(place(position));
  }

  int offsetY(int position) {
    return hb_glyph_position_t.ny_offset(place(position));
  }

  void close() {
    features.free();
    MemoryUtil.memFree(characters);
    HarfBuzz.hb_buffer_destroy(buffer);
    HarfBuzz.hb_font_destroy(font);
  }

  private long place(int position) {
    return positions + (long) position * hb_glyph_position_t.SIZEOF;
  }
}
