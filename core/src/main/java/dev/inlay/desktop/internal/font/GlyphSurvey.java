package dev.inlay.desktop.internal.font;

import dev.inlay.plugin.ImportContext;
import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.Objects;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Glyph_Metrics;
import org.lwjgl.util.freetype.FT_LayerIterator;
import org.lwjgl.util.freetype.FT_OpaquePaint;
import org.lwjgl.util.freetype.FreeType;

/** What was learnt about a font's glyphs by reading each of them when the font loaded. */
final class GlyphSurvey {
  private static final int LARGEST_GLYPH_IN_EMS = 32;

  /** The palette index by which a colour layer asks for the text's colour. */
  private static final int TEXT_COLOR = 0xffff;

  private final int glyphCount;

  /** How far each glyph reaches from the pen, in the font's units. */
  private final int[] reaches;

  private final BitSet layered = new BitSet();
  private final BitSet pictures = new BitSet();
  private boolean usesTextColor;

  /** Refuses a font with a damaged glyph, and warns of glyphs that are of no use. */
  GlyphSurvey(FT_Face face, ImportContext context) {
    glyphCount = (int) face.num_glyphs();
    reaches = new int[glyphCount];
    BitSet empty = new BitSet();
    FT_GlyphSlot slot = Objects.requireNonNull(face.glyph());
    FT_Glyph_Metrics measures = slot.metrics();
    for (int glyph = 0; glyph < glyphCount; glyph++) {
      int error =
          FreeType.FT_Load_Glyph(face, glyph, FreeType.FT_LOAD_NO_SCALE | FreeType.FT_LOAD_NO_SVG);
      if (error != 0) {
        throw context.error(FreeTypeFace.damage("glyph " + glyph + " cannot be read", error));
      }
      long reach =
          Math.max(
              Math.abs(measures.horiBearingX()) + measures.width(),
              Math.abs(measures.horiBearingY()) + measures.height());
      if (reach > (long) LARGEST_GLYPH_IN_EMS * Short.toUnsignedInt(face.units_per_EM())) {
        throw context.error(
            "the font is damaged: glyph %s is more than %s times the font's size."
                .formatted(glyph, LARGEST_GLYPH_IN_EMS));
      }
      reaches[glyph] = (int) reach;
      empty.set(glyph, measures.width() == 0 || measures.height() == 0);
    }
    if (FreeType.FT_HAS_COLOR(face)) {
      surveyColors(face, empty);
    }
    if (!pictures.isEmpty()) {
      context.warn(
          "%s of the font's %s glyphs are only pictures or gradients (SVG, CBDT or COLR version 1), which cannot be drawn. Their characters are taken from a fallback font, or shown as boxes. Use a version with outlines or with COLR version 0."
              .formatted(pictures.cardinality(), glyphCount));
    }
  }

  int glyphCount() {
    return glyphCount;
  }

  int reach(int glyph) {
    return reaches[glyph];
  }

  /** Whether a glyph is made of layers, each in one colour. */
  boolean isLayered(int glyph) {
    return layered.get(glyph);
  }

  /** Whether a glyph has nothing but a picture of a kind that is not drawn. */
  boolean isOnlyPicture(int glyph) {
    return pictures.get(glyph);
  }

  boolean usesTextColor() {
    return usesTextColor;
  }

  private void surveyColors(FT_Face face, BitSet empty) {
    // An SVG glyph is found at any size, and a bitmap only at one of the font's own.
    if (FreeType.FT_HAS_FIXED_SIZES(face)) {
      FreeType.FT_Select_Size(face, 0);
    } else {
      FreeType.FT_Set_Pixel_Sizes(face, 0, 16);
    }
    for (int glyph = 0; glyph < glyphCount; glyph++) {
      surveyLayers(face, glyph);
      pictures.set(glyph, empty.get(glyph) && !layered.get(glyph) && hasPicture(face, glyph));
    }
  }

  private void surveyLayers(FT_Face face, int glyph) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      FT_LayerIterator layers = FT_LayerIterator.calloc(stack);
      IntBuffer layer = stack.mallocInt(1);
      IntBuffer color = stack.mallocInt(1);
      while (FreeType.FT_Get_Color_Glyph_Layer(face, glyph, layer, color, layers)) {
        layered.set(glyph);
        usesTextColor |= color.get(0) == TEXT_COLOR;
        reaches[glyph] = Math.max(reaches[glyph], reaches[layer.get(0)]);
      }
    }
  }

  private static boolean hasPicture(FT_Face face, int glyph) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      FT_OpaquePaint gradient = FT_OpaquePaint.calloc(stack);
      if (FreeType.FT_Get_Color_Glyph_Paint(
          face, glyph, FreeType.FT_COLOR_NO_ROOT_TRANSFORM, gradient)) {
        return true;
      }
    }
    // The outline has loaded before, so only a picture can fail here.
    int flags = FreeType.FT_LOAD_COLOR | FreeType.FT_LOAD_NO_HINTING;
    FT_GlyphSlot slot = Objects.requireNonNull(face.glyph());
    return FreeType.FT_Load_Glyph(face, glyph, flags) != 0
        || slot.format() == FreeType.FT_GLYPH_FORMAT_SVG
        || (slot.format() == FreeType.FT_GLYPH_FORMAT_BITMAP && slot.bitmap().width() > 0);
  }
}
