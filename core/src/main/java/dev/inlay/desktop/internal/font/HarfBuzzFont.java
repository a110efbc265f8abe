package dev.inlay.desktop.internal.font;

import dev.inlay.graphics.text.internal.Typeface;
import dev.inlay.graphics.text.internal.Typeface.ShapedGlyph;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FreeType;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_feature_t;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/** Chooses and places a font's glyphs: kerning, ligatures, accents and joined scripts. */
final class HarfBuzzFont {
  private final long font;
  private final long buffer;
  private final double unitsPerEm;
  private int loadedFrom;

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
  }

  boolean has(int codePoint) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      return HarfBuzz.hb_font_get_nominal_glyph(font, codePoint, stack.mallocInt(1));
    }
  }

  /** Takes the text for the next {@link #shape}. */
  void load(String text, int start, int end, boolean rightToLeft) {
    HarfBuzz.hb_buffer_clear_contents(buffer);
    // A long run would not fit on LWJGL's stack.
    ByteBuffer run = MemoryUtil.memUTF16(text.subSequence(start, end), false);
    try {
      HarfBuzz.hb_buffer_add_utf16(buffer, run, 0, end - start);
    } finally {
      MemoryUtil.memFree(run);
    }
    loadedFrom = start;
    HarfBuzz.hb_buffer_set_direction(
        buffer, rightToLeft ? HarfBuzz.HB_DIRECTION_RTL : HarfBuzz.HB_DIRECTION_LTR);
    // Left unset, it would be the machine's, and text would differ from player to player.
    HarfBuzz.hb_buffer_set_language(buffer, HarfBuzz.hb_language_from_string("und"));
    HarfBuzz.hb_buffer_guess_segment_properties(buffer);
  }

  void shape(Typeface owner, boolean kerning, List<ShapedGlyph> out) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      hb_feature_t.Buffer features = hb_feature_t.calloc(1, stack);
      HarfBuzz.hb_feature_from_string(kerning ? "+kern" : "-kern", features.get(0));
      HarfBuzz.hb_shape(font, buffer, features);
    }
    hb_glyph_info_t.Buffer glyphs = HarfBuzz.hb_buffer_get_glyph_infos(buffer);
    hb_glyph_position_t.Buffer places = HarfBuzz.hb_buffer_get_glyph_positions(buffer);
    if (glyphs == null || places == null) {
      return;
    }
    int grid = owner.metrics().gridSize();
    for (int i = 0; i < glyphs.remaining(); i++) {
      hb_glyph_position_t place = places.get(i);
      out.add(
          new ShapedGlyph(
              owner,
              glyphs.get(i).codepoint(),
              loadedFrom + glyphs.get(i).cluster(),
              ems(place.x_advance(), grid),
              ems(place.x_offset(), grid),
              ems(-place.y_offset(), grid)));
    }
  }

  void close() {
    HarfBuzz.hb_buffer_destroy(buffer);
    HarfBuzz.hb_font_destroy(font);
  }

  private double ems(int units, int grid) {
    return grid == 0 ? units / unitsPerEm : Math.rint(units / unitsPerEm * grid) / grid;
  }
}
